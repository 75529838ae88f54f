package org.tspagg.solver.glpk;

import org.gnu.glpk.GLPK;
import org.gnu.glpk.GLPKConstants;
import org.tspagg.solver.SolverException;

/** The door to glpk-java. This class loads even where glpk-java is not on the class path. */
public final class Glpk {
  private static final boolean LOADED = load();

  private Glpk() {}

  /** Whether the jar is on the class path and its native library loads. */
  public static boolean isAvailable() {
    return LOADED;
  }

  /**
   * Readies GLPK on this thread, where it would otherwise print to standard output. Call it before
   * each use, since an error inside GLPK resets the thread's state.
   *
   * @throws SolverException with the remedy, if glpk-java is absent
   */
  public static void prepareThread() {
    if (!LOADED) {
      throw new SolverException(GlpkRemedy.missing());
    }
    GLPK.glp_term_out(GLPKConstants.GLP_OFF);
  }

  /** Frees all that GLPK holds for this thread. Its problems must not be used afterwards. */
  public static void releaseThread() {
    GLPK.glp_free_env();
  }

  private static boolean load() {
    try {
      return GLPK.glp_version() != null;
    } catch (LinkageError absent) {
      return false;
    }
  }
}
