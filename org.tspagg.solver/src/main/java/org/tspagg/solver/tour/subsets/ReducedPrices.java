package org.tspagg.solver.tour.subsets;

import java.util.Arrays;
import java.util.List;
import org.tspagg.solver.tour.subsets.VisitRows.Limit;

/**
 * Moves multiples of the equations into the prices of visits. A set that solves them costs what it
 * did, but the sum of the negative prices becomes about as good a bound as a linear program's.
 */
final class ReducedPrices {
  private static final int STEPS = 1500;
  private static final double SLOWING = 0.995;

  /** Keeps every sum of products within a long. */
  private static final double LARGEST_PRODUCT = 0x1p52;

  private ReducedPrices() {}

  /** Node 0 is in every set, and takes the constant. Any multipliers give right prices. */
  static long[] of(long[] prices, List<Limit> equations) {
    long[] reduced = prices.clone();
    double[] multipliers = multipliers(prices, equations);
    for (int row = 0; row < multipliers.length; row++) {
      Limit equation = equations.get(row);
      double size = Math.max(Math.abs((double) equation.most), largest(equation.weights));
      if (Math.abs(multipliers[row]) * size * multipliers.length < LARGEST_PRODUCT) {
        long multiplier = (long) multipliers[row];
        Arrays.setAll(reduced, node -> reduced[node] - multiplier * equation.weights[node]);
        reduced[0] += multiplier * equation.most;
      }
    }
    return reduced;
  }

  /** A subgradient ascent, with each equation scaled to weights of at most 1. */
  private static double[] multipliers(long[] prices, List<Limit> equations) {
    double[] multipliers = new double[equations.size()];
    double[] sizes =
        equations.stream().mapToDouble(it -> Math.max(1, largest(it.weights))).toArray();
    double stride = largest(prices) / 4;
    for (int step = 0; step < STEPS && stride > 0; step++, stride *= SLOWING) {
      double[] missing = missing(prices, equations, multipliers);
      Arrays.setAll(missing, row -> missing[row] / sizes[row]);
      double norm = Math.max(1, Math.sqrt(Arrays.stream(missing).map(it -> it * it).sum()));
      for (int row = 0; row < missing.length; row++) {
        multipliers[row] += stride * missing[row] / norm / sizes[row];
      }
    }
    return multipliers;
  }

  /** What each equation lacks when just the nodes of negative price are taken. */
  private static double[] missing(long[] prices, List<Limit> equations, double[] multipliers) {
    double[] missing = equations.stream().mapToDouble(equation -> (double) equation.most).toArray();
    for (int node = 0; node < prices.length; node++) {
      double price = (double) prices[node];
      for (int row = 0; row < missing.length; row++) {
        price -= multipliers[row] * (double) equations.get(row).weights[node];
      }
      for (int row = 0; row < missing.length && (node == 0 || price < 0); row++) {
        missing[row] -= (double) equations.get(row).weights[node];
      }
    }
    return missing;
  }

  private static double largest(long[] numbers) {
    return (double) Arrays.stream(numbers).map(Math::abs).max().orElse(0);
  }
}
