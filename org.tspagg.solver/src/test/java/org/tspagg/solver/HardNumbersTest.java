package org.tspagg.solver;

import static org.tspagg.core.model.Bounds.FREE;
import static org.tspagg.core.model.Bounds.NON_NEGATIVE;

import java.math.BigInteger;
import java.util.Optional;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.tspagg.core.model.Model;
import org.tspagg.core.solution.Status;
import org.tspagg.core.testing.BruteForce;
import org.tspagg.core.testing.HardModels;

/** Models that mislead floating point, or keep a branch and bound going for ever. */
class HardNumbersTest {
  private static final int[] DIGITS = {2, 3, 4, 5, 6, 7, 9, 12, 16, 30};

  @Property(tries = 400, seed = "1", shrinking = ShrinkingMode.OFF)
  void nearlyParallelRows(@ForAll long seed) {
    Model model = HardModels.nearlyParallel(seed, 2 + Math.floorMod(seed / 10, 5), digits(seed));
    assertAllFind(model, BruteForce.leastCost(model));
  }

  @Property(tries = 40, seed = "2", shrinking = ShrinkingMode.OFF)
  void nearlyParallelRowsOnMoreVariables(@ForAll long seed) {
    Model model = HardModels.nearlyParallel(seed, 13, digits(seed));
    assertAllFind(model, BruteForce.leastCost(model));
  }

  @Property(tries = 60, seed = "3", shrinking = ShrinkingMode.OFF)
  void endlessSlivers(@ForAll long seed) {
    Model boxed =
        HardModels.nearlyParallel(seed, 2 + Math.floorMod(seed / 10, 2), digits(seed) / 3);
    Optional<BigInteger> least = BruteForce.leastCost(boxed);
    int costOfRay = Math.floorMod(seed / 7, 3) - 1;
    Model sliver = HardModels.disguised(boxed, seed, Math.floorMod(seed / 3, 5), costOfRay);
    if (costOfRay < 0 && least.isPresent()) {
      assertAllSay(sliver, Status.UNBOUNDED);
    } else {
      assertAllFind(sliver, least);
    }
  }

  @Example
  void toleranceMakesNoSolution() {
    assertAllSay(Written.model(NON_NEGATIVE, "1000000 1000000 = 1000001"), Status.INFEASIBLE);
  }

  @Example
  void unboundedRelaxationsWithoutIntegerPoints() {
    assertAllSay(Written.model(NON_NEGATIVE, "6 -4 = 1", "min -1 0"), Status.INFEASIBLE);
    assertAllSay(
        Written.model(FREE, "3 -3 1 >= 1", "3 -3 2 <= 2", "0 0 1 = 0", "min 1 1"),
        Status.INFEASIBLE);
    assertAllSay(
        Written.model(FREE, "2 1 -3 >= 1", "1 2 -3 <= 1", "1 -1 0 <= 0", "min 1"),
        Status.INFEASIBLE);
  }

  @Example
  void onlySolutionsAreFarAway() {
    Model model = Written.model(NON_NEGATIVE, "10000 -9999 >= 1", "10001 -10000 <= 0", "min 1 0");
    assertAllFind(model, Optional.of(BigInteger.valueOf(10_000)));
  }

  @Example
  void thirtyDigits() {
    String big = "1" + "0".repeat(29);
    Model model =
        Written.model(NON_NEGATIVE, big + "1 " + big + "3 = 7" + "0".repeat(28) + "11", "min 1 0");
    assertAllFind(model, Optional.of(BigInteger.valueOf(5)));
  }

  @Example
  void modelsWithNothingInThem() {
    Optional<BigInteger> zero = Optional.of(BigInteger.ZERO);
    assertAllFind(Written.model(FREE), zero);
    assertAllFind(Written.model(FREE, "min"), zero);
    assertAllFind(Written.model(FREE, "= 0", "<= 1", "min 0 0"), zero);
    assertAllFind(Written.model(NON_NEGATIVE, "min 1 2"), zero);
    assertAllSay(Written.model(FREE, "= 1"), Status.INFEASIBLE);
    assertAllSay(Written.model(FREE, "0 0 >= 1", "min 1 1"), Status.INFEASIBLE);
    assertAllSay(Written.model(NON_NEGATIVE, "min 1 -1"), Status.UNBOUNDED);
  }

  private static int digits(long seed) {
    return DIGITS[Math.floorMod(seed / 2, DIGITS.length)];
  }

  private static void assertAllFind(Model model, Optional<BigInteger> leastCost) {
    for (Strategy strategy : Strategy.values()) {
      Solving.of(model, strategy).assertFinds(leastCost);
    }
  }

  private static void assertAllSay(Model model, Status status) {
    for (Strategy strategy : Strategy.values()) {
      Solving.of(model, strategy).assertStatus(status);
    }
  }
}
