package org.tspagg.core.solution;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.tspagg.core.model.Model;
import org.tspagg.core.testing.BruteForce;
import org.tspagg.core.testing.RandomModels;

class SolutionCheckerTest {
  @Property(tries = 300, seed = "1")
  void acceptsExactlyWhatBruteForceFinds(@ForAll long seed, @ForAll boolean tours) {
    Model model = tours ? RandomModels.withTours(seed) : RandomModels.bounded(seed, 9);
    List<Solution> all = BruteForce.solutions(model);
    Random random = new Random(seed);
    for (Solution solution : all.subList(0, Math.min(20, all.size()))) {
      assertThat(SolutionChecker.fault(model, solution)).isEmpty();
      Solution changed = disturb(solution, random);
      assertThat(SolutionChecker.fault(model, changed).isEmpty()).isEqualTo(all.contains(changed));
    }
  }

  private static Solution disturb(Solution solution, Random random) {
    List<BigInteger> values = new ArrayList<>(solution.values());
    List<List<Integer>> tours = new ArrayList<>(solution.tours());
    if (!tours.isEmpty() && (values.isEmpty() || random.nextBoolean())) {
      tours.set(0, new ArrayList<>(tours.get(0)));
      Collections.shuffle(tours.get(0), random);
    } else {
      int index = random.nextInt(values.size());
      values.set(index, values.get(index).add(BigInteger.ONE));
    }
    return new Solution(values, tours);
  }
}
