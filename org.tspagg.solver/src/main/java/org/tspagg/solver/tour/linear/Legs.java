package org.tspagg.solver.tour.linear;

import java.util.Arrays;

/**
 * A list of legs, indexed by the nodes they touch. A leg of a directed tour is an arc; any other is
 * an edge, with its lower node first.
 */
public final class Legs {
  private final int nodeCount;
  private int size;
  private int[] from = new int[16];
  private int[] to = new int[16];
  private double[] cost = new double[16];
  private int[] firstTouching = new int[0];
  private int[] touching = new int[0];
  private boolean indexed;

  public Legs(int nodeCount) {
    this.nodeCount = nodeCount;
  }

  public void add(int tail, int head, double legCost) {
    if (size == from.length) {
      from = Arrays.copyOf(from, 2 * size);
      to = Arrays.copyOf(to, 2 * size);
      cost = Arrays.copyOf(cost, 2 * size);
    }
    from[size] = tail;
    to[size] = head;
    cost[size++] = legCost;
    indexed = false;
  }

  public void add(Legs source, int leg) {
    add(source.from[leg], source.to[leg], source.cost[leg]);
  }

  public void clear() {
    size = 0;
    indexed = false;
  }

  public int size() {
    return size;
  }

  public int from(int leg) {
    return from[leg];
  }

  public int to(int leg) {
    return to[leg];
  }

  public int otherEnd(int leg, int node) {
    return from[leg] ^ to[leg] ^ node;
  }

  public double cost(int leg) {
    return cost[leg];
  }

  /** The legs at a node fill the slots from this one up to the next node's first. */
  public int firstSlot(int node) {
    if (!indexed) {
      index();
    }
    return firstTouching[node];
  }

  public int legAt(int slot) {
    return touching[slot];
  }

  /** The index of a leg, or -1. */
  public int find(int tail, int head) {
    for (int slot = firstSlot(tail); slot < firstTouching[tail + 1]; slot++) {
      if (to[touching[slot]] == head) {
        return touching[slot];
      }
    }
    return -1;
  }

  private void index() {
    firstTouching = new int[nodeCount + 1];
    touching = new int[2 * size];
    for (int leg = 0; leg < size; leg++) {
      firstTouching[from[leg]]++;
      firstTouching[to[leg]]++;
    }
    for (int node = 0; node < nodeCount; node++) {
      firstTouching[node + 1] += firstTouching[node];
    }
    for (int leg = 0; leg < size; leg++) {
      touching[--firstTouching[from[leg]]] = leg;
      touching[--firstTouching[to[leg]]] = leg;
    }
    indexed = true;
  }
}
