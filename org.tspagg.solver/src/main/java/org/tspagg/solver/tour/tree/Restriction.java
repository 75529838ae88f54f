package org.tspagg.solver.tour.tree;

import org.tspagg.solver.tour.linear.Constraint;

/** What a branch adds to its parent. */
sealed interface Restriction {
  record Range(int column, double lower, double upper) implements Restriction {}

  record Extra(Constraint row) implements Restriction {}
}
