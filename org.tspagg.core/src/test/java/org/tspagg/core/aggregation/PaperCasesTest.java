package org.tspagg.core.aggregation;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tspagg.core.aggregation.Aggregation.Merged;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.ModelBuilder;
import org.tspagg.core.model.Relation;
import org.tspagg.core.model.Row;

class PaperCasesTest {
  private static final long[][] CAPACITY = {
    {2, 5, 13, 12, 11, 10, 9, 10, 27},
    {7, 10, 10, 15, 21, 10, 18, 26, 35},
    {13, 8, 9, 10, 17, 20, 11, 5, 38}
  };
  private static final long[][] FOUR_ROWS = {
    {3, 5, 7, 11, 13, 37, 17},
    {7, 8, 6, 5, 23, 54, 22},
    {17, 13, 21, 8, 31, 7, 47},
    {23, 7, 41, 13, 51, 37, 55}
  };

  @Test
  void mathewsGivesThePapersEquations() {
    assertThat(numbers(merge(Method.MATHEWS, CAPACITY[0], CAPACITY[1])))
        .isEqualTo("324 465 473 702 977 470 837 1206 = 1637");
    assertThat(numbers(merge(Method.MATHEWS, CAPACITY)))
        .isEqualTo("119482 73793 82967 92362 156799 183790 101663 47036 = 349945");
    assertThat(numbers(merge(Method.MATHEWS, FOUR_ROWS)))
        .isEqualTo("42700730 13137153 75950759 24106275 94563978 68328039 = 102225065");
    Merged degrees = merge(Method.MATHEWS, degrees(4));
    assertThat(degrees.multipliers()).hasToString("[26190, 47142, 10185, 581]");
    assertThat(degrees.rhs()).isEqualTo(84098);
  }

  @Test
  void smallestReachesTheKnownCoefficients() {
    assertThat(largest(CAPACITY[0], CAPACITY[1])).isLessThanOrEqualTo(82);
    assertThat(largest(CAPACITY)).isLessThanOrEqualTo(109);
    assertThat(largest(FOUR_ROWS)).isLessThanOrEqualTo(172);
    assertThat(largest(degrees(4))).isLessThanOrEqualTo(15);
  }

  @Test
  void mathewsDoesNotInventASolution() {
    Merged merged = merge(Method.MATHEWS, new long[] {4, 2, 3, 38}, new long[] {8, 3, 5, 30});
    List<BigInteger> point = List.of(BigInteger.TWO, BigInteger.ZERO, BigInteger.valueOf(3));
    assertThat(merged.form().valueAt(point)).isNotEqualTo(merged.rhs());
  }

  @Test
  void warnsOfZeroOneRowsAndOfLargeNumbers() {
    assertThat(merge(Method.SMALLEST, CAPACITY).warnings()).isEmpty();
    assertThat(merge(Method.SMALLEST, degrees(4)).warnings().get(0)).contains("0/1 rows");
    assertThat(merge(Method.MATHEWS, FOUR_ROWS).warnings().get(0)).contains("other solvers");
  }

  @Test
  void numbersPastTheLanguagesLimitAreRefused() {
    assertThat(aggregate(Method.MATHEWS, degrees(16)).toString()).contains("10,000 digits");
    assertThat(largest(degrees(16))).isEqualTo(65535);
  }

  @Test
  void aRefusalNamesTheMissingBounds() {
    Aggregation refusal =
        aggregate(Method.SMALLEST, new long[] {1, -1, 0, 0}, new long[] {0, 1, -2, 1});
    assertThat(refusal.toString())
        .contains("r0 and r1")
        .contains("an upper bound on x0, an upper bound on x1 and an upper bound on x2.");
  }

  private static long[][] degrees(int cities) {
    long[][] rows = new long[cities][cities * cities + 1];
    for (int city = 0; city < cities; city++) {
      Arrays.fill(rows[city], city * cities, (city + 1) * cities, 1);
      rows[city][cities * cities] = 1;
    }
    return rows;
  }

  private static long largest(long[]... rows) {
    return merge(Method.SMALLEST, rows).form().largestCoefficient().longValueExact();
  }

  private static Merged merge(Method method, long[]... rows) {
    return (Merged) aggregate(method, rows);
  }

  private static Aggregation aggregate(Method method, long[]... rows) {
    ModelBuilder model = Model.builder();
    int size = rows[0].length - 1;
    IntStream.range(0, size).forEach(index -> model.variable("x" + index, Bounds.NON_NEGATIVE));
    for (int row = 0; row < rows.length; row++) {
      LinearForm form = LinearForm.dense(Arrays.copyOf(rows[row], size));
      model.row(new Row("r" + row, form, Relation.EQUAL, BigInteger.valueOf(rows[row][size])));
    }
    List<Integer> all = IntStream.range(0, rows.length).boxed().toList();
    return Aggregator.aggregate(model.build(), all, method, Budget.unlimited());
  }

  private static String numbers(Merged merged) {
    StringBuilder text = new StringBuilder();
    for (int term = 0; term < merged.form().size(); term++) {
      text.append(merged.form().coefficient(term)).append(' ');
    }
    return text + "= " + merged.rhs();
  }
}
