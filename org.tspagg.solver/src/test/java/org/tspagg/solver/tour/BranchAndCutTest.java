package org.tspagg.solver.tour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.model.Model;
import org.tspagg.core.solution.Incumbent;
import org.tspagg.core.testing.BruteForce;
import org.tspagg.core.testing.RandomModels;
import org.tspagg.solver.glpk.GlpkRoute;
import org.tspagg.solver.route.Outcome;

class BranchAndCutTest {
  @Property(tries = 1500, seed = "1")
  void agreesWithBruteForceOnAnySideRows(@ForAll long seed) {
    Model model = RandomModels.withTours(seed);
    Incumbent incumbent = new Incumbent(model);
    Outcome outcome = new TourRoute(new GlpkRoute()).run(model, incumbent, Budget.unlimited());
    assertInstanceOf(Outcome.Exhausted.class, outcome, outcome.toString());
    assertEquals(BruteForce.leastCost(model), Optional.ofNullable(incumbent.standing().cost()));
  }
}
