package org.tspagg.core.analysis;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.knapsack.LinearSum;
import org.tspagg.core.knapsack.Packing;

/** Decides an equation whose right-hand side is within the range of its left. */
final class EquationAnalysis {
  private final BoxedRow row;
  private final Effort effort;
  private final Budget budget;
  private final LinearSum sum;

  EquationAnalysis(BoxedRow row, Effort effort, Budget budget) {
    this.row = row;
    this.effort = effort;
    this.budget = budget;
    this.sum = new LinearSum(row.coefficients(), row.bounds());
  }

  Verdict decide() {
    BigInteger rhs = row.rhs();
    BigInteger spacing = sum.spacing();
    BigInteger over = spacing.signum() == 0 ? spacing : rhs.subtract(sum.offset()).mod(spacing);
    if (over.signum() != 0) {
      BigInteger under = rhs.subtract(over);
      return RowReasons.offGrid(
          row, sum, nearestFrom(under, -1), nearestFrom(under.add(spacing), 1));
    }
    Packing packing = pack(rhs);
    if (packing instanceof Packing.Hit hit) {
      return new Verdict.Solvable(hit.values());
    }
    if (packing instanceof Packing.Miss miss) {
      BigInteger below = nearest(rhs, miss, -1);
      BigInteger above = nearest(rhs, miss, 1);
      return isFrobeniusGap()
          ? RowReasons.gap(row, below, above, effort, budget)
          : RowReasons.withinBounds(row, below, above);
    }
    return new Verdict.Undecided();
  }

  private Packing pack(BigInteger target) {
    Packing packing = sum.pack(target, effort.tableWork(), budget);
    return packing instanceof Packing.Unknown && effort.useLattice()
        ? new RowLattice(row, budget).pack(target)
        : packing;
  }

  /** The first value that the left side takes, from {@code start} on in a direction. */
  private @Nullable BigInteger nearestFrom(BigInteger start, int direction) {
    Packing packing = pack(start);
    if (packing instanceof Packing.Miss miss) {
      return nearest(start, miss, direction);
    }
    return packing instanceof Packing.Hit ? start : null;
  }

  private @Nullable BigInteger nearest(BigInteger missed, Packing.Miss miss, int direction) {
    BigInteger distance = direction < 0 ? miss.down() : miss.up();
    if (distance != null) {
      return direction < 0 ? missed.subtract(distance) : missed.add(distance);
    }
    return effort.useLattice() ? new RowLattice(row, budget).nearest(missed, direction) : null;
  }

  /** Whether the upper bounds are not to blame. */
  private boolean isFrobeniusGap() {
    if (!row.isFrobeniusProblem()) {
      return false;
    }
    return !row.hasUpperBounds()
        || new EquationAnalysis(row.withoutUpperBounds(), effort, budget).pack(row.rhs())
            instanceof Packing.Miss;
  }
}
