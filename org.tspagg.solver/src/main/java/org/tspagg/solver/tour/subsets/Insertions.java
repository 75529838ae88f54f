package org.tspagg.solver.tour.subsets;

/**
 * A tour for each height of a stack of nodes, made by cheapest insertion from the one below. While
 * it is short enough, no lower bound need be tried.
 */
final class Insertions {
  private final long[][] costs;

  /** The tour of so many nodes, with the depot at both ends. */
  private final int[][] tours;

  private final long[] lengths;

  Insertions(long[][] costs) {
    this.costs = costs;
    tours = new int[costs.length + 1][costs.length + 1];
    lengths = new long[costs.length + 1];
  }

  /** Puts a node on the tour of {@code size} nodes, and returns the new length. */
  long insert(int size, int node) {
    int[] tour = tours[size];
    int after = 0;
    long least = Long.MAX_VALUE;
    for (int stop = 0; stop < size; stop++) {
      long[] from = costs[tour[stop]];
      long detour = from[node] + costs[node][tour[stop + 1]] - from[tour[stop + 1]];
      after = detour < least ? stop : after;
      least = Math.min(least, detour);
    }
    System.arraycopy(tour, 0, tours[size + 1], 0, after + 1);
    System.arraycopy(tour, after + 1, tours[size + 1], after + 2, size - after);
    tours[size + 1][after + 1] = node;
    lengths[size + 1] = lengths[size] + least;
    return lengths[size + 1];
  }
}
