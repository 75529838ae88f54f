package org.tspagg.solver.enumeration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.model.Model;
import org.tspagg.core.solution.Incumbent;
import org.tspagg.core.solution.Solution;
import org.tspagg.core.testing.BruteForce;
import org.tspagg.core.testing.RandomModels;
import org.tspagg.solver.route.Outcome;

class EnumerationRouteTest {
  private final EnumerationRoute route = new EnumerationRoute(2);

  @Property(tries = 2000, seed = "1")
  void agreesWithBruteForceOnSmallModels(@ForAll long seed, @ForAll boolean large) {
    assertAgreesWithBruteForce(RandomModels.bounded(seed, large ? 2000 : 9));
  }

  private void assertAgreesWithBruteForce(Model model) {
    List<Solution> listed = new ArrayList<>();
    assertThat(route.list(model, listed::add, Budget.unlimited()))
        .isInstanceOf(Outcome.Exhausted.class);
    assertThat(listed).containsExactlyInAnyOrderElementsOf(BruteForce.solutions(model));
    Incumbent incumbent = new Incumbent(model);
    assertThat(route.run(model, incumbent, Budget.unlimited()))
        .isInstanceOf(Outcome.Exhausted.class);
    assertThat(incumbent.standing().cost()).isEqualTo(BruteForce.leastCost(model).orElse(null));
  }
}
