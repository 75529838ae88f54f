package org.tspagg.solver.tour.cut;

import java.util.Arrays;
import org.tspagg.solver.tour.formulation.Fleet;
import org.tspagg.solver.tour.formulation.Layer;
import org.tspagg.solver.tour.linear.Legs;

/**
 * Rounded capacity cuts for a fleet: the tours together cross a set twice for each van that its
 * load needs. Sets are grown greedily from each node, along the legs of all tours at once.
 */
final class CapacityCuts {
  private final Fleet fleet;
  private final Round round;
  private final Legs together;

  private CapacityCuts(Fleet fleet, Round round) {
    this.fleet = fleet;
    this.round = round;
    this.together = new Legs(fleet.size());
    Legs support = round.point().support();
    for (Layer layer : fleet.layers()) {
      for (int leg = 0; leg < support.size(); leg++) {
        if (support.from(leg) >= layer.first() && support.from(leg) < layer.end()) {
          together.add(
              support.from(leg) - layer.first(),
              support.to(leg) - layer.first(),
              support.cost(leg));
        }
      }
    }
  }

  static void separate(Fleet fleet, Round round) {
    CapacityCuts cuts = new CapacityCuts(fleet, round);
    for (int seed = 1; seed < fleet.size(); seed += 1 + fleet.size() / 100) {
      cuts.growFrom(seed);
    }
  }

  /** Offers the most violated of the sets on the way from one node to all but the depot. */
  private void growFrom(int seed) {
    int[] order = new int[fleet.size() - 1];
    double[] joiningCost = new double[fleet.size()];
    for (int leg = 0; leg < together.size(); leg++) {
      joiningCost[together.from(leg)] += together.cost(leg);
      joiningCost[together.to(leg)] += together.cost(leg);
    }
    joiningCost[0] = Double.POSITIVE_INFINITY;
    double crossing = 0;
    double worst = Round.WORTHWHILE;
    long load = 0;
    int bestCount = 0;
    for (int count = 0, node = seed; count < order.length; node = cheapest(joiningCost)) {
      order[count++] = node;
      load += fleet.load(node);
      crossing += join(node, joiningCost);
      if (2 * fleet.vansFor(load) - crossing > worst) {
        worst = 2 * fleet.vansFor(load) - crossing;
        bestCount = count;
      }
    }
    if (bestCount > 0) {
      offer(Arrays.copyOf(order, bestCount));
    }
  }

  private double join(int node, double[] joiningCost) {
    double cost = joiningCost[node];
    joiningCost[node] = Double.POSITIVE_INFINITY;
    for (int slot = together.firstSlot(node); slot < together.firstSlot(node + 1); slot++) {
      int leg = together.legAt(slot);
      joiningCost[together.otherEnd(leg, node)] -= 2 * together.cost(leg);
    }
    return cost;
  }

  private static int cheapest(double[] costs) {
    int best = 0;
    for (int node = 1; node < costs.length; node++) {
      best = costs[node] < costs[best] ? node : best;
    }
    return best;
  }

  private void offer(int[] nodes) {
    CutWriter writer = round.writer();
    fleet.layers().forEach(layer -> writer.crossing(layer, nodes));
    round.offer(
        writer.atLeast(2 * fleet.vansFor(Arrays.stream(nodes).mapToLong(fleet::load).sum())));
  }
}
