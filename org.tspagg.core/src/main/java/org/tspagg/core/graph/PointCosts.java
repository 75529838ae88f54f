package org.tspagg.core.graph;

/** A complete graph whose costs are computed from coordinates when asked, never stored. */
public record PointCosts(Points points, Metric metric) implements Costs {
  private static final long HALF_WAY_ROUND_THE_GLOBE_KM = 20_040;

  @Override
  public int size() {
    return points.size();
  }

  @Override
  public long between(int from, int to) {
    return metric.distance(points, from, to);
  }

  @Override
  public boolean isSymmetric() {
    return true;
  }

  @Override
  public long floor() {
    return 0;
  }

  @Override
  public long ceiling() {
    return metric.isOnGlobe() ? HALF_WAY_ROUND_THE_GLOBE_KM : (long) (points.extent() + 1);
  }
}
