package org.tspagg.core.graph;

/** How coordinates become whole distances. All but {@link #GREAT_CIRCLE} are TSPLIB's. */
public enum Metric {
  /** EUC_2D and EUC_3D: rounded to the nearest. */
  EUCLIDEAN,
  /** CEIL_2D: rounded up. */
  CEILING,
  MANHATTAN,
  MAXIMUM,
  /** ATT: pseudo-Euclidean. */
  ATT,
  /** GEO: degrees and minutes written DDD.MM, on TSPLIB's idealised sphere. */
  TSPLIB_GEO,
  /** Decimal degrees; kilometres on a sphere of the Earth's mean radius, rounded. */
  GREAT_CIRCLE;

  private static final double MEAN_RADIUS_KM = 6371;
  private static final double TSPLIB_RADIUS_KM = 6378.388;
  private static final double TSPLIB_PI = 3.141592;

  public boolean isOnGlobe() {
    return this == TSPLIB_GEO || this == GREAT_CIRCLE;
  }

  /** A coordinate on the globe, in decimal degrees. */
  public double degrees(double coordinate) {
    if (this != TSPLIB_GEO) {
      return coordinate;
    }
    double whole = (double) (long) coordinate;
    return whole + 5 * (coordinate - whole) / 3;
  }

  long distance(Points points, int from, int to) {
    double dx = Math.abs(points.x(from) - points.x(to));
    double dy = Math.abs(points.y(from) - points.y(to));
    double dz = Math.abs(points.z(from) - points.z(to));
    return switch (this) {
      case EUCLIDEAN -> nearest(Math.sqrt(dx * dx + dy * dy + dz * dz));
      case CEILING -> (long) Math.ceil(Math.sqrt(dx * dx + dy * dy + dz * dz));
      case MANHATTAN -> nearest(dx + dy + dz);
      case MAXIMUM -> nearest(Math.max(dx, Math.max(dy, dz)));
      case ATT -> (long) Math.ceil(Math.sqrt((dx * dx + dy * dy) / 10));
      case TSPLIB_GEO -> tsplibGeo(points, Math.min(from, to), Math.max(from, to));
      case GREAT_CIRCLE -> greatCircle(points, Math.min(from, to), Math.max(from, to));
    };
  }

  private static long nearest(double distance) {
    return (long) (distance + 0.5);
  }

  // StrictMath, so that every process and machine rounds a distance the same way.
  private long tsplibGeo(Points points, int from, int to) {
    double fromLatitude = tsplibRadians(points.x(from));
    double toLatitude = tsplibRadians(points.x(to));
    double q1 = StrictMath.cos(tsplibRadians(points.y(from)) - tsplibRadians(points.y(to)));
    double q2 = StrictMath.cos(fromLatitude - toLatitude);
    double q3 = StrictMath.cos(fromLatitude + toLatitude);
    double cosine = Math.max(-1, Math.min(1, 0.5 * ((1 + q1) * q2 - (1 - q1) * q3)));
    return (long) (TSPLIB_RADIUS_KM * StrictMath.acos(cosine) + 1);
  }

  private double tsplibRadians(double coordinate) {
    return TSPLIB_PI * degrees(coordinate) / 180;
  }

  private static long greatCircle(Points points, int from, int to) {
    double north = StrictMath.sin(Math.toRadians(points.x(to) - points.x(from)) / 2);
    double east = StrictMath.sin(Math.toRadians(points.y(to) - points.y(from)) / 2);
    double narrowing =
        StrictMath.cos(Math.toRadians(points.x(from)))
            * StrictMath.cos(Math.toRadians(points.x(to)));
    double haversine = Math.min(1, north * north + narrowing * east * east);
    return nearest(2 * MEAN_RADIUS_KM * StrictMath.asin(Math.sqrt(haversine)));
  }
}
