package org.tspagg.solver.tour.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.tspagg.solver.tour.formulation.Layer;
import org.tspagg.solver.tour.linear.Legs;

/**
 * Finds nearly violated blossoms of a support graph: combs whose teeth are edges. In a shrunk graph
 * they stand for combs with larger teeth. With each edge weighing the lesser of x and 1 - x, the
 * handle of a violated blossom is a cut of weight under 1.
 */
final class Blossoms {
  private final Layer layer;
  private final SupportGraph graph;
  private final double mostSlack;
  private final Legs fractional;
  private final int[] handleOf;
  private final int[] toothOf;
  private final List<Comb> found = new ArrayList<>();
  private int handles;

  Blossoms(Layer layer, SupportGraph graph, double mostSlack) {
    this.layer = layer;
    this.graph = graph;
    this.mostSlack = mostSlack;
    this.fractional = new Legs(graph.size());
    this.handleOf = new int[graph.size()];
    this.toothOf = new int[graph.size()];
    for (int vertex = 0; vertex < graph.size(); vertex++) {
      for (int slot = graph.firstSlot(vertex); slot < graph.firstSlot(vertex + 1); slot++) {
        double weight = Math.min(graph.weight(slot), 1 - graph.weight(slot));
        if (vertex < graph.neighbour(slot) && weight > Point.TOLERANCE) {
          fractional.add(vertex, graph.neighbour(slot), weight);
        }
      }
    }
  }

  /** Quick: tries each component that appears as edges are added, heaviest first. */
  List<Comb> byComponents() {
    long[] edges = new long[fractional.size()];
    for (int edge = 0; edge < edges.length; edge++) {
      edges[edge] = Math.round(-1e4 * fractional.cost(edge)) << 32 | edge;
    }
    Arrays.sort(edges);
    int[][] component = new int[graph.size()][];
    for (long key : edges) {
      int[] one = componentOf(fractional.from((int) key), component);
      int[] other = componentOf(fractional.to((int) key), component);
      if (one[0] != other[0]) {
        int[] both = Arrays.copyOf(one, one.length + other.length);
        System.arraycopy(other, 0, both, one.length, other.length);
        for (int vertex : both) {
          component[vertex] = both;
        }
        tryHandle(both);
      }
    }
    return found;
  }

  private static int[] componentOf(int vertex, int[][] component) {
    return component[vertex] == null ? new int[] {vertex} : component[vertex];
  }

  /** Thorough: tries the cuts of Gusfield's cut tree, after Letchford, Reinelt and Theis. */
  List<Comb> byMinimumCuts() {
    FlowNetwork network = new FlowNetwork(graph.size());
    for (int edge = 0; edge < fractional.size(); edge++) {
      network.add(
          fractional.from(edge), fractional.to(edge), fractional.cost(edge), fractional.cost(edge));
    }
    int[] parent = new int[graph.size()];
    BitSet sink = new BitSet();

    for (int vertex = 1; vertex < graph.size(); vertex++) {
      if (fractional.firstSlot(vertex) == fractional.firstSlot(vertex + 1)) {
        continue;
      }
      sink.set(parent[vertex]);
      if (network.flow(new int[] {vertex}, sink, 1 + mostSlack) < 1 + mostSlack) {
        int[] side = network.sourceSide();
        for (int member : side) {
          if (member > vertex && parent[member] == parent[vertex]) {
            parent[member] = vertex;
          }
        }
        tryHandle(side);
      }
      sink.clear();
    }
    return found;
  }

  /** The best teeth are the leaving edges over a half, with the cheapest change of parity. */
  private void tryHandle(int[] handle) {
    if (handle.length < 3) {
      return;
    }
    handles++;
    for (int vertex : handle) {
      handleOf[vertex] = handles;
    }
    double total = 0;
    int heavy = 0;
    int nearestHalf = -1;
    double change = Double.POSITIVE_INFINITY;
    for (int vertex : handle) {
      for (int slot = graph.firstSlot(vertex); slot < graph.firstSlot(vertex + 1); slot++) {
        double weight = graph.weight(slot);
        if (handleOf[graph.neighbour(slot)] != handles) {
          total += Math.min(weight, 1 - weight);
          heavy += weight > 0.5 ? 1 : 0;
          if (Math.abs(1 - 2 * weight) < change) {
            change = Math.abs(1 - 2 * weight);
            nearestHalf = slot;
          }
        }
      }
    }
    boolean odd = heavy % 2 == 1;
    if (heavy >= 2 && total + (odd ? 0 : change) < 1 + mostSlack) {
      addComb(handle, teeth(handle, odd ? -1 : nearestHalf));
    }
  }

  private List<int[]> teeth(int[] handle, int flippedSlot) {
    List<int[]> teeth = new ArrayList<>();
    for (int vertex : handle) {
      for (int slot = graph.firstSlot(vertex); slot < graph.firstSlot(vertex + 1); slot++) {
        if (handleOf[graph.neighbour(slot)] != handles
            && (graph.weight(slot) > 0.5) != (slot == flippedSlot)) {
          teeth.add(new int[] {vertex, graph.neighbour(slot)});
        }
      }
    }
    return teeth;
  }

  /** Two teeth that meet are dropped, and their common vertex changes sides. */
  private void addComb(int[] handle, List<int[]> teeth) {
    BitSet inner = new BitSet();
    for (int vertex : handle) {
      inner.set(vertex);
    }
    BitSet dropped = new BitSet();
    Arrays.fill(toothOf, -1);
    for (int tooth = 0; tooth < teeth.size(); tooth++) {
      for (int end : teeth.get(tooth)) {
        if (toothOf[end] >= 0 && !dropped.get(toothOf[end]) && !dropped.get(tooth)) {
          dropped.set(toothOf[end]);
          dropped.set(tooth);
          inner.flip(end);
        } else if (!dropped.get(tooth)) {
          toothOf[end] = tooth;
        }
      }
    }
    List<int[]> kept = new ArrayList<>();
    for (int tooth = dropped.nextClearBit(0);
        tooth < teeth.size();
        tooth = dropped.nextClearBit(tooth + 1)) {
      if (inner.get(teeth.get(tooth)[0]) == inner.get(teeth.get(tooth)[1])) {
        return;
      }
      kept.add(graph.nodes(teeth.get(tooth)));
    }
    if (kept.size() >= 3) {
      found.add(new Comb(layer, graph.nodes(inner.stream().toArray()), kept.toArray(new int[0][])));
    }
  }
}
