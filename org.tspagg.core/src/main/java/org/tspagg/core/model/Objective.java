package org.tspagg.core.model;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * The value to optimise: {@code (form + constant) / 10^scale}. Searches know only the cost, an
 * integer that is always minimised.
 */
public record Objective(Sense sense, LinearForm form, BigInteger constant, int scale) {
  /** Which way is better. */
  public enum Sense {
    MINIMIZE,
    MAXIMIZE
  }

  public static Objective minimize(LinearForm form) {
    return new Objective(Sense.MINIMIZE, form, BigInteger.ZERO, 0);
  }

  public static Objective maximize(LinearForm form) {
    return new Objective(Sense.MAXIMIZE, form, BigInteger.ZERO, 0);
  }

  public LinearForm costForm() {
    return sense == Sense.MINIMIZE ? form : form.negate();
  }

  /** The value that users see for a cost, or for a bound on the cost. */
  public BigDecimal valueOfCost(BigInteger cost) {
    return new BigDecimal((sense == Sense.MINIMIZE ? cost : cost.negate()).add(constant), scale);
  }
}
