package org.tspagg.core.model;

import java.math.BigInteger;

/**
 * How a row's two sides compare. Over integers, a strict inequality is one of these, moved by 1.
 */
public enum Relation {
  EQUAL("="),
  AT_MOST("<="),
  AT_LEAST(">=");

  private final String symbol;

  Relation(String symbol) {
    this.symbol = symbol;
  }

  public String symbol() {
    return symbol;
  }

  /** The values of the left side that satisfy the relation. */
  public Bounds allowed(BigInteger rhs) {
    return new Bounds(this == AT_MOST ? null : rhs, this == AT_LEAST ? null : rhs);
  }

  /** The relation after both sides are negated. */
  public Relation mirrored() {
    return switch (this) {
      case EQUAL -> EQUAL;
      case AT_MOST -> AT_LEAST;
      case AT_LEAST -> AT_MOST;
    };
  }
}
