package org.tspagg.core.analysis;

import java.util.OptionalInt;

/** Hopcroft and Tarjan's search for a node whose removal disconnects a graph, without recursion. */
final class CutNode {
  private CutNode() {}

  /** The graph is undirected and connected. */
  static OptionalInt of(int[][] neighbours) {
    int size = neighbours.length;
    int[] order = new int[size];
    int[] earliestReached = new int[size];
    int[] parent = new int[size];
    int[] tried = new int[size];
    int seen = 1;
    order[0] = seen;
    int node = 0;
    while (node != 0 || tried[0] < neighbours[0].length) {
      if (tried[node] == neighbours[node].length) {
        int above = parent[node];
        if (above == 0 ? seen < size : earliestReached[node] >= order[above]) {
          return OptionalInt.of(above);
        }
        earliestReached[above] = Math.min(earliestReached[above], earliestReached[node]);
        node = above;
        continue;
      }
      int next = neighbours[node][tried[node]++];
      if (order[next] == 0) {
        order[next] = ++seen;
        earliestReached[next] = seen;
        parent[next] = node;
        node = next;
      } else {
        earliestReached[node] = Math.min(earliestReached[node], order[next]);
      }
    }
    return OptionalInt.empty();
  }
}
