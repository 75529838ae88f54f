package org.tspagg.solver.discrete;

/** The statement that a view is at least a value, packed into a {@code long}. */
final class Literal {
  private Literal() {}

  static long of(int view, int value) {
    return (long) value << Integer.SIZE | view;
  }

  static int view(long literal) {
    return (int) literal;
  }

  static int value(long literal) {
    return (int) (literal >> Integer.SIZE);
  }

  static long not(long literal) {
    return of(view(literal) ^ 1, 1 - value(literal));
  }
}
