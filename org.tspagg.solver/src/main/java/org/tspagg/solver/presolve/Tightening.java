package org.tspagg.solver.presolve;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.Division;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.Relation;
import org.tspagg.core.model.Row;

/**
 * Rewrites rows with smaller numbers and the same integer solutions within the model's bounds,
 * which also brings the relaxation closer to them. Rows that always hold are dropped.
 */
public final class Tightening {
  private final Model model;

  private Tightening(Model model) {
    this.model = model;
  }

  public static Model of(Model model) {
    Tightening tightening = new Tightening(model);
    List<Row> rows = new ArrayList<>();
    for (Row row : model.rows()) {
      Row tight = tightening.tighten(row);
      if (tight != null) {
        rows.add(tight);
      }
    }
    return model.withRows(rows);
  }

  private @Nullable Row tighten(Row given) {
    Row row = inLowestTerms(withoutFixedVariables(given));
    if (row.isEquation()) {
      return row.form().size() == 0 && row.rhs().signum() == 0 ? null : row;
    }
    BigInteger excess = greatestExcess(row);
    if (excess == null) {
      return row;
    }
    return excess.signum() <= 0 ? null : inLowestTerms(withCoefficientsAtMost(excess, row));
  }

  private Row withoutFixedVariables(Row row) {
    LinearForm form = row.form();
    int term = 0;
    while (term < form.size() && !model.bounds(form.variable(term)).isFixed()) {
      term++;
    }
    if (term == form.size()) {
      return row;
    }
    LinearForm.Builder rest = LinearForm.builder();
    BigInteger rhs = row.rhs();
    for (term = 0; term < form.size(); term++) {
      Bounds bounds = model.bounds(form.variable(term));
      if (bounds.isFixed()) {
        rhs = rhs.subtract(form.coefficient(term).multiply(bounds.nearest(ZERO)));
      } else {
        rest.add(form.variable(term), form.coefficient(term));
      }
    }
    return rewritten(row, rest.build(), rhs);
  }

  /** An equation that the gcd does not divide stays as it is, for a search to refute. */
  private static Row inLowestTerms(Row row) {
    BigInteger gcd = row.form().gcd();
    if (gcd.compareTo(ONE) <= 0 || (row.isEquation() && row.rhs().mod(gcd).signum() != 0)) {
      return row;
    }
    BigInteger rhs =
        row.relation() == Relation.AT_LEAST
            ? Division.ceiling(row.rhs(), gcd)
            : Division.floor(row.rhs(), gcd);
    return rewritten(row, row.form().dividedBy(gcd), rhs);
  }

  /** By how much an inequality fails at its worst; null if by any amount. */
  private @Nullable BigInteger greatestExcess(Row row) {
    BigInteger excess = row.rhs().negate();
    for (int term = 0; term < row.form().size(); term++) {
      BigInteger worst = worstEnd(row, term);
      if (worst == null) {
        return null;
      }
      excess = excess.add(worst.multiply(row.form().coefficient(term)));
    }
    return row.relation() == Relation.AT_MOST ? excess : excess.negate();
  }

  /**
   * If one step of a variable away from its worst end makes up the whole excess, a larger
   * coefficient says no more. This shrinks a big M to what the bounds need.
   */
  private Row withCoefficientsAtMost(BigInteger excess, Row row) {
    LinearForm form = row.form();
    LinearForm.Builder cuts = LinearForm.builder();
    BigInteger rhs = row.rhs();
    boolean changed = false;
    for (int term = 0; term < form.size(); term++) {
      BigInteger coefficient = form.coefficient(term);
      BigInteger worst = worstEnd(row, term);
      if (worst != null && coefficient.abs().compareTo(excess) > 0) {
        BigInteger cut =
            (coefficient.signum() > 0 ? excess : excess.negate()).subtract(coefficient);
        cuts.add(form.variable(term), cut);
        rhs = rhs.add(cut.multiply(worst));
        changed = true;
      }
    }
    return changed ? rewritten(row, form.plus(cuts.build()), rhs) : row;
  }

  private @Nullable BigInteger worstEnd(Row row, int term) {
    Bounds bounds = model.bounds(row.form().variable(term));
    boolean rises = row.form().coefficient(term).signum() > 0;
    return rises == (row.relation() == Relation.AT_MOST) ? bounds.upper() : bounds.lower();
  }

  private static Row rewritten(Row row, LinearForm form, BigInteger rhs) {
    return new Row(row.name(), form, row.relation(), rhs, row.place());
  }
}
