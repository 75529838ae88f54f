package org.tspagg.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tspagg.core.model.Bounds.FREE;
import static org.tspagg.core.model.Bounds.NON_NEGATIVE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.tspagg.core.model.Model;
import org.tspagg.core.solution.Listing;
import org.tspagg.core.solution.Solution;
import org.tspagg.core.solution.SolutionChecker;
import org.tspagg.core.testing.BruteForce;
import org.tspagg.core.testing.HardModels;
import org.tspagg.core.testing.RandomModels;

/** Lists hold each solution once, the best first, and say whether there are more. */
class ListingTest {
  @Property(tries = 600, seed = "1", shrinking = ShrinkingMode.OFF)
  void listsEverySolution(@ForAll long seed) {
    assertListsAll(RandomModels.bounded(seed, 9));
  }

  @Property(tries = 60, seed = "2", shrinking = ShrinkingMode.OFF)
  void listsEverySolutionOfHardNumbers(@ForAll long seed) {
    assertListsAll(HardModels.nearlyParallel(seed, 4, 1 + Math.floorMod(seed / 2, 20)));
  }

  @Property(tries = 40, seed = "3", shrinking = ShrinkingMode.OFF)
  void listsEveryTour(@ForAll long seed) {
    Model model = RandomModels.withTours(seed);
    if (BruteForce.solutions(model).size() <= 60) {
      assertListsAll(model);
    }
  }

  @Property(tries = 200, seed = "4", shrinking = ShrinkingMode.OFF)
  void stopsAfterTheBestFew(@ForAll long seed) {
    Model model = RandomModels.bounded(seed, 4);
    List<BigInteger> costs = costs(model, BruteForce.solutions(model)).stream().sorted().toList();
    Solving solving = Solving.listing(model, 3);
    assertThat(costs(model, solving.listed())).isEqualTo(costs.stream().limit(3).toList());
    if (costs.size() != 3) {
      assertThat(solving.result().listing())
          .isEqualTo(costs.size() < 3 ? Listing.COMPLETE : Listing.PARTIAL);
    }
  }

  @Example
  void saysWhenThereAreInfinitelyMany() {
    for (Model model :
        List.of(
            Written.model(NON_NEGATIVE, "6 -4 = 2"),
            Written.model(FREE, "1 1 0 = 2", "min 1 1"),
            Written.model(NON_NEGATIVE, "2 3 >= 7", "min 5 4"),
            Written.model(NON_NEGATIVE, "1 -1 <= 3", "min -1 0"))) {
      Solving solving = Solving.listing(model, SolveOptions.ALL);
      assertThat(solving.result().listing()).isEqualTo(Listing.INFINITE);
      assertThat(solving.listed())
          .hasSize(10)
          .doesNotHaveDuplicates()
          .allMatch(solution -> SolutionChecker.fault(model, solution).isEmpty());
    }
  }

  @Example
  void ranksAnInfiniteList() {
    Model model = Written.model(NON_NEGATIVE, "2 3 >= 7", "min 5 4");
    assertThat(costs(model, Solving.listing(model, 5).listed()))
        .map(BigInteger::intValue)
        .containsExactly(12, 13, 14, 16, 17);
  }

  @Example
  void freeVariablesMayHaveFewSolutions() {
    Solving solving =
        Solving.listing(
            Written.model(FREE, "1 1 <= 2", "1 -1 <= 0", "-3 1 <= 2"), SolveOptions.ALL);
    assertThat(solving.result().listing()).isEqualTo(Listing.COMPLETE);
    assertThat(solving.listed()).hasSize(5);
  }

  /** The rows' matrix has determinant 1, so each point of the cube 0..2 is met exactly once. */
  @Example
  void listsTheSolutionsOfAThinRegion() {
    List<String> lines = new ArrayList<>();
    for (String form :
        List.of("1 70001 0", "90007 6300580008 50021", "5400690021 378053702220024 3001410064")) {
      lines.addAll(List.of(form + " >= 0", form + " <= 2"));
    }
    Solving any = Solving.listing(Written.model(FREE, lines.toArray(String[]::new)), 100);
    assertThat(any.result().listing()).isEqualTo(Listing.COMPLETE);
    assertThat(any.listed()).hasSize(27).doesNotHaveDuplicates();

    lines.add("min 90008 6300650009 50021");
    Model costed = Written.model(FREE, lines.toArray(String[]::new));
    Solving ranked = Solving.listing(costed, 100);
    assertThat(ranked.result().listing()).isEqualTo(Listing.COMPLETE);
    assertThat(ranked.listed()).hasSize(27).doesNotHaveDuplicates();
    assertThat(costs(costed, ranked.listed())).isSorted();
  }

  private static void assertListsAll(Model model) {
    Solving solving = Solving.listing(model, SolveOptions.ALL);
    List<Solution> all = BruteForce.solutions(model);
    assertThat(solving.listed()).as(model::toString).hasSameSizeAs(all);
    assertThat(new HashSet<>(solving.listed())).as(model::toString).isEqualTo(new HashSet<>(all));
    assertThat(costs(model, solving.listed())).as(model::toString).isSorted();
    assertThat(solving.result().listing()).as(model::toString).isEqualTo(Listing.COMPLETE);
  }

  private static List<BigInteger> costs(Model model, List<Solution> solutions) {
    return solutions.stream().map(each -> model.costForm().valueAt(each.values())).toList();
  }
}
