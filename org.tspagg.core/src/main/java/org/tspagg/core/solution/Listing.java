package org.tspagg.core.solution;

/** What is known of the solutions beyond those listed. */
public enum Listing {
  /** No list was asked for. */
  NONE,
  /** Every solution was listed. */
  COMPLETE,
  /** The count or the time ran out; there may be more. */
  PARTIAL,
  /** There are infinitely many, by proof. */
  INFINITE
}
