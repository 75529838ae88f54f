package org.tspagg.solver.tour.subsets;

import java.util.Arrays;

/**
 * Held and Karp's bound on a tour through a few given nodes, for millions of similar sets in a row:
 * it allocates nothing, and keeps its penalties from one set to the next. A leg is charged a
 * penalty for leaving one node and for entering another, and a 1-tree takes each edge in its
 * cheaper direction. All sums are exact.
 */
final class SetBound {
  /** Costs are multiplied by this, so that whole penalties are fine enough. */
  static final int FINENESS = 64;

  private static final long LARGEST_PENALTY = 1L << 50;
  private static final int NODE_BITS = 7;
  private static final long NODE_MASK = (1 << NODE_BITS) - 1;
  private static final long UNREACHED = 1L << 61;

  private final long[][] costs;
  private final boolean symmetric;

  private final long[] leaving;
  private final long[] entering;
  private final int[] left;
  private final int[] entered;
  private final int[] outside;

  private final long[] distance;

  /** Costs must be under 2^45 in size, on at most 128 nodes. */
  SetBound(long[][] costs, boolean symmetric) {
    int size = costs.length;
    this.costs = new long[size][];
    Arrays.setAll(
        this.costs, from -> Arrays.stream(costs[from]).map(cost -> FINENESS * cost).toArray());
    this.symmetric = symmetric;

    this.leaving = new long[size];
    this.entering = new long[size];
    this.left = new int[size];
    this.entered = new int[size];
    this.outside = new int[size];

    this.distance = new long[size];
  }

  /**
   * Whether so many steps prove every tour through the first nodes listed longer than the limit.
   */
  boolean exceeds(int[] nodes, int count, long limit, int steps) {
    if (count < 3) {
      long thereAndBack = count < 2 ? 0 : costs[nodes[0]][nodes[1]] + costs[nodes[1]][nodes[0]];
      return thereAndBack / FINENESS > limit;
    }
    if (limit >= 1L << 54) {
      return false;
    }
    for (int step = 0; step < steps; step++) {
      long shortfall = FINENESS * limit - oneTree(nodes, count);
      if (shortfall < 0) {
        return true;
      }
      if (!adjust(nodes, count, shortfall + FINENESS * (1 + Math.abs(limit) / (50 + 10L * step)))) {
        return false;
      }
    }
    return false;
  }

  /** Brings the penalties near their best for these nodes, of which there must be three or more. */
  void ascend(int[] nodes) {
    long typical = FINENESS;
    for (int node : nodes) {
      typical += Math.abs(edge(node, cheapestFrom(node, nodes, nodes.length, node)));
    }
    for (double aim = typical / 4.0; aim > typical / 1e4; aim *= 0.985) {
      oneTree(nodes, nodes.length);
      if (!adjust(nodes, nodes.length, (long) aim)) {
        return;
      }
    }
  }

  /** Prim's tree on all nodes but the first, and the first's two cheapest edges. */
  private long oneTree(int[] nodes, int count) {
    long total = 0;
    for (int index = 0; index < count; index++) {
      int node = nodes[index];
      left[node] = 0;
      entered[node] = 0;
      total -= leaving[node] + entering[node];
      outside[index] = node;
      distance[index] = UNREACHED;
    }
    int newest = nodes[count - 1];
    for (int last = count - 2; last >= 1; last--) {
      int best = relax(newest, last);
      newest = outside[best];
      total += take((int) (distance[best] & NODE_MASK), newest);
      outside[best] = outside[last];
      distance[best] = distance[last];
    }
    int one = cheapestFrom(nodes[0], nodes, count, -1);
    return total + take(nodes[0], one) + take(nodes[0], cheapestFrom(nodes[0], nodes, count, one));
  }

  /**
   * Lowers the distances of the nodes outside the tree, and returns the index of the nearest. A
   * node or an index rides in the low bits of each cost, so that nothing branches.
   */
  private int relax(int newest, int last) {
    long[] row = costs[newest];
    long penalty = leaving[newest];
    long best = UNREACHED;
    for (int index = 1; index <= last; index++) {
      int node = outside[index];
      long cost = row[node] + penalty + entering[node];
      if (!symmetric) {
        cost = lesser(cost, arc(node, newest));
      }
      long nearest = lesser(distance[index], (cost << NODE_BITS) | newest);
      distance[index] = nearest;
      best = lesser(best, (nearest & ~NODE_MASK) | index);
    }
    return (int) (best & NODE_MASK);
  }

  private static long lesser(long one, long other) {
    return other + ((one - other) & ((one - other) >> 63));
  }

  /** The nearest of the nodes after the first. */
  private int cheapestFrom(int node, int[] nodes, int count, int except) {
    int best = -1;
    long least = Long.MAX_VALUE;
    for (int index = 1; index < count; index++) {
      long cost = edge(node, nodes[index]);
      if (cost < least && nodes[index] != except) {
        least = cost;
        best = nodes[index];
      }
    }
    return best;
  }

  private long edge(int one, int other) {
    return symmetric ? arc(one, other) : Math.min(arc(one, other), arc(other, one));
  }

  /** The sum of all penalties, which every tour of all nodes pays. */
  long totalPenalty() {
    return Arrays.stream(leaving).sum() + Arrays.stream(entering).sum();
  }

  /** The cost of a leg times {@link #FINENESS}, with its penalties. */
  long arc(int from, int to) {
    return costs[from][to] + leaving[from] + entering[to];
  }

  private long take(int one, int other) {
    boolean forward = arc(one, other) <= arc(other, one);
    left[forward ? one : other]++;
    entered[forward ? other : one]++;
    return edge(one, other);
  }

  /** A subgradient step that aims to gain so much; false if the 1-tree is a tour. */
  private boolean adjust(int[] nodes, int count, long aim) {
    long norm = 0;
    for (int index = 0; index < count; index++) {
      long out = excess(nodes[index], left);
      long in = excess(nodes[index], entered);
      norm += out * out + in * in;
    }
    if (norm == 0) {
      return false;
    }
    long step = Math.min(LARGEST_PENALTY, 2 * (aim / norm) + 1);
    for (int index = 0; index < count; index++) {
      int node = nodes[index];
      leaving[node] = clamped(leaving[node] + step * excess(node, left));
      entering[node] = clamped(entering[node] + step * excess(node, entered));
    }
    return true;
  }

  /** Twice the surplus of legs at a node. Without directions, both kinds share it equally. */
  private int excess(int node, int[] legs) {
    return symmetric ? left[node] + entered[node] - 2 : 2 * (legs[node] - 1);
  }

  private long clamped(long penalty) {
    return Math.max(-LARGEST_PENALTY, Math.min(LARGEST_PENALTY, penalty));
  }
}
