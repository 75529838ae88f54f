package org.tspagg.core.graph;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Only the legs listed. A two-way edge is two arcs; no arc may be a loop or be listed twice. */
public final class ArcCosts implements Costs {
  private final List<Arc> arcs;
  private final int[] firstArc;
  private final int[] heads;
  private final boolean symmetric;

  public ArcCosts(int size, List<Arc> arcs) {
    this.arcs =
        arcs.stream().sorted(Comparator.comparingInt(Arc::from).thenComparingInt(Arc::to)).toList();
    this.heads = this.arcs.stream().mapToInt(Arc::to).toArray();
    this.firstArc = new int[size + 1];
    arcs.forEach(arc -> firstArc[arc.from() + 1]++);
    for (int node = 0; node < size; node++) {
      firstArc[node + 1] += firstArc[node];
    }
    this.symmetric = arcs.stream().allMatch(arc -> between(arc.to(), arc.from()) == arc.cost());
  }

  /** Ordered by tail, then head. */
  public List<Arc> arcs() {
    return arcs;
  }

  public List<Arc> leaving(int node) {
    return arcs.subList(firstArc[node], firstArc[node + 1]);
  }

  @Override
  public int size() {
    return firstArc.length - 1;
  }

  @Override
  public long between(int from, int to) {
    int index = Arrays.binarySearch(heads, firstArc[from], firstArc[from + 1], to);
    return index < 0 ? MISSING : arcs.get(index).cost();
  }

  @Override
  public boolean isSymmetric() {
    return symmetric;
  }

  @Override
  public long floor() {
    return arcs.stream().mapToLong(Arc::cost).min().orElse(0);
  }

  @Override
  public long ceiling() {
    return arcs.stream().mapToLong(Arc::cost).max().orElse(0);
  }
}
