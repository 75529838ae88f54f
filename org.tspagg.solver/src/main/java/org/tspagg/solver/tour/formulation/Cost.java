package org.tspagg.solver.tour.formulation;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.tspagg.core.model.LinearForm;
import org.tspagg.solver.tour.linear.Expression;

/** A model's cost as the linear program sees it: divided by its gcd, and scaled. */
public final class Cost {
  private static final int BITS = 12;

  private final BigInteger step;
  private final Scale scale;
  private final Expression expression;

  /** If not, the expression is 0 and says nothing about the cost. */
  private final boolean represented;

  Cost(Translator translator) {
    LinearForm form = translator.model().costForm();
    step = form.gcd().max(BigInteger.ONE);
    scale = translator.scale(form.dividedBy(step), BITS);
    represented = translator.represents(form.dividedBy(step), scale);
    expression = translator.expression(represented ? form.dividedBy(step) : LinearForm.ZERO, scale);
  }

  public Expression expression() {
    return expression;
  }

  /** The least difference between two costs, as scaled. */
  public double unit() {
    return scale.of(BigInteger.ONE);
  }

  /** No solution that costs less than {@code best} has a scaled cost above this. */
  public double cutoff(@Nullable BigInteger best) {
    if (best == null || !represented) {
      return Double.POSITIVE_INFINITY;
    }
    double next = scale.of(best.divide(step).subtract(BigInteger.ONE));
    return Math.max(
        -Double.MAX_VALUE, next + 4 * Math.ulp(Math.min(Math.abs(next), Double.MAX_VALUE)));
  }

  /**
   * The least cost of a solution whose scaled cost is at least this bound; null if none follows.
   */
  public @Nullable BigInteger atLeast(double bound) {
    return represented && Double.isFinite(bound) ? scale.ceiling(bound).multiply(step) : null;
  }
}
