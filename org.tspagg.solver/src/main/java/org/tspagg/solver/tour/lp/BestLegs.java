package org.tspagg.solver.tour.lp;

import java.util.HashSet;
import java.util.Set;
import org.tspagg.solver.tour.linear.Legs;

/** Keeps, for each node, the few legs at it with the lowest scores. */
final class BestLegs {
  private final int nodeCount;
  private final int perNode;
  private final double[] scores;
  private final int[] tails;
  private final int[] heads;
  private final double[] costs;
  private final int[] counts;

  BestLegs(int nodeCount, int perNode) {
    this.nodeCount = nodeCount;
    this.perNode = perNode;
    this.scores = new double[2 * nodeCount * perNode];
    this.tails = new int[scores.length];
    this.heads = new int[scores.length];
    this.costs = new double[scores.length];
    this.counts = new int[2 * nodeCount];
  }

  /** Arcs compete apart as legs that leave a node and as legs that enter one. */
  void offer(Legs legs, int leg, boolean directed, double score) {
    insert(legs.from(leg), legs, leg, score);
    insert(legs.to(leg) + (directed ? nodeCount : 0), legs, leg, score);
  }

  private void insert(int list, Legs legs, int leg, double score) {
    int first = list * perNode;
    if (counts[list] == perNode && score >= scores[first + perNode - 1]) {
      return;
    }
    counts[list] = Math.min(perNode, counts[list] + 1);
    int place = first + counts[list] - 1;
    for (; place > first && scores[place - 1] > score; place--) {
      set(place, scores[place - 1], tails[place - 1], heads[place - 1], costs[place - 1]);
    }
    set(place, score, legs.from(leg), legs.to(leg), legs.cost(leg));
  }

  private void set(int place, double score, int tail, int head, double cost) {
    scores[place] = score;
    tails[place] = tail;
    heads[place] = head;
    costs[place] = cost;
  }

  Legs legs() {
    return legsWith(new Legs(nodeCount));
  }

  /** The legs kept and those given, each once. */
  Legs legsWith(Legs given) {
    Legs legs = new Legs(nodeCount);
    Set<Long> seen = new HashSet<>();
    for (int leg = 0; leg < given.size(); leg++) {
      if (seen.add((long) given.from(leg) * nodeCount + given.to(leg))) {
        legs.add(given, leg);
      }
    }
    for (int list = 0; list < counts.length; list++) {
      for (int place = list * perNode; place < list * perNode + counts[list]; place++) {
        if (seen.add((long) tails[place] * nodeCount + heads[place])) {
          legs.add(tails[place], heads[place], costs[place]);
        }
      }
    }
    return legs;
  }
}
