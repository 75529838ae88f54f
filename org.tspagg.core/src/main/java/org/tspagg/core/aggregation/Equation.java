package org.tspagg.core.aggregation;

import java.math.BigInteger;
import java.util.List;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.LinearForm;

/**
 * A weighted sum of selected rows. Its residual at a point is {@code form - rhs}.
 *
 * @param multipliers the weight of each selected row, by its place in the selection
 * @param residuals the least and greatest residual over the domain
 */
record Equation(
    LinearForm form,
    BigInteger rhs,
    LinearForm multipliers,
    List<Bounds> domain,
    Bounds residuals) {

  static Equation of(LinearForm form, BigInteger rhs, LinearForm multipliers, List<Bounds> domain) {
    Bounds residuals = form.range(domain::get).plus(Bounds.exactly(rhs.negate()));
    return new Equation(form, rhs, multipliers, domain, residuals);
  }

  static Equation sum(List<Equation> equations, List<BigInteger> weights) {
    LinearForm.Builder form = LinearForm.builder();
    LinearForm.Builder multipliers = LinearForm.builder();
    BigInteger rhs = BigInteger.ZERO;
    for (int index = 0; index < equations.size(); index++) {
      Equation equation = equations.get(index);
      form.add(equation.form, weights.get(index));
      multipliers.add(equation.multipliers, weights.get(index));
      rhs = rhs.add(equation.rhs.multiply(weights.get(index)));
    }
    return of(form.build(), rhs, multipliers.build(), equations.get(0).domain);
  }

  Equation plus(BigInteger ownWeight, Equation other, BigInteger otherWeight) {
    return sum(List.of(this, other), List.of(ownWeight, otherWeight));
  }

  Equation negate() {
    return of(form.negate(), rhs.negate(), multipliers.negate(), domain);
  }

  boolean hasFloor() {
    return residuals.lower() != null;
  }

  /**
   * How far the residual can fall below 0. It is the right-hand side, where coefficients and
   * variables are non-negative.
   */
  BigInteger depth() {
    BigInteger least = residuals.lower();
    if (least == null) {
      throw new IllegalStateException("the residual has no floor");
    }
    return least.negate();
  }

  /** Whether each term is least where its variable is at its lower bound, or failing one, upper. */
  boolean isNonNegative() {
    for (int term = 0; term < form.size(); term++) {
      Bounds bounds = domain.get(form.variable(term));
      int rising = bounds.lower() != null ? 1 : bounds.upper() != null ? -1 : 0;
      if (!bounds.isFixed() && form.coefficient(term).signum() != rising) {
        return false;
      }
    }
    return true;
  }

  /** The one with the smaller largest coefficient, then the smaller right-hand side; else this. */
  Equation orSmaller(Equation other) {
    int order = other.form.largestCoefficient().compareTo(form.largestCoefficient());
    return (order != 0 ? order : other.rhs.abs().compareTo(rhs.abs())) < 0 ? other : this;
  }
}
