package org.tspagg.core.analysis;

import java.math.BigInteger;

/** Division by a positive number that rounds one way whatever the dividend's sign. */
final class Division {
  private Division() {}

  static BigInteger floor(BigInteger dividend, BigInteger divisor) {
    if (divisor.equals(BigInteger.ONE)) {
      return dividend;
    }
    return dividend.signum() >= 0
        ? dividend.divide(divisor)
        : dividend.add(BigInteger.ONE).divide(divisor).subtract(BigInteger.ONE);
  }

  static BigInteger ceiling(BigInteger dividend, BigInteger divisor) {
    return floor(dividend.negate(), divisor).negate();
  }
}
