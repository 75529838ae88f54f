package org.tspagg.core.aggregation;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.List;

/**
 * Merges two equations whose residuals have floors, by coprime multipliers. Each multiplier is
 * chosen so that no negative multiple of it is a residual of the other equation.
 */
final class CoprimeRule {
  private CoprimeRule() {}

  static Equation merge(Equation first, Equation second) {
    SafeModuli forFirst = SafeModuli.of(second);
    SafeModuli forSecond = SafeModuli.of(first);
    BigInteger leastFirst = forFirst.leastCoprimeTo(ONE);
    BigInteger leastSecond = forSecond.leastCoprimeTo(ONE);
    List<Equation> pair = List.of(first, second);
    return Equation.sum(pair, List.of(leastFirst, forSecond.leastCoprimeTo(leastFirst)))
        .orSmaller(Equation.sum(pair, List.of(forFirst.leastCoprimeTo(leastSecond), leastSecond)));
  }
}
