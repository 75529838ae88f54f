package org.tspagg.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tspagg.core.analysis.Feasibility.FEASIBLE;
import static org.tspagg.core.analysis.Feasibility.INFEASIBLE;
import static org.tspagg.core.analysis.Feasibility.UNKNOWN;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tspagg.core.budget.Budget;

class ConflictMinimiserTest {
  private static final List<Integer> ROWS = IntStream.range(0, 1000).boxed().toList();

  @Property(tries = 50, seed = "1")
  void findsAPlantedConflictInFewTests(@ForAll long seed) {
    Random random = new Random(seed);
    List<Integer> planted =
        random.ints(random.nextInt(6), 0, ROWS.size()).distinct().sorted().boxed().toList();
    AtomicInteger tests = new AtomicInteger();
    Conflict conflict =
        ConflictMinimiser.minimise(
            ROWS,
            rows -> {
              tests.incrementAndGet();
              return rows.containsAll(planted) ? INFEASIBLE : FEASIBLE;
            },
            Budget.unlimited());
    assertThat(conflict).isEqualTo(new Conflict(planted, true));
    assertThat(tests.get()).isLessThanOrEqualTo(2 + 30 * planted.size());
  }

  @Test
  void isNotCalledMinimalWithoutProof() {
    Conflict conflict =
        ConflictMinimiser.minimise(
            ROWS, rows -> rows.contains(7) ? INFEASIBLE : UNKNOWN, Budget.unlimited());
    assertThat(conflict).isEqualTo(new Conflict(List.of(7), false));
    assertThat(ConflictMinimiser.minimise(ROWS, rows -> INFEASIBLE, Budget.ofMillis(0)))
        .isEqualTo(new Conflict(ROWS, false));
  }
}
