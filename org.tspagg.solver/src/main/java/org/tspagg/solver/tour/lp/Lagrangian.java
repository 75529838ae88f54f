package org.tspagg.solver.tour.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tspagg.solver.tour.linear.Constraint;
import org.tspagg.solver.tour.linear.Expression;
import org.tspagg.solver.tour.linear.Legs;
import org.tspagg.solver.tour.linear.Potentials;
import org.tspagg.solver.tour.linear.SparseSum;

/**
 * A cost less a weighted sum of constraints. Whatever the weights, every solution costs at least
 * {@link #constant()} plus its columns times their reduced costs (Neumaier and Shcherbina), so the
 * weights need not be trusted and only the rounding here has to be bounded.
 */
final class Lagrangian {
  /** Twice the unit roundoff, which also covers the conversion of integers to doubles. */
  static final double ROUNDING = 0x1p-52;

  private static final double NEGLIGIBLE = 1e-13;

  private final List<Expression> expressions = new ArrayList<>();
  private double[] weights = new double[64];
  private int parts = 8;
  private double constant;
  private double constantMagnitude;

  Lagrangian(Expression cost) {
    add(cost, 1);
  }

  /** A multiplier whose sign asks for an end that the constraint lacks is left out. */
  void subtract(Constraint constraint, double multiplier) {
    double share = multiplier * (multiplier > 0 ? constraint.lower() : constraint.upper());
    if (Math.abs(multiplier) > NEGLIGIBLE && Double.isFinite(share)) {
      add(constraint.expression(), -multiplier);
      constant += share;
      constantMagnitude += Math.abs(share);
    }
  }

  private void add(Expression expression, double weight) {
    if (expressions.size() == weights.length) {
      weights = Arrays.copyOf(weights, 2 * weights.length);
    }
    weights[expressions.size()] = weight;
    expressions.add(expression);
    parts += Math.max(1, expression.partCount());
  }

  /** The error of a reduced cost is at most this times its {@link SparseSum#magnitude}. */
  double relativeError() {
    return parts * ROUNDING;
  }

  /** Rounded down. */
  double constant() {
    return constant - relativeError() * constantMagnitude;
  }

  void reducedCosts(Legs legs, SparseSum into) {
    into.reset(legs.size());
    for (int index = 0; index < expressions.size(); index++) {
      expressions.get(index).addLegsTo(into, legs, weights[index]);
    }
  }

  void reducedCostsOfColumns(int count, SparseSum into) {
    into.reset(count);
    for (int index = 0; index < expressions.size(); index++) {
      expressions.get(index).addColumnsTo(into, weights[index]);
    }
  }

  /** A floor under the reduced cost of every leg. */
  Potentials potentials(int nodeCount) {
    Potentials potentials = new Potentials(nodeCount, 2 * relativeError() + nodeCount * ROUNDING);
    for (int index = 0; index < expressions.size(); index++) {
      expressions.get(index).underestimate(potentials, weights[index]);
    }
    return potentials;
  }
}
