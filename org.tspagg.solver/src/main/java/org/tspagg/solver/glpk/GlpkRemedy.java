package org.tspagg.solver.glpk;

import java.util.Locale;

/** How to get GLPK, in words for the user's system. It loads nothing of glpk-java. */
public final class GlpkRemedy {
  private GlpkRemedy() {}

  /** The message for a solve that found neither glpk-java nor glpsol. */
  public static String missing() {
    return "Solving needs GLPK, and neither glpk-java nor glpsol was found. " + forThisSystem();
  }

  public static String forThisSystem() {
    return forSystem(System.getProperty("os.name", ""));
  }

  static String forSystem(String osName) {
    String system = osName.toLowerCase(Locale.ROOT);
    if (system.startsWith("mac")) {
      return "Install glpsol with `brew install glpk`; if it is not on the PATH, set "
          + Glpsol.SETTING
          + " to its file.";
    }
    if (system.startsWith("windows")) {
      return "Unpack winglpk (https://winglpk.sourceforge.net) and set DIO_GLPK to its w64 folder.";
    }
    return "On Debian or Ubuntu, run `sudo apt install libglpk-java`. Elsewhere, install the"
        + " package that has glpsol (glpk-utils or glpk), or set DIO_GLPK to the folder of"
        + " glpk-java.";
  }
}
