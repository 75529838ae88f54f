package org.tspagg.solver.glpk;

import static org.gnu.glpk.GLPKConstants.GLP_BR_FFV;
import static org.gnu.glpk.GLPKConstants.GLP_BR_PCH;
import static org.gnu.glpk.GLPKConstants.GLP_BT_DFS;
import static org.gnu.glpk.GLPKConstants.GLP_CV;
import static org.gnu.glpk.GLPKConstants.GLP_ESTOP;
import static org.gnu.glpk.GLPKConstants.GLP_ETMLIM;
import static org.gnu.glpk.GLPKConstants.GLP_FEAS;
import static org.gnu.glpk.GLPKConstants.GLP_IHEUR;
import static org.gnu.glpk.GLPKConstants.GLP_ISELECT;
import static org.gnu.glpk.GLPKConstants.GLP_NOFEAS;
import static org.gnu.glpk.GLPKConstants.GLP_ON;
import static org.gnu.glpk.GLPKConstants.GLP_OPT;

import org.gnu.glpk.GLPK;
import org.gnu.glpk.GlpkCallback;
import org.gnu.glpk.GlpkCallbackListener;
import org.gnu.glpk.GlpkException;
import org.gnu.glpk.SWIGTYPE_p_double;
import org.gnu.glpk.glp_iocp;
import org.gnu.glpk.glp_tree;
import org.jspecify.annotations.Nullable;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.model.Model;
import org.tspagg.core.solution.Solution;

/** One branch and bound inside glpk-java, on the calling thread. */
final class LibrarySearch implements GlpkCallbackListener {
  /** GLPK prunes within this share of the best cost; by default it would be whole units. */
  private static final double COST_TOLERANCE = 1e-11;

  static final double LARGEST_COST = 1e9;

  private static final double INTEGER_TOLERANCE = 1e-7;

  /** Finding the best bound walks every open node, so it is not done at each one. */
  private static final long NANOS_BETWEEN_BOUNDS = 50_000_000;

  private final Model model;
  private final Referee referee;
  private final Budget budget;
  private final GlpkProblem problem;
  private final Watchdog watch;
  private @Nullable Solution lastShown;
  private long boundReportedAt = System.nanoTime();
  private @Nullable RuntimeException failure;

  private LibrarySearch(Model model, Referee referee, Budget budget) {
    this.model = model;
    this.referee = referee;
    this.budget = budget;
    this.problem = new GlpkProblem(model);
    this.watch = new Watchdog(budget);
  }

  static Claim run(Model model, Tuning tuning, Referee referee, Budget budget) {
    try {
      LibrarySearch search = new LibrarySearch(model, referee, budget);
      Claim claim = search.search(tuning);
      search.problem.delete();
      if (search.failure != null) {
        throw search.failure;
      }
      return claim;
    } catch (GlpkException everythingIsFreed) {
      return budget.isSpent() ? Claim.STOPPED : Claim.FAILED;
    }
  }

  private Claim search(Tuning tuning) {
    int code = problem.solveRelaxation(budget);
    if (code != 0) {
      return code == GLP_ETMLIM ? Claim.STOPPED : Claim.FAILED;
    }
    int status = GLPK.glp_get_status(problem.handle());
    if (status != GLP_OPT) {
      return status == GLP_NOFEAS ? Claim.EXHAUSTED : Claim.FAILED;
    }
    referee.bound(GLPK.glp_get_obj_val(problem.handle()));
    tuning.continuous(model).stream()
        .forEach(variable -> GLPK.glp_set_col_kind(problem.handle(), variable + 1, GLP_CV));
    GlpkCallback.addListener(this);
    try (watch) {
      watch.start();
      code = GLPK.glp_intopt(problem.handle(), settings(tuning));
    } finally {
      GlpkCallback.removeListener(this);
    }
    reportPoint();
    return code == 0 || referee.isClosed()
        ? Claim.EXHAUSTED
        : code == GLP_ESTOP ? Claim.STOPPED : Claim.FAILED;
  }

  /** Its presolver stays off, since it would hide the solutions until the search ends. */
  private glp_iocp settings(Tuning tuning) {
    glp_iocp settings = new glp_iocp();
    GLPK.glp_init_iocp(settings);
    Watchdog.askForMessages(settings);
    settings.setTol_int(INTEGER_TOLERANCE);
    settings.setTol_obj(COST_TOLERANCE);
    if (tuning.cuts()) {
      settings.setBr_tech(GLP_BR_PCH);
      settings.setMir_cuts(GLP_ON);
      settings.setCov_cuts(GLP_ON);
    } else if (tuning == Tuning.IN_ORDER) {
      settings.setBr_tech(GLP_BR_FFV);
      if (model.costForm().size() == 0) {
        settings.setBt_tech(GLP_BT_DFS);
      }
    }
    return settings;
  }

  @Override
  public void callback(glp_tree tree) {
    watch.noteProgress();
    try {
      int reason = GLPK.glp_ios_reason(tree);
      if (reason == GLP_ISELECT) {
        reportPoint();
        reportBound(tree);
      } else if (reason == GLP_IHEUR) {
        referee.betterSolution().ifPresent(solution -> show(solution, tree));
      }
    } catch (RuntimeException mustNotCrossNativeCode) {
      failure = mustNotCrossNativeCode;
    }
    if (failure != null || referee.isRefuted() || referee.isClosed() || budget.isSpent()) {
      GLPK.glp_ios_terminate(tree);
    }
  }

  private void show(Solution solution, glp_tree tree) {
    if (solution.equals(lastShown)) {
      return;
    }
    lastShown = solution;
    SWIGTYPE_p_double values = GLPK.new_doubleArray(solution.values().size() + 1);
    for (int column = 1; column <= solution.values().size(); column++) {
      GLPK.doubleArray_setitem(values, column, solution.values().get(column - 1).doubleValue());
    }
    GLPK.glp_ios_heur_sol(tree, values);
    GLPK.delete_doubleArray(values);
  }

  private void reportBound(glp_tree tree) {
    if (System.nanoTime() - boundReportedAt >= NANOS_BETWEEN_BOUNDS) {
      int best = GLPK.glp_ios_best_node(tree);
      if (best != 0) {
        referee.bound(GLPK.glp_ios_node_bound(tree, best));
      }
      boundReportedAt = System.nanoTime();
    }
  }

  private void reportPoint() {
    int status = GLPK.glp_mip_status(problem.handle());
    if (status != GLP_FEAS && status != GLP_OPT) {
      return;
    }
    double cost = GLPK.glp_mip_obj_val(problem.handle());
    if (referee.isNew(cost)) {
      double[] values = new double[model.variables().size()];
      for (int column = 1; column <= values.length; column++) {
        values[column - 1] = GLPK.glp_mip_col_val(problem.handle(), column);
      }
      referee.point(values, cost);
    }
  }
}
