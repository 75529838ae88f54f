package org.tspagg.solver.tour.cut;

import java.util.Arrays;
import java.util.BitSet;

/** Small flows by shortest augmenting paths, for networks whose cuts are worth a few units. */
final class FlowNetwork {
  private static final double EMPTY = 1e-9;
  private static final BitSet NONE = new BitSet();

  private final int[] lastArc;
  private final int[] arcInto;
  private final int[] seenIn;
  private final int[] queue;
  private int[] previousArc = new int[64];
  private int[] heads = new int[64];
  private double[] capacities = new double[64];
  private double[] residuals = new double[0];
  private int arcs;
  private int search;
  private int reached;

  FlowNetwork(int size) {
    lastArc = new int[size];
    arcInto = new int[size];
    seenIn = new int[size];
    queue = new int[size];
    Arrays.fill(lastArc, -1);
  }

  void add(int from, int to, double forward, double backward) {
    if (arcs == heads.length) {
      previousArc = Arrays.copyOf(previousArc, 2 * arcs);
      heads = Arrays.copyOf(heads, 2 * arcs);
      capacities = Arrays.copyOf(capacities, 2 * arcs);
    }
    addArc(from, to, forward);
    addArc(to, from, backward);
  }

  private void addArc(int from, int to, double capacity) {
    previousArc[arcs] = lastArc[from];
    heads[arcs] = to;
    capacities[arcs] = capacity;
    lastArc[from] = arcs++;
  }

  /**
   * The greatest flow from the sources to the sinks, or at least {@code enough}. If it is less,
   * {@link #sourceSide} is the smallest side of a minimum cut.
   */
  double flow(int[] sources, BitSet sinks, double enough) {
    return flow(sources, sinks, NONE, enough);
  }

  /** The same, without passing the avoided vertices. */
  double flow(int[] sources, BitSet sinks, BitSet avoided, double enough) {
    if (residuals.length != arcs) {
      residuals = new double[arcs];
    }
    System.arraycopy(capacities, 0, residuals, 0, arcs);
    double flow = 0;
    while (flow < enough) {
      int sink = nearestSink(sources, sinks, avoided);
      if (sink < 0) {
        break;
      }
      flow += augment(sink);
    }
    return flow;
  }

  int[] sourceSide() {
    return Arrays.copyOf(queue, reached);
  }

  private int nearestSink(int[] sources, BitSet sinks, BitSet avoided) {
    search++;
    reached = 0;
    for (int source : sources) {
      if (seenIn[source] != search) {
        seenIn[source] = search;
        arcInto[source] = -1;
        queue[reached++] = source;
      }
    }
    for (int next = 0; next < reached; next++) {
      for (int arc = lastArc[queue[next]]; arc >= 0; arc = previousArc[arc]) {
        int head = heads[arc];
        if (seenIn[head] != search && residuals[arc] > EMPTY && !avoided.get(head)) {
          seenIn[head] = search;
          arcInto[head] = arc;
          if (sinks.get(head)) {
            return head;
          }
          queue[reached++] = head;
        }
      }
    }
    return -1;
  }

  private double augment(int sink) {
    double amount = Double.POSITIVE_INFINITY;
    for (int vertex = sink; arcInto[vertex] >= 0; vertex = heads[arcInto[vertex] ^ 1]) {
      amount = Math.min(amount, residuals[arcInto[vertex]]);
    }
    for (int vertex = sink; arcInto[vertex] >= 0; vertex = heads[arcInto[vertex] ^ 1]) {
      residuals[arcInto[vertex]] -= amount;
      residuals[arcInto[vertex] ^ 1] += amount;
    }
    return amount;
  }
}
