package org.tspagg.solver;

import java.util.Locale;

/** The form in which a model's equations are searched. */
public enum Strategy {
  /** Chosen from the model's shape. */
  AUTO,
  /** As written. */
  PLAIN,
  /** Merged into one. */
  AGGREGATE,
  /** Replaced by a reduced basis of their integer solutions. */
  LATTICE;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
