package org.tspagg.solver.tour.subsets;

import java.util.stream.IntStream;

/**
 * Leg costs under Held and Karp's penalties, and a bound on the path that finishes a tour: a
 * spanning tree of the nodes still to visit, and a leg home.
 */
final class RestBound {
  private final long[][] arcs;
  private final long[][] edges;
  private final long[] home;
  private final long penalties;
  private final int[] outside;
  private final long[] distance;

  RestBound(long[][] costs) {
    int size = costs.length;
    SetBound ascent = new SetBound(costs, false);
    ascent.ascend(IntStream.range(0, size).toArray());
    arcs = new long[size][size];
    edges = new long[size][size];
    home = new long[size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        arcs[from][to] = ascent.arc(from, to);
        edges[from][to] = Math.min(ascent.arc(from, to), ascent.arc(to, from));
      }
      home[from] = arcs[from][0];
    }
    penalties = ascent.totalPenalty();
    outside = new int[size];
    distance = new long[size];
  }

  long arc(int from, int to) {
    return arcs[from][to];
  }

  /** What a tour of this length costs under the penalties. */
  long penalised(long length) {
    return SetBound.FINENESS * length + penalties;
  }

  /** The least length of a tour that costs at least this under the penalties. */
  long length(long penalised) {
    return -Math.floorDiv(penalties - penalised, SetBound.FINENESS);
  }

  /** The cheapest leg from a node to one of these, which must not be none. */
  long cheapest(int from, long heads) {
    long least = Long.MAX_VALUE;
    for (long rest = heads; rest != 0; rest &= rest - 1) {
      least = Math.min(least, arcs[from][Long.numberOfTrailingZeros(rest)]);
    }
    return least;
  }

  /**
   * For a path that starts at any of these nodes, which must not be none, passes all and goes home.
   */
  long through(long nodes) {
    int count = 0;
    long total = Long.MAX_VALUE;
    for (long rest = nodes; rest != 0; rest &= rest - 1) {
      outside[count] = Long.numberOfTrailingZeros(rest);
      total = Math.min(total, home[outside[count]]);
      distance[count++] = Long.MAX_VALUE;
    }
    long[] fromNewest = edges[outside[--count]];
    while (count > 0) {
      int best = 0;
      long least = Long.MAX_VALUE;
      for (int index = 0; index < count; index++) {
        long cost = Math.min(distance[index], fromNewest[outside[index]]);
        distance[index] = cost;
        best = cost < least ? index : best;
        least = Math.min(least, cost);
      }
      total += least;
      fromNewest = edges[outside[best]];
      outside[best] = outside[--count];
      distance[best] = distance[count];
    }
    return total;
  }
}
