package org.tspagg.core.analysis;

/** The kinds of finding. Every error is a proof that the model has no solution. */
public enum Code {
  GCD("infeasible.gcd"),
  FROBENIUS("infeasible.frobenius"),
  BOUNDS("infeasible.bounds"),
  CONFLICT("infeasible.conflict"),
  TOUR("infeasible.tour"),
  ALWAYS_TRUE("redundant.bounds"),
  DUPLICATE("redundant.duplicate"),
  DOMINATED("redundant.dominated");

  private final String id;

  Code(String id) {
    this.id = id;
  }

  /** The diagnostic code that users see. */
  public String id() {
    return id;
  }

  /** Otherwise a warning. */
  public boolean isError() {
    return id.startsWith("infeasible.");
  }
}
