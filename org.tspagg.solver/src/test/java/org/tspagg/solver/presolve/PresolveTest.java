package org.tspagg.solver.presolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.model.Model;
import org.tspagg.core.solution.Solution;
import org.tspagg.core.testing.BruteForce;
import org.tspagg.core.testing.HardModels;
import org.tspagg.core.testing.RandomModels;

/** Rewriting a model keeps its solutions. */
class PresolveTest {
  @Property(tries = 1000, seed = "1", shrinking = ShrinkingMode.OFF)
  void keepsEverySolutionAndAddsNone(@ForAll long seed) {
    for (Model model :
        List.of(RandomModels.bounded(seed, 30), HardModels.nearlyParallel(seed, 4, 12))) {
      List<Solution> kept =
          Presolve.of(model, Budget.unlimited()) instanceof Presolved.Reduced reduced
              ? BruteForce.solutions(reduced.model())
              : List.of();
      assertThat(kept).as(model::toString).isEqualTo(BruteForce.solutions(model));
    }
  }

  @Property(tries = 1000, seed = "2", shrinking = ShrinkingMode.OFF)
  void aCutoffKeepsTheCheaperSolutions(@ForAll long seed) {
    Model model = RandomModels.bounded(seed, 9);
    BigInteger cutoff = BigInteger.valueOf(seed % 20);
    List<Solution> all = BruteForce.solutions(model);
    List<Solution> kept = BruteForce.solutions(Cutoff.apply(model, cutoff, Budget.unlimited()));
    for (Solution solution : all) {
      boolean cheap = model.costForm().valueAt(solution.values()).compareTo(cutoff) <= 0;
      assertThat(kept.contains(solution) || !cheap).as(model::toString).isTrue();
    }
    assertThat(all.containsAll(kept)).as(model::toString).isTrue();
  }
}
