package org.tspagg.solver.plan;

import org.tspagg.core.budget.Budget;
import org.tspagg.core.model.Model;
import org.tspagg.core.solution.Incumbent;
import org.tspagg.solver.glpk.Engine;
import org.tspagg.solver.resolving.ResolvingRoute;
import org.tspagg.solver.route.Route;
import org.tspagg.solver.tour.TourRoute;

/** Branch and cut; where that is missing or gives up, subtours are cut by solving again. */
record Tours(Engine engine) implements Plan {
  @Override
  public Finish run(Model model, Incumbent incumbent, Budget budget) {
    Route withoutTours = new AutomaticRoute(engine);
    if (engine.isLibrary()) {
      Finish finish = new Single(new TourRoute(withoutTours)).run(model, incumbent, budget);
      if (finish.isDecided() || budget.isSpent() || !ResolvingRoute.fits(model)) {
        return finish;
      }
    }
    return new Single(new ResolvingRoute(withoutTours)).run(model, incumbent, budget);
  }
}
