package org.tspagg.core.solution;

import java.util.Locale;

/** What a solve established. */
public enum Status {
  OPTIMAL,
  /** There is no objective, or the search stopped with a solution. */
  FEASIBLE,
  INFEASIBLE,
  UNBOUNDED,
  UNKNOWN;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
