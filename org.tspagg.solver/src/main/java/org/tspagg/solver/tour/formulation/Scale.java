package org.tspagg.solver.tour.formulation;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.tspagg.core.model.Bounds;

/**
 * Turns integers of any size into doubles by a power of two, each within a relative 2^-52. Proofs
 * allow for that error.
 *
 * @param shift numbers are divided by {@code 2^shift}
 */
public record Scale(int shift) {
  static final Scale NONE = new Scale(0);

  /** Ends beyond this are weakened to it or to infinity, which keeps a relaxation valid. */
  private static final double LARGEST_END = 1e30;

  double of(BigInteger number) {
    int dropped = Math.max(0, number.bitLength() - 64);
    return Math.scalb(number.shiftRight(dropped).doubleValue(), dropped - shift);
  }

  double lowerEnd(Bounds bounds) {
    double end = bounds.lower() == null ? Double.NEGATIVE_INFINITY : of(bounds.lower());
    return end < -LARGEST_END ? Double.NEGATIVE_INFINITY : Math.min(end, LARGEST_END);
  }

  double upperEnd(Bounds bounds) {
    return 0 - lowerEnd(bounds.times(BigInteger.ONE.negate()));
  }

  /** The least integer whose exact scaled value is at least this. */
  BigInteger ceiling(double scaled) {
    return new BigDecimal(scaled)
        .multiply(new BigDecimal(BigInteger.ONE.shiftLeft(shift)))
        .setScale(0, RoundingMode.CEILING)
        .toBigInteger();
  }
}
