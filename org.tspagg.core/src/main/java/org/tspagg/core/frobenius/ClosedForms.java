package org.tspagg.core.frobenius;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.tspagg.core.frobenius.FrobeniusNumber.Exact;

/** The Frobenius numbers that need no table, so that the coefficients may have any size. */
final class ClosedForms {
  /**
   * For a, a+1, a+2, a+q with q = 4, 5, 6: the weight of each f(k) = floor((a + k) / q), apart from
   * the one term a f(k).
   */
  private static final int[][] OFFSET_WEIGHTS = {{1, 1, 2}, {1, 1, 1, 2}, {2, 2, 5, 1, 1, 1}};

  private static final int LEAST_OFFSET = 4;

  private ClosedForms() {}

  /** The coefficients ascend strictly and have gcd 1. */
  static Optional<Exact> of(List<BigInteger> sorted) {
    if (sorted.get(0).equals(ONE)) {
      return Optional.of(new Exact(ONE.negate(), Rule.UNIT, false));
    }
    return switch (sorted.size()) {
      case 2 ->
          Optional.of(
              new Exact(
                  new CoprimePair(sorted.get(0), sorted.get(1)).bound(),
                  Rule.TWO_COEFFICIENTS,
                  false));
      case 3 -> Optional.of(ofThree(sorted));
      case 4 -> ofOffsets(sorted);
      default -> Optional.empty();
    };
  }

  private static Exact ofThree(List<BigInteger> three) {
    for (int first = 0; first < 3; first++) {
      BigInteger a = three.get(first);
      BigInteger b = three.get((first + 1) % 3);
      BigInteger c = three.get((first + 2) % 3);
      BigInteger sum = b.add(c);
      if (sum.mod(a).signum() == 0) {
        BigInteger byB = b.multiply(a.multiply(c).divide(sum));
        BigInteger byC = c.multiply(a.multiply(b).divide(sum));
        return new Exact(byB.max(byC).subtract(a), Rule.DIVIDES_SUM, false);
      }
    }
    return new Exact(
        Rodseth.of(three.get(0), three.get(1), three.get(2)), Rule.THREE_COEFFICIENTS, false);
  }

  private static Optional<Exact> ofOffsets(List<BigInteger> four) {
    BigInteger a = four.get(0);
    BigInteger offset = four.get(3).subtract(a);
    int form = offset.bitLength() > 3 ? -1 : offset.intValue() - LEAST_OFFSET;
    if (!four.get(2).equals(a.add(TWO)) || form < 0 || form >= OFFSET_WEIGHTS.length) {
      return Optional.empty();
    }
    BigInteger leading = (offset.intValue() == 5 ? a.add(ONE) : a).divide(offset);
    BigInteger value = a.multiply(leading).subtract(ONE);
    for (int k = 0; k < OFFSET_WEIGHTS[form].length; k++) {
      BigInteger floor = a.add(BigInteger.valueOf(k)).divide(offset);
      value = value.add(floor.multiply(BigInteger.valueOf(OFFSET_WEIGHTS[form][k])));
    }
    return Optional.of(new Exact(value, Rule.OFFSETS, false));
  }
}
