package org.tspagg.bench.run;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.Objective;
import org.tspagg.core.solution.Solution;
import org.tspagg.core.solution.SolutionChecker;

/**
 * What a solver claims, with its point checked exactly.
 *
 * @param value of the point, recomputed here; 0 if the model has no objective
 */
public record Answer(
    Claim claim, @Nullable BigDecimal value, @Nullable BigDecimal bound, double solveSeconds) {
  /** How far a solver got. */
  public enum Claim {
    /** A proved optimum, or any solution if there is no objective. */
    SOLVED,
    INFEASIBLE,
    STOPPED,
    WRONG
  }

  static Answer without(Claim claim, double seconds) {
    return new Answer(claim, null, null, seconds);
  }

  static Answer of(
      Model model, Solution point, boolean proved, @Nullable BigDecimal bound, double seconds) {
    if (SolutionChecker.fault(model, point).isPresent()) {
      return without(Claim.WRONG, seconds);
    }
    Objective objective = model.objective();
    if (objective == null) {
      return new Answer(Claim.SOLVED, BigDecimal.ZERO, null, seconds);
    }
    BigDecimal value = objective.valueOfCost(model.costForm().valueAt(point.values()));
    return new Answer(proved ? Claim.SOLVED : Claim.STOPPED, value, bound, seconds);
  }

  public boolean settles() {
    return claim == Claim.SOLVED || claim == Claim.INFEASIBLE;
  }
}
