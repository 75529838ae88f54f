package org.tspagg.core.knapsack;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** Solves one equation over the integers, along the chain of gcds of its first coefficients. */
final class GcdChain {
  private GcdChain() {}

  /**
   * A solution if the gcd of the coefficients, none 0, divides the target. Every value but the
   * first is as small as it can be without being negative.
   */
  static List<BigInteger> solve(List<BigInteger> coefficients, BigInteger target) {
    BigInteger[] gcds = new BigInteger[coefficients.size()];
    gcds[0] = coefficients.get(0).abs();
    for (int index = 1; index < gcds.length; index++) {
      gcds[index] = gcds[index - 1].gcd(coefficients.get(index));
    }
    BigInteger[] values = new BigInteger[gcds.length];
    BigInteger left = target;
    for (int index = gcds.length - 1; index > 0; index--) {
      BigInteger period = gcds[index - 1].divide(gcds[index]);
      BigInteger inverse = coefficients.get(index).divide(gcds[index]).modInverse(period);
      values[index] = left.divide(gcds[index]).multiply(inverse).mod(period);
      left = left.subtract(values[index].multiply(coefficients.get(index)));
    }
    values[0] = left.divide(coefficients.get(0));
    return Arrays.asList(values);
  }
}
