package org.tspagg.solver.tour;

import java.math.BigInteger;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.Role;
import org.tspagg.core.model.Tour;
import org.tspagg.core.solution.Incumbent;
import org.tspagg.core.solution.Solution;
import org.tspagg.core.tour.HeldKarp;

/** A first bound for a large graph, whose linear relaxation takes long to give one. */
final class LengthBound {
  private static final int LEAST_NODES = 600;

  private LengthBound() {}

  /** Does so if the cost is a multiple of the length of one tour that visits all; rows only add. */
  static void raise(Model model, Incumbent incumbent, Budget budget) {
    LinearForm cost = model.costForm();
    Solution best = incumbent.standing().best();
    if (best != null
        && cost.size() == 1
        && cost.coefficient(0).signum() > 0
        && model.variables().get(cost.variable(0)).role() instanceof Role.Length length) {
      Tour tour = model.tours().get(length.tour());
      if (!tour.optional() && tour.graph().size() >= LEAST_NODES) {
        HeldKarp.bound(
            tour.graph().costs(),
            best.values().get(cost.variable(0)).longValueExact(),
            budget,
            bound -> incumbent.raiseBound(cost.coefficient(0).multiply(BigInteger.valueOf(bound))));
      }
    }
  }
}
