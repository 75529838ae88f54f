package org.tspagg.solver.tour.linear;

/** An expression and the range that it must lie in; an end may be infinite. */
public record Constraint(Expression expression, double lower, double upper) {
  /** Equal for constraints that were built from the same parts. */
  public long fingerprint() {
    return Fingerprints.of(Fingerprints.of(expression.fingerprint(), lower), upper);
  }

  /** How far a value of the expression is outside the range; negative inside it. */
  public double violation(double value) {
    return Math.max(lower - value, value - upper);
  }
}
