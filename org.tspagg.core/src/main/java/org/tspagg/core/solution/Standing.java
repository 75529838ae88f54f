package org.tspagg.core.solution;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Where a search stands: its best solution, that solution's cost, and a lower bound on any cost.
 */
public record Standing(
    @Nullable Solution best, @Nullable BigInteger cost, @Nullable BigInteger bound) {
  public static final Standing NOTHING = new Standing(null, null, null);

  /** Whether the bound has met the cost. */
  public boolean isClosed() {
    return cost != null && cost.equals(bound);
  }
}
