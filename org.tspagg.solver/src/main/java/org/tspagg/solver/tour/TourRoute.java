package org.tspagg.solver.tour;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.model.Model;
import org.tspagg.core.solution.Incumbent;
import org.tspagg.solver.glpk.Glpk;
import org.tspagg.solver.route.Outcome;
import org.tspagg.solver.route.Route;
import org.tspagg.solver.tour.formulation.Formulation;
import org.tspagg.solver.tour.heuristic.TourHeuristic;

/**
 * Searches any model with tours. Branch and cut runs on the calling thread; a second thread feeds
 * it tours by local search, or races it where the rules of a small tour suit a search over sets of
 * nodes.
 */
public final class TourRoute implements Route {
  private final Route withoutTours;

  /** {@code withoutTours} settles the declared variables for given tours, where doubles cannot. */
  public TourRoute(Route withoutTours) {
    this.withoutTours = withoutTours;
  }

  @Override
  public String name() {
    return "branch and cut";
  }

  @Override
  public Outcome run(Model model, Incumbent incumbent, Budget budget) {
    Glpk.prepareThread();
    Formulation formulation = new Formulation(model, false);
    TourHeuristic heuristic = new TourHeuristic(model, incumbent);
    heuristic.warmUp(budget);
    Budget race = budget.child();
    SecondSearch beside = new SecondSearch(formulation, incumbent, withoutTours, heuristic);
    CompletableFuture<Optional<Outcome>> second =
        CompletableFuture.supplyAsync(
            () -> beside.run(race), task -> new Thread(task, "tours").start());
    Outcome first;
    try {
      LengthBound.raise(model, incumbent, race);
      first = new TreeSearch(withoutTours).run(formulation, incumbent, race);
    } finally {
      race.cancel();
    }
    Optional<Outcome> proof = second.join();
    return first instanceof Outcome.Undecided ? proof.orElse(first) : first;
  }
}
