package org.tspagg.core.frobenius;

import java.math.BigInteger;

/** The numbers {@code a x + b y} with x and y at least 0, for positive a and b. */
final class PairSums {
  private final BigInteger gcd;
  private final BigInteger period;
  private final BigInteger b;
  private final BigInteger inverse;

  PairSums(BigInteger a, BigInteger b) {
    this.gcd = a.gcd(b);
    this.period = a.divide(gcd);
    this.b = b;
    this.inverse = b.divide(gcd).modInverse(period);
  }

  boolean contains(BigInteger number) {
    BigInteger leastY = number.divide(gcd).multiply(inverse).mod(period);
    return number.mod(gcd).signum() == 0 && leastY.multiply(b).compareTo(number) <= 0;
  }
}
