package org.tspagg.core.frobenius;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import org.tspagg.core.model.Division;

/**
 * The Frobenius number of three coefficients, by Rødseth's continued fraction with negative
 * remainders. Each run of quotients 2 is one jump, so the steps are linear in the digits.
 */
final class Rodseth {
  private Rodseth() {}

  /** The three are positive and have gcd 1. */
  static BigInteger of(BigInteger a, BigInteger b, BigInteger c) {
    BigInteger shared = a.gcd(b);
    // Johnson's reduction makes the first two coprime.
    return ofCoprime(a.divide(shared), b.divide(shared), c)
        .multiply(shared)
        .add(shared.subtract(ONE).multiply(c));
  }

  private static BigInteger ofCoprime(BigInteger a, BigInteger b, BigInteger c) {
    BigInteger start = c.multiply(b.modInverse(a)).mod(a);
    Step previous = new Step(a, ZERO, a.multiply(b));
    Step current = new Step(start, ONE, start.multiply(b).subtract(c));
    while (current.excess().signum() > 0) {
      Step stride = previous.minus(current);
      if (stride.s().compareTo(current.s()) <= 0) {
        BigInteger run =
            current.s().divide(stride.s()).min(Division.ceiling(current.excess(), stride.excess()));
        previous = current.minus(stride.times(run.subtract(ONE)));
        current = previous.minus(stride);
      } else {
        Step next = current.times(Division.ceiling(previous.s(), current.s())).minus(previous);
        previous = current;
        current = next;
      }
    }
    return b.multiply(previous.s().subtract(ONE))
        .add(c.multiply(current.p().subtract(ONE)))
        .subtract(b.multiply(current.s()).min(c.multiply(previous.p())))
        .subtract(a);
  }

  /** A pair with {@code s b = p c (mod a)}, and its excess {@code s b - p c}. */
  private record Step(BigInteger s, BigInteger p, BigInteger excess) {
    Step minus(Step other) {
      return new Step(s.subtract(other.s), p.subtract(other.p), excess.subtract(other.excess));
    }

    Step times(BigInteger factor) {
      return new Step(s.multiply(factor), p.multiply(factor), excess.multiply(factor));
    }
  }
}
