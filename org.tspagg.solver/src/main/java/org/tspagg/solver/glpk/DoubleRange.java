package org.tspagg.solver.glpk;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.Row;
import org.tspagg.core.model.Variable;

/**
 * Which models doubles can decide. GLPK's tolerances are near 10^-7 and partly relative, so a unit
 * must stay well above that share of every number it is compared with.
 */
public final class DoubleRange {
  private static final double LARGEST_COEFFICIENT = 2e4;
  private static final double LARGEST_COST_COEFFICIENT = 1e6;
  private static final double LARGEST_VALUE = 1e6;
  private static final double LARGEST_BOUND = 1e9;
  private static final double LARGEST_RHS = 1e7;
  private static final double LARGEST_REPRESENTED = 1e15;

  private DoubleRange() {}

  /** Whether GLPK's "optimal" and "infeasible" may be believed, if none of its points is wrong. */
  public static boolean decides(Model model) {
    for (Variable variable : model.variables()) {
      if (!holdsValue(variable.bounds().nearest(BigInteger.ZERO))) {
        return false;
      }
    }
    return isWithin(
        model, LARGEST_COEFFICIENT, LARGEST_RHS, LARGEST_BOUND, LARGEST_COST_COEFFICIENT);
  }

  /** Whether the bounds keep every variable to values that GLPK tells apart. */
  public static boolean confines(Model model) {
    for (Variable variable : model.variables()) {
      Bounds bounds = variable.bounds();
      if (!bounds.isFinite()
          || !isWithin(bounds.lower(), LARGEST_VALUE)
          || !isWithin(bounds.upper(), LARGEST_VALUE)) {
        return false;
      }
    }
    return true;
  }

  /** Whether doubles hold every number exactly, so that GLPK may at least find solutions. */
  public static boolean represents(Model model) {
    double limit = LARGEST_REPRESENTED;
    return isWithin(model, limit, limit, limit, limit);
  }

  static boolean represents(Bounds bounds) {
    return isWithin(bounds.lower(), LARGEST_REPRESENTED)
        && isWithin(bounds.upper(), LARGEST_REPRESENTED);
  }

  static boolean holdsValue(BigInteger value) {
    return isWithin(value, LARGEST_VALUE);
  }

  private static boolean isWithin(
      Model model, double coefficient, double rhs, double bound, double costCoefficient) {
    for (Row row : model.rows()) {
      if (!isWithin(row.form(), coefficient) || !isWithin(row.rhs(), rhs)) {
        return false;
      }
    }
    for (Variable variable : model.variables()) {
      if (!isWithin(variable.bounds().lower(), bound)
          || !isWithin(variable.bounds().upper(), bound)) {
        return false;
      }
    }
    return isWithin(model.costForm(), costCoefficient);
  }

  private static boolean isWithin(LinearForm form, double limit) {
    for (int term = 0; term < form.size(); term++) {
      if (!isWithin(form.coefficient(term), limit)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isWithin(@Nullable BigInteger number, double limit) {
    return number == null || Math.abs(number.doubleValue()) <= limit;
  }
}
