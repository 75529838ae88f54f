package org.tspagg.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.Variable;
import org.tspagg.core.solution.Listing;
import org.tspagg.core.solution.SolveResult;
import org.tspagg.core.solution.Status;
import org.tspagg.core.testing.BruteForce;
import org.tspagg.core.testing.RandomModels;

/**
 * Variables that lack bounds. Brute force can search only a box, so no solution in that box may
 * contradict an answer, and all strategies must give the same one.
 */
class OpenRangesTest {
  @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
  void everyStrategyDecidesAndNoneIsContradicted(@ForAll long seed) {
    Model boxed = RandomModels.bounded(seed, seed % 3 == 0 ? 1000 : 9);
    Model model = opened(boxed, new Random(~seed));
    Solving auto = Solving.listing(model, 4);
    SolveResult result = auto.result();
    Optional<BigInteger> inBox = BruteForce.leastCost(boxed);
    assertThat(result.status()).as(model::toString).isNotEqualTo(Status.UNKNOWN);
    assertThat(auto.listed()).doesNotHaveDuplicates();
    if (result.status() == Status.UNBOUNDED) {
      assertThat(result.listing()).isEqualTo(Listing.INFINITE);
      assertThat(
              auto.listed().stream().map(each -> model.costForm().valueAt(each.values())).toList())
          .hasSize(4)
          .doesNotHaveDuplicates()
          .isSortedAccordingTo((one, other) -> other.compareTo(one));
    } else if (inBox.isPresent()) {
      assertThat(result.standing().cost()).as(model::toString).isLessThanOrEqualTo(inBox.get());
    }
    for (Strategy strategy : List.of(Strategy.PLAIN, Strategy.AGGREGATE, Strategy.LATTICE)) {
      Solving other = Solving.of(model, strategy);
      if (result.status() == Status.UNBOUNDED) {
        other.assertStatus(Status.UNBOUNDED);
      } else {
        other.assertFinds(Optional.ofNullable(result.standing().cost()));
      }
    }
  }

  private static Model opened(Model model, Random random) {
    List<Variable> variables =
        model.variables().stream()
            .map(variable -> variable.withBounds(opened(variable.bounds(), random)))
            .toList();
    return model.withVariables(variables);
  }

  private static Bounds opened(Bounds bounds, Random random) {
    return new Bounds(
        random.nextInt(3) == 0 ? null : bounds.lower(),
        random.nextInt(3) == 0 ? bounds.upper() : null);
  }
}
