package org.tspagg.solver.tour.cut;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.tspagg.solver.tour.formulation.Layer;

/**
 * Exact separation of generalised subtour cuts: a set without the depot is crossed at least twice
 * if any of its nodes is visited. The support is shrunk after Padberg and Rinaldi; then each
 * vertex, most visited first, sends a flow to the depot and the vertices before it.
 */
final class SubtourCuts {
  private final Layer layer;
  private final Round round;

  private SubtourCuts(Layer layer, Round round) {
    this.layer = layer;
    this.round = round;
  }

  static void separate(Layer layer, Round round) {
    SubtourCuts cuts = new SubtourCuts(layer, round);
    SupportGraph graph = round.point().graph(layer);
    cuts.cutHeavyEdges(graph);
    cuts.cutByFlows(cuts.shrinkFully(graph));
  }

  /** An edge away from the depot is used no more than either end is visited. */
  private void cutHeavyEdges(SupportGraph graph) {
    for (int node = 1; node < graph.size(); node++) {
      for (int slot = graph.firstSlot(node); slot < graph.firstSlot(node + 1); slot++) {
        int other = graph.neighbour(slot);
        if (other > node
            && graph.weight(slot)
                > Math.min(graph.visit(node), graph.visit(other)) + Round.WORTHWHILE) {
          offer(graph, graph.visit(node) > graph.visit(other) ? node : other, node, other);
        }
      }
    }
  }

  private SupportGraph shrinkFully(SupportGraph whole) {
    SupportGraph graph = whole;
    for (int before = Integer.MAX_VALUE; graph.size() < before; ) {
      before = graph.size();
      graph = graph.shrink(matchBoundVertices(graph));
      for (int vertex = 1; vertex < graph.size(); vertex++) {
        if (isShort(graph, vertex)) {
          offer(graph, vertex, vertex);
        }
      }
    }
    return graph;
  }

  private static boolean isShort(SupportGraph graph, int vertex) {
    return graph.degree(vertex) < 2 * graph.visit(vertex) - Round.WORTHWHILE;
  }

  private static int[] matchBoundVertices(SupportGraph graph) {
    int[] leader = graph.ownLeaders();
    boolean[] matched = new boolean[graph.size()];
    matched[0] = true;
    for (int vertex = 1; vertex < graph.size(); vertex++) {
      for (int slot = graph.firstSlot(vertex); slot < graph.firstSlot(vertex + 1); slot++) {
        int other = graph.neighbour(slot);
        if (!matched[vertex] && !matched[other] && graph.binds(vertex, slot)) {
          matched[vertex] = true;
          matched[other] = true;
          leader[other] = vertex;
        }
      }
    }
    return leader;
  }

  private void cutByFlows(SupportGraph graph) {
    FlowNetwork network = graph.network();
    List<Integer> sources = new ArrayList<>();
    for (int vertex = 1; vertex < graph.size(); vertex++) {
      if (graph.visit(vertex) > Round.WORTHWHILE) {
        sources.add(vertex);
      }
    }
    sources.sort(Comparator.comparingDouble(vertex -> -graph.visit(vertex)));
    BitSet sinks = new BitSet();

    sinks.set(0);
    for (int source : sources) {
      double needed = 2 * graph.visit(source) - Round.WORTHWHILE;
      if (network.flow(new int[] {source}, sinks, needed) < needed) {
        offer(graph, source, network.sourceSide());
      }
      sinks.set(source);
    }
  }

  private void offer(SupportGraph graph, int visited, int... vertices) {
    round.offer(
        round
            .writer()
            .crossing(layer, graph.nodes(vertices))
            .column(layer.first() + graph.mostVisitedNode(visited), -2)
            .atLeast(0));
  }
}
