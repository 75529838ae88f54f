package org.tspagg.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.ModelBuilder;
import org.tspagg.core.model.Objective;
import org.tspagg.core.model.Row;
import org.tspagg.core.solution.Status;
import org.tspagg.core.testing.BruteForce;
import org.tspagg.core.testing.RandomModels;

/** Models side by side cost the sum of their costs. */
class PartsTest {
  private static final Model PACKING =
      Written.model(Bounds.NON_NEGATIVE, "1 1 0 <= 3", "0 1 1 <= 3", "1 0 1 <= 3", "min -1 -1 -1");
  private static final Model ENDLESS = Written.model(Bounds.NON_NEGATIVE, "2 -3 <= 1", "min -1 0");
  private static final Model NO_POINT =
      Written.model(Bounds.FREE, "2 1 -3 >= 1", "1 2 -3 <= 1", "1 -1 0 <= 0");

  @Property(tries = 100, seed = "1", shrinking = ShrinkingMode.OFF)
  void agreeWithBruteForce(@ForAll long seed) {
    List<Model> parts = new ArrayList<>();
    BigInteger total = BigInteger.ZERO;
    for (long next = seed; parts.size() < 12; next++) {
      Model part = RandomModels.bounded(next * 31, 20);
      Optional<BigInteger> least = BruteForce.leastCost(part);
      if (least.isPresent()) {
        parts.add(part);
        total = total.add(least.get());
      }
    }
    Solving.of(joined(parts)).assertFinds(Optional.of(total));
  }

  @Example
  void aThousandSmallTreesDoNotMultiply() {
    Solving solving = Solving.of(joined(packings(1000)));
    solving.assertFinds(-4_000);
    assertThat(solving.result().route()).isEqualTo("independent parts");
  }

  @Example
  void anUnboundedPartCountsOnlyIfAllHaveSolutions() {
    List<Model> parts = packings(8);
    parts.add(ENDLESS);
    Solving.of(joined(parts)).assertStatus(Status.UNBOUNDED);
    parts.add(NO_POINT);
    Solving.of(joined(parts)).assertStatus(Status.INFEASIBLE);
  }

  private static List<Model> packings(int count) {
    return new ArrayList<>(Collections.nCopies(count, PACKING));
  }

  private static Model joined(List<Model> parts) {
    ModelBuilder whole = Model.builder();
    LinearForm.Builder cost = LinearForm.builder();
    for (Model part : parts) {
      int offset = whole.variableCount();
      part.variables().forEach(variable -> whole.variable(variable.name(), variable.bounds()));
      for (Row row : part.rows()) {
        whole.row(new Row(row.name(), shifted(row.form(), offset), row.relation(), row.rhs()));
      }
      cost.add(shifted(part.costForm(), offset), BigInteger.ONE);
    }
    whole.objective(Objective.minimize(cost.build()));
    return whole.build();
  }

  private static LinearForm shifted(LinearForm form, int offset) {
    LinearForm.Builder shifted = LinearForm.builder();
    for (int term = 0; term < form.size(); term++) {
      shifted.add(form.variable(term) + offset, form.coefficient(term));
    }
    return shifted.build();
  }
}
