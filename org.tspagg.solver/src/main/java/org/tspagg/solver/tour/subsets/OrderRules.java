package org.tspagg.solver.tour.subsets;

import java.math.BigInteger;
import java.util.Arrays;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.Role;
import org.tspagg.core.model.Variable;
import org.tspagg.solver.tour.formulation.Formulation;
import org.tspagg.solver.tour.formulation.Layer;

/**
 * The rules of a tour of all nodes that a path from the depot can obey step by step: precedences,
 * bounds on positions, and forced and forbidden legs. Sets of nodes are bit masks.
 */
final class OrderRules {
  private final long[] before;
  private final long[] allowedAt;
  private final long[] dueBy;
  private final long[][] costs;

  OrderRules(Formulation formulation) {
    Layer layer = formulation.layers().ofTour(0);
    int size = layer.size();
    before = new long[size];
    allowedAt = new long[size + 1];
    dueBy = new long[size + 1];
    costs = new long[size][size];
    Arrays.fill(allowedAt, -1L);
    for (int node = 0; node < size; node++) {
      before[node] =
          layer.precedences().before(node).stream().mapToLong(other -> 1L << other).sum();
      for (int to = 0; to < size; to++) {
        costs[node][to] = layer.hasLeg(node, to) ? layer.graph().cost(node, to) : Distances.FAR;
      }
    }
    for (Variable variable : formulation.model().variables()) {
      if (variable.role() instanceof Role.Position position) {
        confine(position.node(), variable.bounds());
      } else if (variable.role() instanceof Role.Uses uses
          && !variable.bounds().contains(BigInteger.ZERO)) {
        force(uses.from(), uses.to());
      }
    }
  }

  private void confine(int node, Bounds positions) {
    boolean allowedLater = false;
    for (int position = allowedAt.length - 1; position >= 1; position--) {
      dueBy[position] |= allowedLater ? 0 : 1L << node;
      if (positions.contains(BigInteger.valueOf(position))) {
        allowedLater = true;
      } else {
        allowedAt[position] &= ~(1L << node);
      }
    }
  }

  private void force(int from, int to) {
    for (int other = 0; other < costs.length; other++) {
      costs[from][other] = other == to ? costs[from][other] : Distances.FAR;
      costs[other][to] = other == from ? costs[other][to] : Distances.FAR;
    }
  }

  /** {@link Distances#FAR} for a leg that no tour may take. */
  long[][] costs() {
    return costs;
  }

  /** The nodes that may follow a path through these. */
  long next(long visited) {
    int position = Long.bitCount(visited) + 1;
    long overdue = dueBy[position] & ~visited;
    long open = allowedAt[position] & ~visited & -1L >>> (Long.SIZE - before.length);
    if (overdue != 0) {
      open &= Long.bitCount(overdue) == 1 ? overdue : 0;
    }
    for (long rest = open; rest != 0; rest &= rest - 1) {
      if ((before[Long.numberOfTrailingZeros(rest)] & ~visited) != 0) {
        open &= ~Long.lowestOneBit(rest);
      }
    }
    return open;
  }
}
