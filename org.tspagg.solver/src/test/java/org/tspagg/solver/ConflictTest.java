package org.tspagg.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tspagg.core.model.Bounds.FREE;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.Row;
import org.tspagg.core.testing.BruteForce;
import org.tspagg.core.testing.HardModels;
import org.tspagg.core.testing.RandomModels;

/** The conflict of an infeasible model is infeasible, and needs each of its rows. */
class ConflictTest {
  @Property(tries = 1000, seed = "1", shrinking = ShrinkingMode.OFF)
  void ofSmallModels(@ForAll long seed) {
    Model model = RandomModels.bounded(seed, 9);
    List<Row> rows = new ArrayList<>(model.rows());
    for (Row row : HardModels.nearlyParallel(seed, model.variables().size(), 1).rows()) {
      if (!row.isEquation()) {
        rows.add(row);
      }
    }
    assertMinimal(model.withRows(rows), Solving.strategy(seed));
  }

  @Property(tries = 200, seed = "2", shrinking = ShrinkingMode.OFF)
  void ofTours(@ForAll long seed) {
    assertMinimal(RandomModels.withTours(seed), Strategy.AUTO);
  }

  @Example
  void ofFreeVariables() {
    Model model = Written.model(FREE, "1 1 1 <= 9", "1 -2 0 = 0", "0 1 1 >= -4", "1 0 -2 = 1");
    assertThat(Solving.of(model).result().conflict()).containsExactly(1, 3);
  }

  private static void assertMinimal(Model model, Strategy strategy) {
    if (!BruteForce.solutions(model).isEmpty()) {
      return;
    }
    List<Integer> conflict = Solving.of(model, strategy).result().conflict();
    assertThat(holdTogether(model, conflict)).as(() -> conflict + " of " + model).isFalse();
    for (Integer row : conflict) {
      List<Integer> others = conflict.stream().filter(other -> !other.equals(row)).toList();
      assertThat(holdTogether(model, others)).as(() -> conflict + " of " + model).isTrue();
    }
  }

  private static boolean holdTogether(Model model, List<Integer> rows) {
    return !BruteForce.solutions(model.withRows(rows.stream().map(model.rows()::get).toList()))
        .isEmpty();
  }
}
