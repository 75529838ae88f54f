package org.tspagg.solver.enumeration;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.lattice.BoxSearch;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.Relation;
import org.tspagg.core.model.Row;
import org.tspagg.core.solution.Incumbent;
import org.tspagg.core.solution.Solution;
import org.tspagg.core.solution.Standing;

/**
 * Looks for the best point. "Better than the incumbent" is one more side row, renewed by restarts.
 */
final class Optimisation implements Goal {
  /** So many points under an old cut-off show that a new one would prune much more. */
  private static final int POINTS_BEFORE_RESTART = 50;

  private final LinearForm cost;
  private final Incumbent incumbent;

  Optimisation(Model model, Incumbent incumbent) {
    this.cost = model.costForm();
    this.incumbent = incumbent;
  }

  @Override
  public boolean accept(List<BigInteger> point) {
    BigInteger best = bestCost();
    if (best == null || cost.valueAt(point).compareTo(best) < 0) {
      incumbent.offer(new Solution(point));
    }
    return !isSettled();
  }

  @Override
  public boolean pursue(BoxSearch search, List<Row> sideRows, Budget budget) {
    while (!isSettled() && !budget.isSpent()) {
      BigInteger toBeat = bestCost();
      search.restrict(withCutOff(sideRows, toBeat), budget);
      search.prepare(this::accept, () -> hasImprovedOn(toBeat), budget);
      if (!hasImprovedOn(toBeat) && exhaust(search, toBeat, budget)) {
        return true;
      }
    }
    return isSettled();
  }

  private boolean exhaust(BoxSearch search, @Nullable BigInteger toBeat, Budget budget) {
    AtomicLong points = new AtomicLong();
    return search.exhaust(
        point ->
            accept(point)
                && (points.incrementAndGet() < POINTS_BEFORE_RESTART || !hasImprovedOn(toBeat)),
        budget);
  }

  private List<Row> withCutOff(List<Row> sideRows, @Nullable BigInteger toBeat) {
    List<Row> rows = new ArrayList<>(sideRows);
    if (toBeat != null) {
      rows.add(new Row("cut-off", cost, Relation.AT_MOST, toBeat.subtract(BigInteger.ONE)));
    }
    return rows;
  }

  private boolean isSettled() {
    Standing standing = incumbent.standing();
    return standing.isClosed() || (standing.best() != null && cost.size() == 0);
  }

  private boolean hasImprovedOn(@Nullable BigInteger earlier) {
    return !Objects.equals(earlier, bestCost());
  }

  private @Nullable BigInteger bestCost() {
    return incumbent.standing().cost();
  }
}
