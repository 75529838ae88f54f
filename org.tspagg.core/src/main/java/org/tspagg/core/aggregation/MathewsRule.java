package org.tspagg.core.aggregation;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import org.tspagg.core.model.LinearForm;

/**
 * The paper's rule for two non-negative equations: e1 + λ e2, λ from the ratios of coefficients.
 */
final class MathewsRule {
  private MathewsRule() {}

  static Equation merge(Equation first, Equation second) {
    if (!first.isNonNegative() || !second.isNonNegative()) {
      return RangeRule.merge(first, second);
    }
    return covers(second, first)
        ? mergeCovered(first, second)
        : mergeCovered(first.plus(ONE, second, ONE), first.plus(ONE, second, TWO));
  }

  private static boolean covers(Equation second, Equation first) {
    for (int term = 0; term < first.form().size(); term++) {
      int variable = first.form().variable(term);
      if (!first.domain().get(variable).isFixed()
          && second.form().coefficientOf(variable).signum() == 0) {
        return false;
      }
    }
    return true;
  }

  private static Equation mergeCovered(Equation first, Equation second) {
    LinearForm form = first.form();
    BigInteger reach = ZERO;
    for (int term = 0; term < form.size(); term++) {
      if (!first.domain().get(form.variable(term)).isFixed()) {
        BigInteger under = second.form().coefficientOf(form.variable(term));
        reach = reach.max(second.depth().multiply(form.coefficient(term)).divide(under));
      }
    }
    // A negative right-hand side, which the paper does not consider, needs that much more.
    BigInteger lambda = reach.subtract(first.depth().min(ZERO)).max(first.depth()).add(ONE);
    return first.plus(ONE, second, lambda);
  }
}
