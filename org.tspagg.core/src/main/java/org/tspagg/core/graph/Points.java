package org.tspagg.core.graph;

import java.util.Arrays;

/** Where the nodes are. On the globe, x is the latitude and y the longitude. */
public final class Points {
  private final double[] x;
  private final double[] y;
  private final double[] z;

  public Points(double[] x, double[] y) {
    this(x, y, new double[x.length]);
  }

  public Points(double[] x, double[] y, double[] z) {
    this.x = x.clone();
    this.y = y.clone();
    this.z = z.clone();
  }

  public int size() {
    return x.length;
  }

  public double x(int node) {
    return x[node];
  }

  public double y(int node) {
    return y[node];
  }

  public double z(int node) {
    return z[node];
  }

  /** The sum of the sides of the bounding box, which no planar distance exceeds. */
  double extent() {
    return spread(x) + spread(y) + spread(z);
  }

  private static double spread(double[] values) {
    return Arrays.stream(values).max().orElse(0) - Arrays.stream(values).min().orElse(0);
  }
}
