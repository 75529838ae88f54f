package org.tspagg.core.aggregation;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.tspagg.core.aggregation.Aggregation.Merged;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.ModelBuilder;
import org.tspagg.core.model.Relation;
import org.tspagg.core.model.Row;

class AggregatorTest {
  /** How far the brute force follows a variable that has no bound. */
  private static final int HORIZON = 14;

  @Property(tries = 600, seed = "1", shrinking = ShrinkingMode.OFF)
  void everyMethodKeepsTheSolutionsOfBoundedRows(@ForAll long seed) {
    Model model = randomModel(new Random(seed), true);
    for (Method method : Method.values()) {
      assertSameSolutions(model, (Merged) aggregate(model, method));
    }
  }

  @Property(tries = 600, seed = "2", shrinking = ShrinkingMode.OFF)
  void withoutBoundsItKeepsTheSolutionsOrNamesABoundThatIsMissing(@ForAll long seed) {
    Model model = randomModel(new Random(seed), false);
    for (Method method : Method.values()) {
      Aggregation aggregation = aggregate(model, method);
      if (aggregation instanceof Merged merged) {
        assertSameSolutions(model, merged);
      } else {
        assertThat(aggregation.toString()).contains("bound on x");
      }
    }
  }

  @Property(tries = 100, seed = "3", shrinking = ShrinkingMode.OFF)
  void smallestIsNoWorseThanAnyOther(@ForAll long seed) {
    Model model = randomModel(new Random(seed), true);
    BigInteger smallest = ((Merged) aggregate(model, Method.SMALLEST)).form().largestCoefficient();
    for (Method method : Method.values()) {
      assertThat(((Merged) aggregate(model, method)).form().largestCoefficient())
          .isGreaterThanOrEqualTo(smallest);
    }
  }

  private static Aggregation aggregate(Model model, Method method) {
    List<Integer> all = IntStream.range(0, model.rows().size()).boxed().toList();
    return Aggregator.aggregate(model, all, method, Budget.unlimited());
  }

  private static Model randomModel(Random random, boolean bounded) {
    ModelBuilder model = Model.builder();
    int size = 1 + random.nextInt(bounded ? 4 : 3);
    long[] point = new long[size];
    for (int variable = 0; variable < size; variable++) {
      int lower = random.nextBoolean() ? 0 : random.nextInt(7) - 3;
      int width = random.nextInt(5);
      point[variable] = (long) lower + random.nextInt(width + 1);
      model.variable(
          "x" + variable,
          new Bounds(
              bounded || random.nextInt(6) > 0 ? BigInteger.valueOf(lower) : null,
              bounded || random.nextInt(3) == 0 ? BigInteger.valueOf(lower + width) : null));
    }
    boolean signed = random.nextBoolean();
    int largest = 1 + random.nextInt(9);
    int inequalities = 0;
    for (int row = 2 + random.nextInt(3); row > 0; row--) {
      long[] coefficients = random.longs(size, signed ? -largest : 0, largest + 1).toArray();
      long value = IntStream.range(0, size).mapToLong(j -> coefficients[j] * point[j]).sum();
      long rhs = value + (random.nextInt(3) == 0 ? random.nextInt(21) - 10 : 0);
      Relation relation =
          random.nextInt(4) == 0 && inequalities++ < (size <= 2 && largest < 5 ? 2 : 1)
              ? (random.nextBoolean() ? Relation.AT_MOST : Relation.AT_LEAST)
              : Relation.EQUAL;
      model.row(
          new Row("r" + row, LinearForm.dense(coefficients), relation, BigInteger.valueOf(rhs)));
    }
    return model.build();
  }

  private static void assertSameSolutions(Model model, Merged merged) {
    visit(model, merged, new ArrayList<>());
  }

  private static void visit(Model model, Merged merged, List<BigInteger> point) {
    if (point.size() == model.variables().size()) {
      boolean holds = model.rows().stream().allMatch(row -> row.holdsAt(point));
      if (slackChoices(merged, point, 0) != (holds ? 1 : 0)) {
        throw new AssertionError(model.rows() + " and " + merged + " differ at " + point);
      }
      return;
    }
    for (int value = -HORIZON / 2; value <= HORIZON; value++) {
      if (model.bounds(point.size()).contains(BigInteger.valueOf(value))) {
        point.add(BigInteger.valueOf(value));
        visit(model, merged, point);
        point.remove(point.size() - 1);
      }
    }
  }

  /** In how many ways the slacks complete a solution; the last one is solved for. */
  private static int slackChoices(Merged merged, List<BigInteger> point, int slack) {
    if (merged.slacks().isEmpty()) {
      return merged.form().valueAt(point).equals(merged.rhs()) ? 1 : 0;
    }
    Bounds bounds = merged.slacks().get(slack).bounds();
    List<BigInteger> longer = new ArrayList<>(point);
    longer.add(BigInteger.ZERO);
    if (slack == merged.slacks().size() - 1) {
      BigInteger[] division =
          merged
              .rhs()
              .subtract(merged.form().valueAt(longer))
              .divideAndRemainder(merged.form().coefficientOf(point.size()));
      return division[1].signum() == 0 && bounds.contains(division[0]) ? 1 : 0;
    }
    int choices = 0;
    for (int value = 0; value < 700 && bounds.contains(BigInteger.valueOf(value)); value++) {
      longer.set(point.size(), BigInteger.valueOf(value));
      choices += slackChoices(merged, longer, slack + 1);
    }
    return choices;
  }
}
