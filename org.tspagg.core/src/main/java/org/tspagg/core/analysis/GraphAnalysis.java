package org.tspagg.core.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tspagg.core.graph.Arc;
import org.tspagg.core.graph.ArcCosts;
import org.tspagg.core.graph.Graph;
import org.tspagg.core.graph.PointCosts;
import org.tspagg.core.model.Tour;
import org.tspagg.core.text.Phrases;

/** Finds graphs that plainly have no tour through every node, in time linear in their legs. */
public final class GraphAnalysis {
  private final Graph graph;
  private final int[][] leaving;
  private final int[][] entering;
  private final int[][] neighbours;

  private GraphAnalysis(Graph graph) {
    this.graph = graph;
    this.leaving = new int[graph.size()][];
    Arrays.setAll(leaving, this::heads);
    this.entering = graph.isSymmetric() ? leaving : reversed(leaving);
    this.neighbours = new int[graph.size()][];
    Arrays.setAll(neighbours, this::eitherWay);
  }

  /** A sentence that proves there is no tour. Its absence does not prove that there is one. */
  public static Optional<String> whyNoTour(Tour tour) {
    Graph graph = tour.graph();
    // The first node alone is an optional tour, and the whole tour of a graph of one node.
    if (tour.optional() || graph.size() < 2 || isDense(graph)) {
      return Optional.empty();
    }
    GraphAnalysis analysis = new GraphAnalysis(graph);
    return analysis
        .deadEnd()
        .or(analysis::unreachable)
        .or(analysis::tooFewNeighbours)
        .or(analysis::tooManyForcedLegs)
        .or(analysis::bottleneck)
        .map(cause -> graph.name() + " has no tour through every node: " + cause + ".");
  }

  /** With legs to and from half the nodes at each node, there is a tour (Ghouila-Houri). */
  private static boolean isDense(Graph graph) {
    if (graph.costs() instanceof PointCosts || graph.costs() instanceof ArcCosts) {
      return graph.costs() instanceof PointCosts;
    }
    int[] out = new int[graph.size()];
    int[] in = new int[graph.size()];
    for (int from = 0; from < out.length; from++) {
      for (int to = 0; to < in.length; to++) {
        if (graph.hasArc(from, to)) {
          out[from]++;
          in[to]++;
        }
      }
    }
    return IntStream.range(0, in.length).allMatch(v -> 2 * Math.min(out[v], in[v]) >= in.length);
  }

  private int[] heads(int node) {
    return graph.costs() instanceof ArcCosts arcs
        ? arcs.leaving(node).stream().mapToInt(Arc::to).toArray()
        : nodes().filter(to -> graph.hasArc(node, to)).toArray();
  }

  private static int[][] reversed(int[][] leaving) {
    int[] counts = new int[leaving.length];
    Arrays.stream(leaving).flatMapToInt(Arrays::stream).forEach(head -> counts[head]++);
    int[][] entering = new int[leaving.length][];
    Arrays.setAll(entering, node -> new int[counts[node]]);
    for (int tail = 0; tail < leaving.length; tail++) {
      for (int head : leaving[tail]) {
        entering[head][--counts[head]] = tail;
      }
    }
    return entering;
  }

  private int[] eitherWay(int node) {
    IntStream onlyIn = Arrays.stream(entering[node]).filter(tail -> !graph.hasArc(node, tail));
    return IntStream.concat(Arrays.stream(leaving[node]), onlyIn).toArray();
  }

  private IntStream nodes() {
    return IntStream.range(0, graph.size());
  }

  private String name(int node) {
    String name = graph.nodeName(node);
    return name.chars().allMatch(Character::isDigit) ? "node " + name : name;
  }

  private Optional<String> deadEnd() {
    for (int node = 0; node < graph.size(); node++) {
      if (neighbours[node].length == 0) {
        return Optional.of(name(node) + " has no edge");
      }
      if (leaving[node].length == 0 || entering[node].length == 0) {
        return Optional.of(
            "no edge leads " + (leaving[node].length == 0 ? "out of " : "into ") + name(node));
      }
    }
    return Optional.empty();
  }

  private Optional<String> unreachable() {
    List<Integer> beyond = notReached(leaving);
    if (!beyond.isEmpty()) {
      return Optional.of(Phrases.list(beyond, this::name) + " cannot be reached from " + name(0));
    }
    List<Integer> trapped = notReached(entering);
    return trapped.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "there is no way back to " + name(0) + " from " + Phrases.list(trapped, this::name));
  }

  private List<Integer> notReached(int[][] next) {
    boolean[] reached = new boolean[graph.size()];
    List<Integer> queue = new ArrayList<>(List.of(0));
    reached[0] = true;
    for (int index = 0; index < queue.size(); index++) {
      for (int node : next[queue.get(index)]) {
        if (!reached[node]) {
          reached[node] = true;
          queue.add(node);
        }
      }
    }
    return nodes().filter(node -> !reached[node]).boxed().toList();
  }

  /** A tour of two nodes goes there and back; any longer one needs two neighbours at each. */
  private Optional<String> tooFewNeighbours() {
    return nodes()
        .filter(node -> graph.size() > 2 && neighbours[node].length < 2)
        .mapToObj(
            node ->
                name(node)
                    + " is joined only to "
                    + name(neighbours[node][0])
                    + ", and a tour must arrive from one neighbour and leave to another")
        .findFirst();
  }

  private Optional<String> tooManyForcedLegs() {
    for (int node = 0; node < graph.size(); node++) {
      List<Integer> dependent =
          Arrays.stream(neighbours[node]).filter(v -> neighbours[v].length == 2).boxed().toList();
      if (dependent.size() > 2) {
        return Optional.of(
            Phrases.list(dependent, this::name)
                + " have only two neighbours each, so all would have to be next to "
                + name(node));
      }
    }
    return Optional.empty();
  }

  private Optional<String> bottleneck() {
    return CutNode.of(neighbours).stream()
        .mapToObj(
            node ->
                name(node)
                    + " is the only link between two parts of the graph, so a tour would pass it"
                    + " twice")
        .findFirst();
  }
}
