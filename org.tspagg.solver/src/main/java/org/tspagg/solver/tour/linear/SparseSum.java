package org.tspagg.solver.tour.linear;

/** A vector built by additions, which remembers their sizes so that rounding can be bounded. */
public final class SparseSum {
  private double[] values = new double[0];
  private double[] magnitudes = new double[0];
  private int[] touched = new int[0];
  private int count;

  /** Makes every entry 0, with room for {@code size} of them. */
  public void reset(int size) {
    if (size > values.length) {
      values = new double[size + size / 2];
      magnitudes = new double[values.length];
      touched = new int[values.length];
    } else {
      for (int entry = 0; entry < count; entry++) {
        values[touched[entry]] = 0;
        magnitudes[touched[entry]] = 0;
      }
    }
    count = 0;
  }

  public void add(int index, double amount) {
    if (amount != 0) {
      if (magnitudes[index] == 0) {
        touched[count++] = index;
      }
      values[index] += amount;
      magnitudes[index] += Math.abs(amount);
    }
  }

  /** How many entries were added to. */
  public int count() {
    return count;
  }

  public int index(int entry) {
    return touched[entry];
  }

  public double value(int index) {
    return values[index];
  }

  /** The sum of the absolute values of what was added at an index. */
  public double magnitude(int index) {
    return magnitudes[index];
  }
}
