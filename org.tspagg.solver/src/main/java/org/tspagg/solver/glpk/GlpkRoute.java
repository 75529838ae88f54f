package org.tspagg.solver.glpk;

import org.tspagg.core.budget.Budget;
import org.tspagg.core.model.Model;
import org.tspagg.core.solution.Incumbent;
import org.tspagg.solver.route.Outcome;
import org.tspagg.solver.route.Route;

/** GLPK's branch and bound on a model without tours, believed only where doubles can decide. */
public final class GlpkRoute implements Route {
  @Override
  public String name() {
    return "GLPK";
  }

  @Override
  public Outcome run(Model model, Incumbent incumbent, Budget budget) {
    if (model.variables().isEmpty() || !DoubleRange.represents(model)) {
      return new Outcome.Undecided("The numbers are beyond what GLPK's doubles can hold.");
    }
    Referee referee = new Referee(model, incumbent);
    Claim claim = LibrarySearch.run(model, referee, budget);
    if (referee.isRefuted()) {
      return new Outcome.Undecided("A point of GLPK's failed the exact check.");
    }
    return switch (claim) {
      case EXHAUSTED ->
          referee.isCredible()
              ? new Outcome.Exhausted(false, "GLPK's branch and bound ruled out the rest.")
              : new Outcome.Undecided("The numbers are beyond what GLPK's doubles can decide.");
      case RELAXATION_UNBOUNDED -> new Outcome.Undecided("The relaxation is unbounded.");
      case STOPPED -> new Outcome.Undecided("GLPK was stopped.");
      case FAILED -> new Outcome.Undecided("GLPK failed on this model's numbers.");
    };
  }
}
