package org.tspagg.core.analysis;

/**
 * How hard to try on one row. It is counted in work, not time, so that a verdict does not depend on
 * the machine.
 *
 * @param tableWork the limit for a table, in operations on machine words
 * @param useLattice whether to search a reduced lattice where no table will do
 */
record Effort(long tableWork, boolean useLattice) {
  static final Effort THOROUGH = new Effort(60_000_000, true);

  private static final long QUICK_FOR_MODEL = 1 << 25;
  private static final long QUICK_FOR_ROW = 1 << 21;
  private static final long LEAST_FOR_ROW = 1 << 12;
  private static final long FEW_TERMS = 54;
  private static final long MILLIS_FOR_FEW = 4_000;
  private static final long MILLIS_FOR_MANY = 300;
  private static final long TERMS_A_MILLISECOND = 100;

  /**
   * Lattices and searches cannot count their work so simply, and get time instead: plenty for a few
   * terms, which they nearly always decide, and little for more, where they often cannot.
   */
  static long millisForSearch(long terms) {
    return terms <= FEW_TERMS ? MILLIS_FOR_FEW : MILLIS_FOR_MANY + terms / TERMS_A_MILLISECOND;
  }

  /** A row's share of what can be done between keystrokes; a power of 2, so it seldom changes. */
  static Effort quick(long equations) {
    long share = Long.highestOneBit(QUICK_FOR_MODEL / Math.max(1, equations));
    return new Effort(Math.max(LEAST_FOR_ROW, Math.min(QUICK_FOR_ROW, share)), false);
  }
}
