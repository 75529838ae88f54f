package org.tspagg.solver;

/**
 * What the user asked of a solve.
 *
 * @param solutions how many solutions to list: 0 for no list, or {@link #ALL}
 */
public record SolveOptions(Strategy strategy, long timeLimitMillis, long solutions) {
  public static final long NO_TIME_LIMIT = Long.MAX_VALUE;
  public static final long ALL = Long.MAX_VALUE;
  public static final SolveOptions DEFAULT = new SolveOptions(Strategy.AUTO, NO_TIME_LIMIT, 0);
}
