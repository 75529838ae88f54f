package org.tspagg.core.analysis;

/** What a test proved about a set of rows. */
public enum Feasibility {
  FEASIBLE,
  INFEASIBLE,
  UNKNOWN
}
