package org.tspagg.solver.tour.tree;

import org.tspagg.solver.tour.linear.Expression;
import org.tspagg.solver.tour.linear.LegForm;

/**
 * Two branches that between them hold every solution, about a quantity that must be whole.
 *
 * @param subject names the quantity, from one node to the next
 * @param fraction how far the point is from the down branch; the up branch is 1 from that
 */
record Split(long subject, double fraction, Restriction down, Restriction up) {
  /** The down branch has the column at most {@code floor}; the up branch has it above. */
  static Split ofColumn(int column, double floor, double fraction) {
    return new Split(
        column,
        fraction,
        new Restriction.Range(column, Double.NEGATIVE_INFINITY, floor),
        new Restriction.Range(column, floor + 1, Double.POSITIVE_INFINITY));
  }

  /** For a form whose value on every tour is a multiple of {@code step}. */
  static Split ofForm(LegForm form, double value, int step) {
    double floor = Math.floor(value / step) * step;
    return new Split(
        form.fingerprint(),
        (value - floor) / step,
        new Restriction.Extra(Expression.builder().add(form, 1).atMost(floor)),
        new Restriction.Extra(Expression.builder().add(form, 1).atLeast(floor + step)));
  }

  Restriction side(boolean isUp) {
    return isUp ? up : down;
  }

  double distance(boolean isUp) {
    return isUp ? 1 - fraction : fraction;
  }
}
