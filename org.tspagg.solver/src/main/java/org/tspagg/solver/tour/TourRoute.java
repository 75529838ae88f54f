package org.tspagg.solver.tour;

import org.gnu.glpk.GlpkException;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.model.Model;
import org.tspagg.core.solution.Incumbent;
import org.tspagg.solver.glpk.Glpk;
import org.tspagg.solver.route.Outcome;
import org.tspagg.solver.route.Route;
import org.tspagg.solver.tour.formulation.Formulation;
import org.tspagg.solver.tour.lp.Relaxation;
import org.tspagg.solver.tour.tree.BranchAndCut;
import org.tspagg.solver.tour.tree.Completion;

/** Searches any model with tours, by branch and cut. */
public final class TourRoute implements Route {
  private final Route withoutTours;

  /**
   * @param withoutTours settles the declared variables for given tours, where doubles cannot
   */
  public TourRoute(Route withoutTours) {
    this.withoutTours = withoutTours;
  }

  @Override
  public String name() {
    return "branch and cut";
  }

  @Override
  public Outcome run(Model model, Incumbent incumbent, Budget budget) {
    Completion completion = new Completion(model, incumbent, withoutTours);
    Outcome outcome = search(new Formulation(model, false), incumbent, completion, budget);
    if (outcome instanceof Outcome.Undecided && !budget.isSpent()) {
      return search(new Formulation(model, true), incumbent, completion, budget);
    }
    return outcome;
  }

  private static Outcome search(
      Formulation formulation, Incumbent incumbent, Completion completion, Budget budget) {
    if (formulation.columns().isEmpty()) {
      return new Outcome.Exhausted(true, "The bounds and the order of the nodes leave no tour.");
    }
    Glpk.prepareThread();
    try (Relaxation lp = new Relaxation(formulation, budget)) {
      return new BranchAndCut(formulation, lp, incumbent, completion, budget).run();
    } catch (GlpkException failure) {
      return new Outcome.Undecided("GLPK failed on this model's numbers.");
    } finally {
      Glpk.releaseThread();
    }
  }
}
