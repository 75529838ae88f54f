package org.tspagg.solver.tour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tspagg.solver.tour.Proofs.assertProves;

import java.io.IOException;
import java.math.BigInteger;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.format.ModelFiles;
import org.tspagg.core.input.InputException;
import org.tspagg.core.model.Model;
import org.tspagg.core.solution.Incumbent;
import org.tspagg.core.solution.Standing;
import org.tspagg.core.testing.BruteForce;
import org.tspagg.core.testing.PublicData;
import org.tspagg.core.testing.RandomModels;
import org.tspagg.solver.route.Outcome;
import org.tspagg.solver.route.Route;

class TourRouteTest {
  private final Route route = new TourRoute(Proofs.WITHOUT_TOURS);

  @Property(tries = 100, seed = "1")
  void agreesWithBruteForce(@ForAll long seed) {
    Model model = RandomModels.withTours(seed);
    assertProves(
        BruteForce.leastCost(model),
        model,
        incumbent -> route.run(model, incumbent, Budget.unlimited()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "berlin52.tsp",
        "att48.tsp",
        "ulysses16.tsp",
        "gr17.tsp",
        "st70.tsp",
        "br17.atsp",
        "ftv70.atsp"
      })
  void provesPublishedOptimaWithAndWithoutAHeuristic(String file)
      throws IOException, InputException {
    Model model = ModelFiles.read(PublicData.file("tsplib/" + file));
    Optional<BigInteger> optimum =
        Optional.of(BigInteger.valueOf(PublicData.optimum(file.substring(0, file.indexOf('.')))));
    assertTrue(
        assertProves(optimum, model, incumbent -> route.run(model, incumbent, Budget.unlimited()))
            .exact());
    assertProves(optimum, model);
  }

  @Test
  void aCancelLeavesATourAndABoundBelowIt() {
    Sketch sketch = new Sketch(1);
    sketch.tour(sketch.points(300), false);
    Model model = sketch.builder.build();
    Budget budget = Budget.unlimited();
    Incumbent incumbent =
        new Incumbent(
            model,
            standing -> {
              if (standing.bound() != null && standing.bound().signum() > 0) {
                budget.cancel();
              }
            });
    assertInstanceOf(Outcome.Undecided.class, route.run(model, incumbent, budget));
    Standing standing = incumbent.standing();
    assertNotNull(standing.best());
    assertEquals(-1, standing.bound().compareTo(standing.cost()));
  }
}
