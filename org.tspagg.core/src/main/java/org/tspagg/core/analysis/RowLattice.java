package org.tspagg.core.analysis;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.knapsack.Packing;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.ModelBuilder;
import org.tspagg.core.model.Relation;
import org.tspagg.core.model.Row;

/** Answers for the left side of a row by lattice search, where its numbers are beyond any table. */
final class RowLattice {
  private final BoxedRow row;
  private final Budget budget;

  RowLattice(BoxedRow row, Budget budget) {
    this.row = row;
    this.budget = budget.child(Effort.millisForSearch(3L * row.size()));
  }

  Packing pack(BigInteger target) {
    Proof proof = search(target, 1, Bounds.exactly(ZERO));
    if (proof instanceof Proof.Witness witness) {
      return new Packing.Hit(List.copyOf(witness.values().subList(0, row.size())));
    }
    return proof instanceof Proof.Open ? new Packing.Unknown() : new Packing.Miss(null, null);
  }

  /** Widens a window of distances from a missed value until it holds a sum, and then bisects it. */
  @Nullable BigInteger nearest(BigInteger missed, int direction) {
    BigInteger clear = ZERO;
    BigInteger best = null;
    while (best == null || best.subtract(clear).compareTo(ONE) > 0) {
      BigInteger end =
          best == null ? clear.multiply(clear).add(clear).add(ONE) : clear.add(best).shiftRight(1);
      Proof proof = search(missed, direction, new Bounds(clear.add(ONE), end));
      if (proof instanceof Proof.Witness witness) {
        best = witness.values().get(row.size());
      } else if (proof instanceof Proof.Open || budget.isSpent()) {
        return null;
      } else {
        clear = end;
      }
    }
    return direction < 0 ? missed.subtract(best) : missed.add(best);
  }

  /** Solves {@code left side = start + direction * distance}; the distance is the last variable. */
  private Proof search(BigInteger start, int direction, Bounds distances) {
    ModelBuilder model = Model.builder();
    LinearForm.Builder form = LinearForm.builder();
    for (int term = 0; term < row.size(); term++) {
      form.add(model.variable("", row.bounds().get(term)), row.coefficients().get(term));
    }
    form.add(model.variable("", distances), -direction);
    model.row(new Row("", form.build(), Relation.EQUAL, start));
    return LatticeSearch.of(model.build(), budget);
  }
}
