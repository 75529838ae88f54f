package org.tspagg.solver.glpk;

import static org.gnu.glpk.GLPKConstants.GLP_ESTOP;
import static org.gnu.glpk.GLPKConstants.GLP_ETMLIM;
import static org.gnu.glpk.GLPKConstants.GLP_FEAS;
import static org.gnu.glpk.GLPKConstants.GLP_MSG_OFF;
import static org.gnu.glpk.GLPKConstants.GLP_NOFEAS;
import static org.gnu.glpk.GLPKConstants.GLP_OPT;
import static org.gnu.glpk.GLPKConstants.GLP_SF_AUTO;
import static org.gnu.glpk.GLPKConstants.GLP_UNBND;

import org.gnu.glpk.GLPK;
import org.gnu.glpk.GlpkCallback;
import org.gnu.glpk.GlpkCallbackListener;
import org.gnu.glpk.GlpkException;
import org.gnu.glpk.glp_iocp;
import org.gnu.glpk.glp_prob;
import org.gnu.glpk.glp_smcp;
import org.gnu.glpk.glp_tree;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.model.Model;

/** One branch and bound inside glpk-java, on the calling thread. */
final class LibrarySearch implements GlpkCallbackListener {
  private static final int SIMPLEX_SLICE_MILLIS = 250;

  private final Model model;
  private final Referee referee;
  private final Budget budget;
  private final glp_prob problem;
  private double reportedCost = Double.POSITIVE_INFINITY;

  private LibrarySearch(Model model, Referee referee, Budget budget) {
    this.model = model;
    this.referee = referee;
    this.budget = budget;
    this.problem = GlpkProblem.of(model);
  }

  static Claim run(Model model, Referee referee, Budget budget) {
    Glpk.prepareThread();
    try {
      return new LibrarySearch(model, referee, budget).search();
    } catch (GlpkException internalError) {
      return Claim.FAILED;
    } finally {
      Glpk.releaseThread();
    }
  }

  private Claim search() {
    int code = solveRelaxation();
    if (code != 0) {
      return code == GLP_ETMLIM ? Claim.STOPPED : Claim.FAILED;
    }
    int status = GLPK.glp_get_status(problem);
    if (status == GLP_OPT) {
      referee.bound(GLPK.glp_get_obj_val(problem));
      return branch();
    }
    return status == GLP_NOFEAS
        ? Claim.EXHAUSTED
        : status == GLP_UNBND ? Claim.RELAXATION_UNBOUNDED : Claim.FAILED;
  }

  /** In slices, since the simplex method has no callback through which to cancel it. */
  private int solveRelaxation() {
    GLPK.glp_scale_prob(problem, GLP_SF_AUTO);
    GLPK.glp_adv_basis(problem, 0);
    glp_smcp settings = new glp_smcp();
    GLPK.glp_init_smcp(settings);
    settings.setMsg_lev(GLP_MSG_OFF);
    settings.setTm_lim(SIMPLEX_SLICE_MILLIS);
    int code;
    do {
      code = GLPK.glp_simplex(problem, settings);
    } while (code == GLP_ETMLIM && !budget.isSpent());
    return code;
  }

  private Claim branch() {
    glp_iocp settings = new glp_iocp();
    GLPK.glp_init_iocp(settings);
    settings.setMsg_lev(GLP_MSG_OFF);
    settings.setTol_int(1e-7);
    settings.setTol_obj(1e-10);
    GlpkCallback.addListener(this);
    try {
      int code = GLPK.glp_intopt(problem, settings);
      reportPoint();
      return code == 0 ? Claim.EXHAUSTED : code == GLP_ESTOP ? Claim.STOPPED : Claim.FAILED;
    } finally {
      GlpkCallback.removeListener(this);
    }
  }

  @Override
  public void callback(glp_tree tree) {
    reportPoint();
    if (budget.isSpent() || referee.isRefuted()) {
      GLPK.glp_ios_terminate(tree);
    }
  }

  private void reportPoint() {
    int status = GLPK.glp_mip_status(problem);
    if (status != GLP_FEAS && status != GLP_OPT) {
      return;
    }
    double cost = GLPK.glp_mip_obj_val(problem);
    if (cost < reportedCost) {
      reportedCost = cost;
      double[] values = new double[model.variables().size()];
      for (int column = 1; column <= values.length; column++) {
        values[column - 1] = GLPK.glp_mip_col_val(problem, column);
      }
      referee.point(values, cost);
    }
  }
}
