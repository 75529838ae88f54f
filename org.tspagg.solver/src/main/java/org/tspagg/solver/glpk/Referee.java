package org.tspagg.solver.glpk;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.tspagg.core.model.Model;
import org.tspagg.core.solution.Incumbent;
import org.tspagg.core.solution.Solution;

/** Stands between GLPK and the incumbent, and remembers whether GLPK may still be believed. */
final class Referee {
  private static final double BOUND_MARGIN = 1e-6;

  private final Model model;
  private final Incumbent incumbent;
  private final double largestCost;
  private boolean credible;
  private boolean refuted;

  /** Costs beyond {@code largestCost} are within the engine's tolerance of their neighbours. */
  Referee(Model model, Incumbent incumbent, double largestCost) {
    this.largestCost = largestCost;
    this.model = model;
    this.incumbent = incumbent;
    this.credible = DoubleRange.decides(model);
  }

  /** Rounds a point of GLPK's, said to cost {@code cost}, and has it checked exactly. */
  void point(double[] values, double cost) {
    List<BigInteger> rounded = new ArrayList<>(values.length);
    for (double value : values) {
      rounded.add(Double.isFinite(value) ? round(value, RoundingMode.HALF_UP) : BigInteger.ZERO);
    }
    refuted |= !incumbent.offer(new Solution(rounded));
    // GLPK prunes by the cost it believes, so a right point with a wrong cost misleads it too.
    credible &=
        !refuted
            && Math.abs(cost) <= largestCost
            && Math.abs(model.costForm().valueAt(rounded).doubleValue() - cost) < 0.25
            && rounded.stream().allMatch(DoubleRange::holdsValue);
  }

  void bound(double bound) {
    if (credible && Math.abs(bound) <= largestCost) {
      incumbent.raiseBound(
          round(bound - BOUND_MARGIN * (1 + Math.abs(bound)) - 0.01, RoundingMode.CEILING));
    }
  }

  /** Whether GLPK called something a solution that is none. */
  boolean isRefuted() {
    return refuted;
  }

  boolean isCredible() {
    return credible;
  }

  private static BigInteger round(double value, RoundingMode mode) {
    return new BigDecimal(value).setScale(0, mode).toBigInteger();
  }
}
