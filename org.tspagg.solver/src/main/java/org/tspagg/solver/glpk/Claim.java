package org.tspagg.solver.glpk;

/** What GLPK says of a search, before anyone decides whether to believe it. */
enum Claim {
  /** Nothing is better than the last point it gave, or there is no point at all. */
  EXHAUSTED,
  STOPPED,
  /** A relaxation was unbounded, or too hard for its arithmetic. */
  FAILED
}
