package org.tspagg.solver.tour.lp;

/** What the simplex method claims. */
public enum LpStatus {
  OPTIMAL,
  /** The objective passed the cutoff. */
  CUT_OFF,
  INFEASIBLE,
  UNBOUNDED,
  /** Numerical trouble. */
  FAILED,
  /** The budget is spent. */
  STOPPED
}
