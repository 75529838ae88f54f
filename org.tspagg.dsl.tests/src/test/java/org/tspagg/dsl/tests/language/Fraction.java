package org.tspagg.dsl.tests.language;

import java.math.BigInteger;

/** Exact arithmetic of the tests' own. The denominator is positive, and nothing is reduced. */
record Fraction(BigInteger top, BigInteger bottom) implements Comparable<Fraction> {
  static Fraction of(long top, long bottom) {
    return new Fraction(BigInteger.valueOf(top), BigInteger.valueOf(bottom));
  }

  Fraction plus(Fraction other) {
    return new Fraction(
        top.multiply(other.bottom).add(other.top.multiply(bottom)), bottom.multiply(other.bottom));
  }

  Fraction times(Fraction other) {
    return new Fraction(top.multiply(other.top), bottom.multiply(other.bottom));
  }

  Fraction negate() {
    return new Fraction(top.negate(), bottom);
  }

  @Override
  public int compareTo(Fraction other) {
    return plus(other.negate()).top.signum();
  }
}
