package org.tspagg.core.frobenius;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.frobenius.FrobeniusNumber.Between;
import org.tspagg.core.frobenius.FrobeniusNumber.Exact;
import org.tspagg.core.testing.PublicData;

class FrobeniusTest {
  @ParameterizedTest
  @CsvSource({
    "1 7, -1, UNIT",
    "1, -1, UNIT",
    "5 3 5, 7, TWO_COEFFICIENTS",
    "5 7 8, 11, DIVIDES_SUM",
    "6 9 20, 43, THREE_COEFFICIENTS",
    "137 251 256, 4948, THREE_COEFFICIENTS",
    "5 6 7 9, 8, OFFSETS",
    "271 277 281 283, 13022, RESIDUE_TABLE",
    "1000 1476 3764 4864 4871 7773, 47350, RESIDUE_TABLE"
  })
  void knownValuesNameTheirRule(String coefficients, long value, Rule rule) {
    Exact exact = exact(parse(coefficients));
    assertThat(exact.value()).isEqualTo(value);
    assertThat(exact.rule()).isEqualTo(rule);
  }

  @ParameterizedTest
  @CsvSource({
    "2 5 13 12 11 10 9 10, 3, 3",
    "7 10 10 15 21 10 18 26, 53, 23",
    "13 8 9 10 17 20 11 5, 27, 12",
    "3 5 7 11 13 37, 7, 4",
    "7 8 6 5 23 54, 19, 9",
    "17 13 21 8 31 7, 41, 19",
    "23 7 41 13 51 37, 71, 45"
  })
  void rowsOfThePaper(String coefficients, long pairBound, long value) {
    List<BigInteger> row = parse(coefficients);
    assertThat(CoprimePair.best(row, Budget.unlimited()).orElseThrow().bound())
        .isEqualTo(pairBound);
    assertThat(exact(row).value()).isEqualTo(value);
  }

  @Test
  void hardKnapsacks() throws IOException {
    for (List<String> words : PublicData.records("knapsacks.txt")) {
      List<BigInteger> coefficients = parse(String.join(" ", words.subList(2, words.size())));
      assertThat(exact(coefficients).value()).as(words.get(0)).isEqualTo(words.get(1));
    }
  }

  @Test
  void sharedFactorLeavesNoLargestGap() {
    assertThat(Frobenius.of(parse("6 10 14"), Budget.unlimited()))
        .isEqualTo(new FrobeniusNumber.Infinite(BigInteger.TWO));
    assertThat(CoprimePair.best(parse("6 10 15"), Budget.unlimited())).isEmpty();
    assertThatIllegalArgumentException().isThrownBy(() -> exact(parse("0 3")));
  }

  @Test
  void everySmallTripleAndOffsetForm() {
    for (long a = 2; a < 28; a++) {
      for (long b = a + 1; b < 32; b++) {
        for (long c = b + 1; c < 40; c++) {
          checkAgainstShortestPaths(numbers(a, b, c));
        }
      }
      for (long offset = 3; offset < 8; offset++) {
        checkAgainstShortestPaths(numbers(a, a + 1, a + 2, a + offset));
      }
    }
  }

  @Property(tries = 1500, seed = "1")
  void agreesWithShortestPaths(@ForAll long seed) {
    checkAgainstShortestPaths(randomCoefficients(new Random(seed)));
  }

  /** Tables this large are filled by windows; near multiples make the longest walks. */
  @Property(tries = 16, seed = "2")
  void largeTablesAgreeWithShortestPaths(@ForAll long seed) {
    Random random = new Random(seed);
    long smallest = random.nextLong(9_000, 50_000);
    long spread = random.nextBoolean() ? smallest : 200;
    List<BigInteger> coefficients = new ArrayList<>(numbers(smallest));
    for (int count = random.nextInt(3, 6); count > 0; count--) {
      coefficients.add(
          BigInteger.valueOf(smallest * random.nextInt(1, 4) + random.nextLong(spread)));
    }
    checkAgainstShortestPaths(coefficients);
  }

  @Property(tries = 100, seed = "3")
  void smallCoefficientAmongHugeOnes(@ForAll long seed) {
    Random random = new Random(seed);
    List<BigInteger> coefficients = new ArrayList<>(numbers(random.nextLong(2, 300)));
    for (int count = random.nextInt(2, 6); count > 0; count--) {
      coefficients.add(new BigInteger(100, random).setBit(100));
    }
    checkAgainstShortestPaths(coefficients);
  }

  /**
   * Roberts: g(a, a + d, a + 2d) = a floor((a - 2) / 2) + d (a - 1). Its fraction is one long run.
   */
  @Test
  void hundredDigitProgression() {
    BigInteger a = TEN.pow(99).add(ONE);
    BigInteger d = BigInteger.TWO;
    BigInteger expected = a.multiply(a.subtract(d).shiftRight(1)).add(d.multiply(a.subtract(ONE)));
    assertThat(Rodseth.of(a, a.add(d), a.add(d).add(d))).isEqualTo(expected);
  }

  @Property(tries = 30, seed = "4")
  void hundredDigitTriplesGiveOneValueInAnyOrder(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger a = new BigInteger(332, random);
    BigInteger b = new BigInteger(332, random);
    BigInteger c = new BigInteger(332, random);
    Assume.that(a.gcd(b).gcd(c).equals(ONE));
    assertThat(exact(List.of(a, b, c)).value())
        .isEqualTo(Rodseth.of(b, c, a))
        .isEqualTo(Rodseth.of(c, a, b))
        .isGreaterThan(
            a.multiply(b)
                .multiply(c)
                .multiply(BigInteger.valueOf(3))
                .sqrt()
                .subtract(a.add(b).add(c)));
  }

  @Property(tries = 1000, seed = "5")
  void boundsEncloseTheNumber(@ForAll long seed) {
    List<BigInteger> coefficients = randomCoefficients(new Random(seed));
    FrobeniusNumber withoutTable = Frobenius.of(coefficients, 0, Budget.unlimited());
    if (withoutTable instanceof Between bounds) {
      assertThat(byShortestPaths(coefficients))
          .isBetween(bounds.lower().value(), bounds.upper().value());
    }
  }

  @Test
  void spentBudgetGivesBounds() {
    Between bounds = (Between) Frobenius.of(parse("271 277 281 283"), Budget.ofMillis(0));
    assertThat(BigInteger.valueOf(13022)).isBetween(bounds.lower().value(), bounds.upper().value());
  }

  private static List<BigInteger> randomCoefficients(Random random) {
    long largest = random.nextBoolean() ? 30 : 400;
    long factor = random.nextInt(3) == 0 ? random.nextInt(2, 7) : 1;
    List<BigInteger> coefficients = new ArrayList<>(numbers(random.nextLong(2, largest)));
    for (int count = random.nextInt(1, 7); count > 0; count--) {
      coefficients.add(BigInteger.valueOf(factor * random.nextLong(2, largest)));
    }
    return coefficients;
  }

  private static void checkAgainstShortestPaths(List<BigInteger> coefficients) {
    BigInteger expected = byShortestPaths(coefficients);
    FrobeniusNumber found = Frobenius.of(coefficients, Budget.unlimited());
    assertThat(found instanceof Exact exact ? exact.value() : null)
        .as("%s", coefficients)
        .isEqualTo(expected);
  }

  /** Dijkstra's algorithm on the residues; null if one is never reached. */
  private static BigInteger byShortestPaths(List<BigInteger> coefficients) {
    BigInteger modulus = Collections.min(coefficients);
    boolean[] reached = new boolean[modulus.intValueExact()];
    int left = reached.length;
    PriorityQueue<BigInteger> sums = new PriorityQueue<>(Comparator.naturalOrder());
    for (BigInteger sum = BigInteger.ZERO; sum != null; sum = sums.poll()) {
      int residue = sum.mod(modulus).intValue();
      if (!reached[residue]) {
        reached[residue] = true;
        if (--left == 0) {
          return sum.subtract(modulus);
        }
        coefficients.stream().map(sum::add).forEach(sums::add);
      }
    }
    return null;
  }

  private static Exact exact(List<BigInteger> coefficients) {
    return (Exact) Frobenius.of(coefficients, Budget.unlimited());
  }

  private static List<BigInteger> parse(String words) {
    return Arrays.stream(words.split(" ")).map(BigInteger::new).toList();
  }

  private static List<BigInteger> numbers(long... values) {
    return Arrays.stream(values).mapToObj(BigInteger::valueOf).toList();
  }
}
