package org.tspagg.core.model;

import java.math.BigInteger;

/** Division by a positive number that rounds one way whatever the dividend's sign. */
public final class Division {
  private Division() {}

  public static BigInteger floor(BigInteger dividend, BigInteger divisor) {
    if (divisor.equals(BigInteger.ONE)) {
      return dividend;
    }
    return dividend.signum() >= 0
        ? dividend.divide(divisor)
        : dividend.add(BigInteger.ONE).divide(divisor).subtract(BigInteger.ONE);
  }

  public static BigInteger ceiling(BigInteger dividend, BigInteger divisor) {
    return floor(dividend.negate(), divisor).negate();
  }
}
