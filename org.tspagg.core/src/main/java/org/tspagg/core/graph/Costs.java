package org.tspagg.core.graph;

/** The cost of each leg of a graph. Nodes count from 0. */
public sealed interface Costs permits PointCosts, MatrixCosts, ArcCosts {
  /** Stands for the cost of a leg that does not exist. */
  long MISSING = Long.MIN_VALUE;

  int size();

  /** The cost between two different nodes, or {@link #MISSING}. */
  long between(int from, int to);

  boolean isSymmetric();

  /** No leg costs less. */
  long floor();

  /** No leg costs more. */
  long ceiling();
}
