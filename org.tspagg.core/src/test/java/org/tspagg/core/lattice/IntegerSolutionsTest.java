package org.tspagg.core.lattice;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Relation;
import org.tspagg.core.model.Row;

class IntegerSolutionsTest {
  /** Ax = b is solvable just when A and (A b) agree in rank and in the gcd of their top minors. */
  @Property(tries = 600, seed = "1")
  void agreesWithTheMinorsOfTheSystem(@ForAll long seed) {
    Random random = new Random(seed);
    int size = random.nextInt(1, 6);
    List<Row> rows = system(random, size, List.of(2, 4, 30, 100, 400).get(random.nextInt(5)));
    IntegerSolutions solutions = IntegerSolutions.of(rows, size, Budget.unlimited());
    if (solutions instanceof IntegerSolutions.Found found) {
      assertSolves(found, rows);
      Minors kernel = Minors.of(found.kernel(), size);
      assertThat(kernel.rank()).isEqualTo(found.kernel().size());
      assertThat(kernel.rank()).isEqualTo(size - Minors.of(forms(rows), size).rank());
      assertThat(kernel.gcd()).as("the kernel misses no integer point").isEqualTo(1);
    } else {
      List<Row> blamed =
          ((IntegerSolutions.None) solutions).rows().stream().map(rows::get).toList();
      List<LinearForm> extended =
          blamed.stream()
              .map(row -> row.form().plus(LinearForm.builder().add(size, row.rhs()).build()))
              .toList();
      assertThat(Minors.of(extended, size + 1)).isNotEqualTo(Minors.of(forms(blamed), size));
    }
  }

  @Property(tries = 40, seed = "2")
  void keepsTheKernelAndTheOriginShort(@ForAll long seed) {
    Random random = new Random(seed);
    int size = random.nextInt(4, 25);
    int bits = random.nextBoolean() ? 20 : 200;
    List<BigInteger> planted = random.ints(size, 0, 2).mapToObj(BigInteger::valueOf).toList();
    List<Row> rows = new ArrayList<>();
    for (int row = 0; row < 2; row++) {
      LinearForm form = form(random, size, bits);
      rows.add(new Row("r", form, Relation.EQUAL, form.valueAt(planted)));
    }
    IntegerSolutions.Found found = solved(rows, size);
    int expected = 2 * (bits + 3) / (size - 2) + 4;
    assertThat(found.kernel())
        .allMatch(vector -> vector.largestCoefficient().bitLength() <= expected + bits / 10);
    assertThat(found.origin()).allMatch(value -> value.bitLength() <= expected);
  }

  @Test
  void explainsAnObstacle() {
    List<Row> rows =
        List.of(row("sum", 1, 1, 1, 0), row("apart", 5, 0, 0, 1), row("gap", 4, 1, -1, 0));
    assertThat(IntegerSolutions.of(rows, 3, Budget.unlimited()))
        .isEqualTo(
            new IntegerSolutions.None(
                "In integers that satisfy sum, the left side of gap is always 1 more than a"
                    + " multiple of 2, so it cannot be 4.",
                List.of(0, 2)));
    assertThat(IntegerSolutions.unreduced(List.of(row("odd", 1, 6, -4)), 2, Budget.unlimited()))
        .isEqualTo(
            new IntegerSolutions.None(
                "In integers, the left side of odd is always a multiple of 2, so it cannot be 1.",
                List.of(0)));
  }

  @Test
  void keepsALargeAssignmentSystemSparse() {
    int side = 70;
    List<Row> rows = new ArrayList<>();
    for (int line = 0; line < side; line++) {
      LinearForm.Builder out = LinearForm.builder();
      LinearForm.Builder in = LinearForm.builder();
      for (int other = 0; other < side; other++) {
        out.add(line * side + other, 1);
        in.add(other * side + line, 1);
      }
      rows.add(new Row("out", out.build(), Relation.EQUAL, BigInteger.ONE));
      rows.add(new Row("in", in.build(), Relation.EQUAL, BigInteger.ONE));
    }
    List<LinearForm> kernel =
        ((IntegerSolutions.Found) IntegerSolutions.of(rows, side * side, Budget.unlimited()))
            .kernel();
    assertThat(kernel.size()).isEqualTo((side - 1) * (side - 1));
    assertThat(kernel.stream().mapToInt(LinearForm::size).max().orElseThrow()).isLessThan(9);
  }

  @Test
  void isUndecidedWithoutTime() {
    assertThat(IntegerSolutions.of(List.of(row("r", 1, 3, 5)), 2, Budget.ofMillis(0)))
        .isInstanceOf(IntegerSolutions.Undecided.class);
  }

  private static IntegerSolutions.Found solved(List<Row> rows, int size) {
    var found = (IntegerSolutions.Found) IntegerSolutions.of(rows, size, Budget.unlimited());
    assertSolves(found, rows);
    return found;
  }

  private static void assertSolves(IntegerSolutions.Found found, List<Row> rows) {
    int size = found.kernel().size();
    for (int step = -1; step < size; step++) {
      int moved = step;
      List<BigInteger> point =
          found.at(
              IntStream.range(0, size)
                  .mapToObj(i -> BigInteger.valueOf(i == moved ? 1 : 0))
                  .toList());
      assertThat(rows).allMatch(row -> row.holdsAt(point));
    }
  }

  /** With zero and dependent rows among them. */
  private static List<Row> system(Random random, int size, int bits) {
    List<BigInteger> planted = random.ints(size, -9, 9).mapToObj(BigInteger::valueOf).toList();
    List<Row> rows = new ArrayList<>();
    for (int row = random.nextInt(5); row > 0; row--) {
      LinearForm form = form(random, size, bits);
      if (random.nextInt(4) == 0) {
        form = forms(rows).stream().reduce(LinearForm.ZERO, LinearForm::plus);
      }
      BigInteger miss = BigInteger.valueOf(random.nextInt(4) == 0 ? random.nextInt(4) : 0);
      rows.add(new Row("r" + row, form, Relation.EQUAL, form.valueAt(planted).add(miss)));
    }
    return rows;
  }

  private static LinearForm form(Random random, int size, int bits) {
    LinearForm.Builder form = LinearForm.builder();
    for (int variable = 0; variable < size; variable++) {
      form.add(variable, new BigInteger(bits, random).subtract(BigInteger.TWO.pow(bits - 1)));
    }
    return form.build();
  }

  private static List<LinearForm> forms(List<Row> rows) {
    return rows.stream().map(Row::form).toList();
  }

  private static Row row(String name, long rhs, long... coefficients) {
    return new Row(name, LinearForm.dense(coefficients), Relation.EQUAL, BigInteger.valueOf(rhs));
  }
}
