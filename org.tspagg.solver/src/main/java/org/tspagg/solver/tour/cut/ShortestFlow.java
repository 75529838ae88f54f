package org.tspagg.solver.tour.cut;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.tspagg.solver.tour.formulation.Layer;
import org.tspagg.solver.tour.linear.Legs;

/** A flow of fewest legs within a layer's support, by successive shortest paths. */
final class ShortestFlow {
  private static final double EMPTY = 1e-7;

  private final Layer layer;
  private final Legs support;
  private final double[] flow;
  private final int[] legInto;

  ShortestFlow(Layer layer, Legs support) {
    this.layer = layer;
    this.support = support;
    this.flow = new double[support.size()];
    this.legInto = new int[layer.size()];
  }

  /** Optimal potentials for sending an amount: 0 at the source, and none above the sink's. */
  int[] levels(int source, int sink, double amount) {
    int[] levels = new int[layer.size()];
    for (double left = amount; left > Point.TOLERANCE; ) {
      int[] distances = distances(source);
      if (distances[sink] == Integer.MAX_VALUE) {
        break;
      }
      Arrays.setAll(levels, node -> Math.max(0, Math.min(distances[node], distances[sink])));
      left -= augment(source, sink, left);
    }
    return levels;
  }

  /** Bellman-Ford with a queue: going back along a leg that carries flow saves a step. */
  private int[] distances(int source) {
    int[] distances = new int[layer.size()];
    Arrays.fill(distances, Integer.MAX_VALUE);
    distances[source] = 0;
    Deque<Integer> queue = new ArrayDeque<>(List.of(source));
    while (!queue.isEmpty()) {
      int node = queue.poll();
      int number = layer.first() + node;
      for (int slot = support.firstSlot(number); slot < support.firstSlot(number + 1); slot++) {
        int leg = support.legAt(slot);
        int other = across(leg, node);
        int distance = distances[node] + (support.from(leg) == number ? 1 : -1);
        if (distance >= 0 && distance < distances[other] && room(leg, other) > EMPTY) {
          distances[other] = distance;
          legInto[other] = leg;
          queue.add(other);
        }
      }
    }
    return distances;
  }

  private double augment(int source, int sink, double most) {
    double amount = most;
    for (int node = sink; node != source; node = across(legInto[node], node)) {
      amount = Math.min(amount, room(legInto[node], node));
    }
    for (int node = sink; node != source; node = across(legInto[node], node)) {
      flow[legInto[node]] += endsAt(legInto[node], node) ? amount : -amount;
    }
    return amount;
  }

  private double room(int leg, int towards) {
    return endsAt(leg, towards) ? support.cost(leg) - flow[leg] : flow[leg];
  }

  private boolean endsAt(int leg, int node) {
    return support.to(leg) == layer.first() + node;
  }

  private int across(int leg, int node) {
    return support.otherEnd(leg, layer.first() + node) - layer.first();
  }
}
