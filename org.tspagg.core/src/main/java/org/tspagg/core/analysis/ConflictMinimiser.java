package org.tspagg.core.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.tspagg.core.budget.Budget;

/**
 * Shrinks an infeasible set of rows by deleting blocks of halving size: O(k log n) tests to find k
 * rows among n. A block goes only on a proof, so the set is infeasible whenever the budget ends.
 */
public final class ConflictMinimiser {
  private ConflictMinimiser() {}

  /**
   * The rows given must be infeasible together; those returned keep their order. The test may be
   * asked about no rows at all, and the conflict is empty if that is infeasible.
   */
  public static Conflict minimise(
      List<Integer> rows, Function<List<Integer>, Feasibility> test, Budget budget) {
    List<Integer> kept = List.copyOf(rows);
    int block = kept.size();
    boolean minimal;
    do {
      block = (Math.min(block, kept.size()) + 1) / 2;
      minimal = true;
      // From the end, so that of several conflicts the one that comes first in the text stays.
      for (int end = kept.size(); end > 0; end -= block) {
        if (budget.isSpent()) {
          return new Conflict(kept, false);
        }
        List<Integer> rest = new ArrayList<>(kept);
        rest.subList(Math.max(0, end - block), end).clear();
        Feasibility outcome = test.apply(rest);
        if (outcome == Feasibility.INFEASIBLE) {
          kept = List.copyOf(rest);
        }
        minimal &= outcome != Feasibility.UNKNOWN;
      }
    } while (block > 1);
    return new Conflict(kept, minimal);
  }
}
