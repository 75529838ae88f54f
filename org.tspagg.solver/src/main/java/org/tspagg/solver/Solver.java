package org.tspagg.solver;

import java.util.List;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.model.Model;
import org.tspagg.core.solution.Incumbent;
import org.tspagg.core.solution.Listing;
import org.tspagg.core.solution.SolveResult;
import org.tspagg.core.solution.Standing;
import org.tspagg.core.solution.Status;
import org.tspagg.solver.glpk.GlpkRoute;
import org.tspagg.solver.route.Outcome;
import org.tspagg.solver.route.Route;

/** Solves a model in this process. */
public final class Solver {
  private Solver() {}

  /**
   * Returns soon after the budget is spent or the time limit passes, with the best that is known.
   *
   * @throws SolverException if GLPK is missing
   */
  public static SolveResult solve(
      Model model, SolveOptions options, SolveListener listener, Budget budget) {
    long start = System.nanoTime();
    Incumbent incumbent = new Incumbent(model, listener::improved);
    Route route = new GlpkRoute();
    Outcome outcome =
        model.tours().isEmpty()
            ? route.run(model, incumbent, budget.child(options.timeLimitMillis()))
            : new Outcome.Undecided("GLPK alone cannot search tours.");
    Standing standing = incumbent.standing();
    Status status = standing.best() == null ? Status.UNKNOWN : Status.FEASIBLE;
    String reason = outcome instanceof Outcome.Undecided undecided ? undecided.why() : "";
    if (outcome instanceof Outcome.Exhausted exhausted) {
      reason = exhausted.how();
      if (standing.cost() == null) {
        status = Status.INFEASIBLE;
      } else if (model.objective() != null) {
        incumbent.raiseBound(standing.cost());
        status = Status.OPTIMAL;
      }
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    return new SolveResult(
        status,
        incumbent.standing(),
        false,
        route.name(),
        reason,
        List.of(),
        Listing.NONE,
        seconds);
  }
}
