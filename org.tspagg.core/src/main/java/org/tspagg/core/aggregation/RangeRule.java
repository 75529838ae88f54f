package org.tspagg.core.aggregation;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tspagg.core.model.Bounds;

/**
 * Merges two equations of any signs by the ranges of their residuals. One of them must be bounded
 * on both sides, or both must have a floor.
 */
final class RangeRule {
  private RangeRule() {}

  static Equation merge(Equation first, Equation second) {
    List<Equation> candidates = new ArrayList<>();
    BigInteger firstSpan = span(first.residuals());
    if (firstSpan != null) {
      candidates.add(first.plus(ONE, second, firstSpan.add(ONE)));
    }
    BigInteger secondSpan = span(second.residuals());
    if (secondSpan != null) {
      candidates.add(first.plus(secondSpan.add(ONE), second, ONE));
    }
    if (first.hasFloor() && second.hasFloor()) {
      candidates.add(CoprimeRule.merge(first, second));
    }
    return candidates.stream().reduce(Equation::orSmaller).orElseThrow();
  }

  private static @Nullable BigInteger span(Bounds residuals) {
    BigInteger lower = residuals.lower();
    BigInteger upper = residuals.upper();
    return lower == null || upper == null ? null : lower.abs().max(upper.abs());
  }
}
