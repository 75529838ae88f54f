package org.tspagg.solver.tour.subsets;

import org.tspagg.core.graph.Costs;
import org.tspagg.core.graph.Graph;

/** Tables of leg costs for a small graph without negative costs. */
final class Distances {
  /** Stands for a missing leg. Any cost will do for a lower bound, and this is above real ones. */
  static final long FAR = 1L << 44;

  private Distances() {}

  static long[][] direct(Graph graph) {
    long[][] costs = new long[graph.size()][graph.size()];
    for (int from = 0; from < costs.length; from++) {
      for (int to = 0; to < costs.length; to++) {
        costs[from][to] = graph.cost(from, to) == Costs.MISSING ? FAR : graph.cost(from, to);
      }
    }
    return costs;
  }

  /** Floyd and Warshall's shortest paths, under which no tour gets shorter by visiting more. */
  static long[][] shortest(Graph graph) {
    long[][] costs = direct(graph);
    for (int via = 0; via < costs.length; via++) {
      for (long[] from : costs) {
        for (int to = 0; to < costs.length; to++) {
          from[to] = Math.min(from[to], from[via] + costs[via][to]);
        }
      }
    }
    return costs;
  }
}
