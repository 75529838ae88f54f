package org.tspagg.core.aggregation;

import java.util.Locale;

/** The ways to choose multipliers, the default first. */
public enum Method {
  SMALLEST,
  MATHEWS,
  SEQUENTIAL,
  SIMULTANEOUS;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
