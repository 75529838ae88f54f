package org.tspagg.solver.tour.subsets;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.tspagg.core.graph.Graph;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.Role;
import org.tspagg.core.model.Variable;
import org.tspagg.core.solution.Standing;

/** A cost that is a multiple of one tour's length, not below 0, plus a price for each visit. */
final class VisitCost {
  private static final int SMALL_BITS = 42;

  /** Prices are multiplied by this, so that whole multipliers of the equations are fine enough. */
  private static final int FINENESS = 1024;

  private long[] prices;
  private long perLength;
  private boolean lengthIsLimited;
  private long longest = Long.MAX_VALUE;
  private Standing seen = Standing.NOTHING;
  private long most = Long.MAX_VALUE;

  private VisitCost(int size) {
    prices = new long[size];
  }

  /** Null if the model's cost is of another kind, or its numbers are large. */
  static @Nullable VisitCost of(Model model, VisitRows rows) {
    Graph graph = model.tours().get(0).graph();
    VisitCost cost = new VisitCost(graph.size());
    LinearForm form = model.costForm();
    for (int term = 0; term < form.size(); term++) {
      Role role = model.variables().get(form.variable(term)).role();
      BigInteger coefficient = form.coefficient(term);
      if (coefficient.bitLength() > SMALL_BITS) {
        return null;
      } else if (role instanceof Role.Visits visits) {
        cost.prices[visits.node()] = FINENESS * coefficient.longValue();
      } else if (role instanceof Role.Length && coefficient.signum() > 0) {
        cost.perLength = coefficient.longValue();
      } else {
        return null;
      }
    }
    for (Variable variable : model.variables()) {
      BigInteger upper = variable.bounds().upper();
      if (variable.role() instanceof Role.Length
          && upper != null
          && upper.bitLength() < Long.SIZE) {
        cost.longest = upper.longValue();
        cost.lengthIsLimited = cost.longest < graph.size() * graph.costs().ceiling();
      }
    }
    cost.prices = ReducedPrices.of(cost.prices, rows.smallEquations());
    return cost;
  }

  /** Whether the length can rule a set out, other than by its having no tour. */
  boolean readsLength() {
    return perLength > 0 || lengthIsLimited;
  }

  long price(int node) {
    return prices[node];
  }

  /** The greatest length of a better tour whose prices sum to at least this; negative if none. */
  long lengthLimit(long price, Standing standing) {
    long visitsCost = -Math.floorDiv(-price, FINENESS);
    if (standing.cost() != null && !standing.cost().equals(seen.cost())) {
      seen = standing;
      most =
          standing.cost().bitLength() < Long.SIZE - 2
              ? standing.cost().longValue() - 1
              : Long.MAX_VALUE;
    }
    if (most == Long.MAX_VALUE) {
      return longest;
    }
    if (most < visitsCost) {
      return -1;
    }
    return perLength == 0 ? longest : Math.min(longest, (most - visitsCost) / perLength);
  }
}
