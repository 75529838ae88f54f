package org.tspagg.solver.tour.cut;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Moves single nodes into and out of a comb's sets so that less crosses them, as Applegate, Bixby,
 * Chvátal and Cook tighten cuts. Each set in turn takes its best moves, even if they gain nothing,
 * and then goes back to the best state that it saw.
 */
final class CombTightening {
  private static final int HANDLE = -1;
  private static final int NO_TOOTH = -1;
  private static final int PATIENCE = 12;
  private static final double WORST_MOVE = 0.6;

  private final SupportGraph graph;
  private final boolean[] inHandle;
  private final int[] toothOf;
  private final double[] attachment;
  private final int[] seenIn;
  private final int[] movedIn;
  private final int[] seen;
  private final int[] frontier;
  private final boolean[] inFrontier;
  private final int[] moves;
  private int seenCount;
  private int frontierSize;
  private int pass;

  /** For each tooth, how many of its nodes are outside the handle and how many inside. */
  private int[][] parts = new int[0][];

  /** The weight that crosses the set that was last improved. */
  private double crossing;

  /** The graph must not be shrunk. */
  CombTightening(SupportGraph graph) {
    this.graph = graph;
    this.inHandle = new boolean[graph.size()];
    this.toothOf = new int[graph.size()];
    this.attachment = new double[graph.size()];
    this.seenIn = new int[graph.size()];
    this.movedIn = new int[graph.size()];
    this.seen = new int[graph.size()];
    this.frontier = new int[graph.size()];
    this.inFrontier = new boolean[graph.size()];
    this.moves = new int[graph.size()];
  }

  /** The tightened comb, or null if it would not be violated even by a point that visits all. */
  @Nullable Comb tighten(Comb comb) {
    int[] handle = comb.handle();
    int[][] teeth = comb.teeth().clone();
    load(handle, teeth);
    double total = Double.POSITIVE_INFINITY;
    for (double before = total; ; before = total) {
      total = 0;
      for (int tooth = 0; tooth < teeth.length; tooth++) {
        teeth[tooth] = improve(tooth, teeth[tooth]);
        total += crossing;
      }
      handle = improve(HANDLE, handle);
      total += crossing;
      if (total > before - Point.TOLERANCE || total > 3 * teeth.length + 1.5) {
        break;
      }
    }
    return total < 3 * teeth.length + 1 - Round.WORTHWHILE
        ? new Comb(comb.layer(), handle, teeth)
        : null;
  }

  private void load(int[] handle, int[][] teeth) {
    Arrays.fill(inHandle, false);
    Arrays.fill(toothOf, NO_TOOTH);
    parts = new int[teeth.length][2];
    for (int node : handle) {
      inHandle[node] = true;
    }
    for (int tooth = 0; tooth < teeth.length; tooth++) {
      for (int node : teeth[tooth]) {
        toothOf[node] = tooth;
        parts[tooth][side(node)]++;
      }
    }
  }

  private int[] improve(int set, int[] members) {
    start(members);
    double change = 0;
    double bestChange = 0;
    int bestCount = 0;
    int count = 0;
    for (int node = bestMove(set);
        node >= 0 && count < bestCount + PATIENCE;
        node = bestMove(set)) {
      change += cost(set, node);
      flip(set, node);
      attach(node, holds(set, node) ? 1 : -1);
      movedIn[node] = pass;
      moves[count++] = node;
      if (change < bestChange - Point.TOLERANCE) {
        bestChange = change;
        bestCount = count;
      }
    }
    while (count > bestCount) {
      flip(set, moves[--count]);
    }
    crossing += bestChange;
    return bestCount == 0
        ? members
        : Arrays.stream(seen, 0, seenCount).filter(node -> holds(set, node)).toArray();
  }

  private void start(int[] members) {
    pass++;
    seenCount = 0;
    while (frontierSize > 0) {
      inFrontier[frontier[--frontierSize]] = false;
    }
    for (int node : members) {
      notice(node);
      attach(node, 1);
    }
    crossing = 0;
    for (int node : members) {
      crossing += graph.degree(node) - attachment[node];
    }
  }

  private void attach(int node, int sign) {
    for (int slot = graph.firstSlot(node); slot < graph.firstSlot(node + 1); slot++) {
      notice(graph.neighbour(slot));
      attachment[graph.neighbour(slot)] += sign * graph.weight(slot);
    }
  }

  private void notice(int node) {
    if (seenIn[node] != pass) {
      seenIn[node] = pass;
      attachment[node] = 0;
      seen[seenCount++] = node;
    }
    if (!inFrontier[node]) {
      inFrontier[node] = true;
      frontier[frontierSize++] = node;
    }
  }

  /** Scans the frontier, from which costly nodes drop until a neighbour moves. */
  private int bestMove(int set) {
    int best = -1;
    double least = WORST_MOVE;
    for (int index = frontierSize - 1; index >= 0; index--) {
      int node = frontier[index];
      double cost = cost(set, node);
      if (cost >= WORST_MOVE || movedIn[node] == pass) {
        inFrontier[node] = false;
        frontier[index] = frontier[--frontierSize];
      } else if (cost < least - Point.TOLERANCE && mayFlip(set, node)) {
        least = cost;
        best = node;
      }
    }
    return best;
  }

  private double cost(int set, int node) {
    double joining = graph.degree(node) - 2 * attachment[node];
    return holds(set, node) ? -joining : joining;
  }

  private boolean holds(int set, int node) {
    return set == HANDLE ? inHandle[node] : toothOf[node] == set;
  }

  private boolean mayFlip(int set, int node) {
    int tooth = toothOf[node];
    return tooth == NO_TOOTH || ((set == HANDLE || set == tooth) && parts[tooth][side(node)] > 1);
  }

  private void flip(int set, int node) {
    count(node, -1);
    if (set == HANDLE) {
      inHandle[node] = !inHandle[node];
    } else {
      toothOf[node] = toothOf[node] == set ? NO_TOOTH : set;
    }
    count(node, 1);
  }

  private void count(int node, int change) {
    if (toothOf[node] != NO_TOOTH) {
      parts[toothOf[node]][side(node)] += change;
    }
  }

  private int side(int node) {
    return inHandle[node] ? 1 : 0;
  }
}
