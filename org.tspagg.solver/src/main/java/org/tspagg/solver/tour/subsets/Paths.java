package org.tspagg.solver.tour.subsets;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The cheapest known path for each set of nodes and last node, among paths of one length. It holds
 * up to twice its width, and then keeps the width's worth with the lowest bounds.
 */
final class Paths {
  private final int width;
  private long[] visited = new long[64];
  private long[] costs = new long[64];
  private long[] bounds = new long[64];

  /** The index of the path one shorter, times 64, plus the last node. */
  private int[] steps = new int[64];

  private int[] slots = new int[128];
  private int size;
  private long leastDropped = Long.MAX_VALUE;

  Paths(int width) {
    this.width = width;
  }

  static int lastOf(int step) {
    return step % Long.SIZE;
  }

  static int parentOf(int step) {
    return step / Long.SIZE;
  }

  /** {@code bound} is on the cost of a whole tour that starts with the path. */
  void offer(long nodes, int last, int parent, long cost, long bound) {
    if (bound >= leastDropped) {
      return;
    }
    int slot = slotOf(nodes, last);
    int path = slots[slot] - 1;
    if (path < 0) {
      path = size++;
      slots[slot] = size;
    } else if (costs[path] <= cost) {
      return;
    }
    set(path, nodes, cost, bound, parent * Long.SIZE + last);
    if (size == 2 * width) {
      narrow();
    } else if (size == visited.length) {
      grow();
    }
  }

  private void set(int path, long nodes, long cost, long bound, int step) {
    visited[path] = nodes;
    costs[path] = cost;
    bounds[path] = bound;
    steps[path] = step;
  }

  private int slotOf(long nodes, int last) {
    int slot = (int) (((nodes * 0x9e3779b97f4a7c15L) >>> 36) + last) & (slots.length - 1);
    while (slots[slot] > 0
        && (visited[slots[slot] - 1] != nodes || lastOf(steps[slots[slot] - 1]) != last)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private void grow() {
    visited = Arrays.copyOf(visited, 2 * size);
    costs = Arrays.copyOf(costs, 2 * size);
    bounds = Arrays.copyOf(bounds, 2 * size);
    steps = Arrays.copyOf(steps, 2 * size);
    reindex();
  }

  private void narrow() {
    long[] sample =
        IntStream.range(0, Math.min(size, 255))
            .mapToLong(index -> bounds[(int) ((long) index * size / Math.min(size, 255))])
            .sorted()
            .toArray();
    leastDropped = sample[sample.length / 2];
    int kept = 0;
    for (int path = 0; path < size; path++) {
      if (bounds[path] < leastDropped || (bounds[path] == leastDropped && kept < width / 2)) {
        set(kept++, visited[path], costs[path], bounds[path], steps[path]);
      }
    }
    size = kept;
    reindex();
  }

  private void reindex() {
    slots = new int[2 * visited.length];
    for (int path = 0; path < size; path++) {
      slots[slotOf(visited[path], lastOf(steps[path]))] = path + 1;
    }
  }

  int size() {
    return size;
  }

  long visited(int path) {
    return visited[path];
  }

  int last(int path) {
    return lastOf(steps[path]);
  }

  long cost(int path) {
    return costs[path];
  }

  /** No path that was left out for lack of room had a lower bound. */
  long leastDropped() {
    return leastDropped;
  }

  /** All that is needed to trace the paths back. */
  int[] steps() {
    return Arrays.copyOf(steps, size);
  }
}
