package org.tspagg.core.analysis;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whether one row has a solution within its variables' bounds, with the proof. */
public sealed interface Verdict {
  /** The witness has a value for each term of the row's form, in order. */
  record Solvable(List<BigInteger> witness) implements Verdict {}

  /**
   * No solution.
   *
   * @param below the nearest smaller right-hand side that has one; null if none does or it was not
   *     found in time
   * @param above the same, larger
   */
  record Unsolvable(
      Code code, String message, @Nullable BigInteger below, @Nullable BigInteger above)
      implements Verdict {}

  /** The limits of time or memory came first. */
  record Undecided() implements Verdict {}
}
