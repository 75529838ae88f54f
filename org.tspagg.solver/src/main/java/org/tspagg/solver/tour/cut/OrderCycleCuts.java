package org.tspagg.solver.tour.cut;

import java.util.BitSet;
import java.util.List;
import org.tspagg.core.graph.Edge;
import org.tspagg.solver.tour.formulation.Columns;
import org.tspagg.solver.tour.formulation.Layer;

/**
 * Precedence cycle-breaking cuts of Balas, Fischetti and Pulleyblank. If a precedes b and c
 * precedes d, a set with a and d and another with b and c cannot each be passed in one stretch,
 * since each would come first. Unlike the other precedence cuts, these also cut off a tour mixed
 * with its reverse.
 */
final class OrderCycleCuts {
  private static final int MOST_PRECEDENCES = 40;

  private final Layer layer;
  private final Round round;
  private final SupportGraph graph;

  private OrderCycleCuts(Layer layer, Round round) {
    this.layer = layer;
    this.round = round;
    this.graph = round.point().graph(layer);
  }

  static void separate(Layer layer, Columns columns, Round round) {
    List<Edge> pairs =
        layer.precedences().stated().stream()
            .filter(pair -> columns.lower(layer.first() + pair.from()) > 0)
            .limit(MOST_PRECEDENCES)
            .toList();
    OrderCycleCuts cuts = new OrderCycleCuts(layer, round);
    for (int one = 1; one < pairs.size(); one++) {
      for (int other = 0; other < one; other++) {
        cuts.cut(pairs.get(one), pairs.get(other));
      }
    }
  }

  private void cut(Edge one, Edge other) {
    if (one.from() == other.from() || one.to() == other.to()) {
      return;
    }
    FlowNetwork network = graph.network();
    int[] first = {one.from(), other.to()};
    int[] second = {one.to(), other.from()};
    double crossing = network.flow(first, withDepot(second), 4);
    if (crossing < 4 - Round.WORTHWHILE) {
      int[] side = network.sourceSide();
      double needed = 6 - crossing - Round.WORTHWHILE;
      if (network.flow(second, withDepot(first), needed) < needed) {
        round.offer(
            round.writer().crossing(layer, side).crossing(layer, network.sourceSide()).atLeast(6));
      }
    }
  }

  private static BitSet withDepot(int[] nodes) {
    BitSet set = new BitSet();
    set.set(0);
    set.set(nodes[0]);
    set.set(nodes[1]);
    return set;
  }
}
