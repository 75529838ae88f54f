package org.tspagg.core.lattice;

import java.util.Arrays;

/**
 * The radii that find the most lattice points for a number of nodes, by the Gaussian heuristic. If
 * a point is worth a given number of nodes, a node is worth entering when the points expected below
 * it pay for the nodes expected there: a dynamic programme over levels and lengths gives the radii,
 * and bisection finds the worth that spends the nodes.
 */
final class Pruning {
  private static final int STEPS = 96;
  private static final int BISECTIONS = 9;
  private static final double GREATEST_LOG_WORTH = 48;

  /** For a height of 1, the children of a node that are so many steps of squared length longer. */
  private final double[] children = new double[STEPS + 1];

  private final Tree tree;
  private final double squaredRadius;

  /** By level, the most steps of squared length that a node may have. */
  private final int[] limits;

  Pruning(Tree tree, double squaredRadius) {
    this.tree = tree;
    this.squaredRadius = squaredRadius;
    this.limits = new int[tree.levels()];
    double step = squaredRadius / STEPS;
    for (int steps = 0; steps <= STEPS; steps++) {
      children[steps] =
          2 * (Math.sqrt((steps + 0.5) * step) - Math.sqrt(Math.max(0, steps - 0.5) * step));
    }
  }

  double[] squaredRadii(double nodes) {
    double low = 0;
    double high = GREATEST_LOG_WORTH;
    for (int round = 0; round < BISECTIONS; round++) {
      double middle = (low + high) / 2;
      setLimits(Math.exp(middle));
      if (expectedNodes() > nodes) {
        high = middle;
      } else {
        low = middle;
      }
    }
    setLimits(Math.exp(high));
    double[] radii = new double[limits.length];
    for (int level = 0; level < radii.length; level++) {
      radii[level] = squaredRadius * Math.min(1, (limits[level] + 0.5) / STEPS);
    }
    return radii;
  }

  private void setLimits(double worth) {
    double[] profit = new double[STEPS + 1];
    Arrays.fill(profit, worth);
    limits[0] = STEPS;
    for (int level = 1; level < limits.length; level++) {
      int limit = -1;
      for (int steps = 0; steps <= limits[level - 1] && limit == steps - 1; steps++) {
        double below = 0;
        for (int child = steps; child <= limits[level - 1]; child++) {
          below += children[child - steps] * profit[child];
        }
        profit[steps] = below / tree.height(level - 1) - 1;
        limit = profit[steps] > 0 ? steps : limit;
      }
      limits[level] = limit;
    }
  }

  private double expectedNodes() {
    double[] count = new double[STEPS + 1];
    count[0] = 1;
    double total = 0;
    for (int level = limits.length - 1; level >= 0; level--) {
      for (int steps = limits[level]; steps >= 0; steps--) {
        double sum = 0;
        for (int parent = 0; parent <= steps; parent++) {
          sum += children[steps - parent] * count[parent];
        }
        count[steps] = sum / tree.height(level);
        total += count[steps];
      }
    }
    return total;
  }
}
