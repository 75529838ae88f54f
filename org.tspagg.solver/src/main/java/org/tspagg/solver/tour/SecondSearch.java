package org.tspagg.solver.tour;

import java.util.Optional;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.solution.Incumbent;
import org.tspagg.solver.route.Outcome;
import org.tspagg.solver.route.Route;
import org.tspagg.solver.tour.formulation.Formulation;
import org.tspagg.solver.tour.heuristic.TourHeuristic;
import org.tspagg.solver.tour.subsets.OrderSearch;
import org.tspagg.solver.tour.subsets.VisitSetSearch;

/** What runs beside branch and cut: a search that suits the model's rules, then local search. */
final class SecondSearch {
  private final Formulation formulation;
  private final Incumbent incumbent;
  private final Route withoutTours;
  private final TourHeuristic heuristic;

  SecondSearch(
      Formulation formulation, Incumbent incumbent, Route withoutTours, TourHeuristic heuristic) {
    this.formulation = formulation;
    this.incumbent = incumbent;
    this.withoutTours = withoutTours;
    this.heuristic = heuristic;
  }

  /** Cancels the race if it ends with a proof. */
  Optional<Outcome> run(Budget race) {
    Optional<Outcome> proof = prove(race);
    if (proof.isPresent()) {
      race.cancel();
    } else {
      heuristic.run(race);
    }
    return proof;
  }

  private Optional<Outcome> prove(Budget budget) {
    if (VisitSetSearch.applies(formulation)) {
      return new VisitSetProof(formulation, incumbent, withoutTours).run(budget);
    }
    if (OrderSearch.applies(formulation) && new OrderSearch(formulation, incumbent).run(budget)) {
      return Optional.of(
          new Outcome.Exhausted(
              true, "A dynamic program ruled out all other orders of the nodes."));
    }
    return Optional.empty();
  }
}
