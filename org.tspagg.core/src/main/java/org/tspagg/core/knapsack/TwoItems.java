package org.tspagg.core.knapsack;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.model.Division;

/** Decides a knapsack of one or two items, of any size, in steps linear in the digits. */
final class TwoItems {
  private TwoItems() {}

  /** The greedy packing must have missed. */
  static Packing pack(Knapsack knapsack, Budget budget) {
    Item light = knapsack.items().get(0);
    if (knapsack.size() == 1) {
      BigInteger over = knapsack.target().mod(light.weight());
      return new Packing.Miss(over, light.weight().subtract(over));
    }
    Item heavy = knapsack.items().get(1);
    BigInteger fewest =
        Division.ceiling(knapsack.target().subtract(light.total()), heavy.weight()).max(ZERO);
    List<BigInteger> rest =
        GcdChain.solve(
            knapsack.weights(), knapsack.target().subtract(fewest.multiply(heavy.weight())));
    List<BigInteger> counts = List.of(rest.get(0), rest.get(1).add(fewest));
    if (knapsack.allows(counts) && knapsack.weigh(counts).equals(knapsack.target())) {
      return new Packing.Hit(counts);
    }
    return new Packing.Miss(shortfall(knapsack, budget), shortfall(knapsack.complement(), budget));
  }

  /** The target less the largest sum under it. */
  private static @Nullable BigInteger shortfall(Knapsack knapsack, Budget budget) {
    Item light = knapsack.items().get(0);
    Item heavy = knapsack.items().get(1);
    BigInteger target = knapsack.target();
    BigInteger most = target.divide(heavy.weight()).min(heavy.cap());
    // Up to this many heavy items, all the light ones fit as well; with more, the cap is idle.
    BigInteger spare = target.subtract(light.total());
    BigInteger roomy = Division.floor(spare, heavy.weight()).min(most).max(ONE.negate());
    BigInteger withAllLight =
        roomy.signum() < 0 ? target : spare.subtract(roomy.multiply(heavy.weight()));
    if (roomy.equals(most)) {
      return withAllLight;
    }
    BigInteger start = target.subtract(most.multiply(heavy.weight()));
    BigInteger least =
        new Progression(most.subtract(roomy), start, heavy.weight(), light.weight()).least(budget);
    return least == null ? null : least.min(withAllLight);
  }

  /** The residues of {@code start + k step} for k from 0 to {@code count - 1}. */
  private record Progression(
      BigInteger count, BigInteger start, BigInteger step, BigInteger modulus) {
    Progression {
      start = start.mod(modulus);
      step = step.mod(modulus);
    }

    @Nullable BigInteger least(Budget budget) {
      BigInteger least = modulus;
      for (Progression left = this; left.count.signum() > 0; left = left.localMinima()) {
        if (budget.isSpent()) {
          return null;
        }
        least = least.min(left.start).min(left.last().mod(left.modulus));
        if (left.step.signum() == 0) {
          break;
        }
      }
      return least;
    }

    private BigInteger last() {
      return start.add(step.multiply(count.subtract(ONE)));
    }

    /** The residues next to a wrap form a progression with at most half the modulus. */
    private Progression localMinima() {
      BigInteger fall = modulus.subtract(step);
      if (step.compareTo(fall) <= 0) {
        return new Progression(
            last().divide(modulus), start.subtract(modulus), modulus.negate(), step);
      }
      BigInteger depth = fall.multiply(count.subtract(ONE)).subtract(start);
      return new Progression(Division.ceiling(depth, modulus), start, modulus, fall);
    }
  }
}
