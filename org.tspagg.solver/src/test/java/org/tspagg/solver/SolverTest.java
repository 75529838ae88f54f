package org.tspagg.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.tspagg.core.model.Model;
import org.tspagg.core.testing.BruteForce;
import org.tspagg.core.testing.RandomModels;

/** Every strategy agrees with brute force. */
class SolverTest {
  @Property(tries = 1000, seed = "1")
  void smallModelsAreSettledExactly(@ForAll long seed) {
    Model model = RandomModels.bounded(seed, 20);
    Optional<BigInteger> least = BruteForce.leastCost(model);
    for (Strategy strategy : Strategy.values()) {
      Solving solving = Solving.of(model, strategy);
      solving.assertFinds(least);
      assertThat(solving.result().exact()).isTrue();
    }
  }

  @Property(tries = 150, seed = "2")
  void tours(@ForAll long seed) {
    Model model = RandomModels.withTours(seed);
    Optional<BigInteger> least = BruteForce.leastCost(model);
    for (Strategy strategy : Strategy.values()) {
      Solving.of(model, strategy).assertFinds(least);
    }
  }
}
