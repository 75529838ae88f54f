package org.tspagg.core.graph;

/** Costs from a square table. Its diagonal is ignored. */
public final class MatrixCosts implements Costs {
  private final int size;
  private final long[] cells;
  private final boolean symmetric;
  private final long floor;
  private final long ceiling;

  /** Takes over {@code cells}, row after row, since a copy could be tens of megabytes. */
  public MatrixCosts(int size, long[] cells) {
    this.size = size;
    this.cells = cells;
    boolean mirrored = true;
    long least = Long.MAX_VALUE;
    long greatest = Long.MIN_VALUE;
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        long cost = cells[from * size + to];
        mirrored &= cost == cells[to * size + from];
        if (from != to && cost != MISSING) {
          least = Math.min(least, cost);
          greatest = Math.max(greatest, cost);
        }
      }
    }
    this.symmetric = mirrored;
    this.floor = least > greatest ? 0 : least;
    this.ceiling = least > greatest ? 0 : greatest;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public long between(int from, int to) {
    return cells[from * size + to];
  }

  @Override
  public boolean isSymmetric() {
    return symmetric;
  }

  @Override
  public long floor() {
    return floor;
  }

  @Override
  public long ceiling() {
    return ceiling;
  }
}
