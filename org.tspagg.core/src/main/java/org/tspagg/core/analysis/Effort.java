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

  /** A row's share of what can be done between keystrokes; a power of 2, so it seldom changes. */
  static Effort quick(long equations) {
    long share = Long.highestOneBit(QUICK_FOR_MODEL / Math.max(1, equations));
    return new Effort(Math.max(LEAST_FOR_ROW, Math.min(QUICK_FOR_ROW, share)), false);
  }
}
