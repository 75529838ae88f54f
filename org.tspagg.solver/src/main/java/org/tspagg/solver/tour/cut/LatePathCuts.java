package org.tspagg.solver.tour.cut;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.Role;
import org.tspagg.core.model.Row;
import org.tspagg.solver.tour.formulation.Formulation;
import org.tspagg.solver.tour.formulation.Lags;
import org.tspagg.solver.tour.formulation.Lags.Lag;
import org.tspagg.solver.tour.formulation.Layer;
import org.tspagg.solver.tour.linear.Expression;
import org.tspagg.solver.tour.linear.LegForm;
import org.tspagg.solver.tour.linear.Legs;

/**
 * Tournament cuts against the paths along which a time or a load would pass its upper bound: of the
 * arcs that lead forward among a path's k nodes, only the path itself can have k - 1.
 */
final class LatePathCuts {
  private static final int MOST_STEPS = 20_000;
  private static final int LONGEST_PATH = 100;

  private final Formulation formulation;
  private final Map<Role, List<Lag>> lagsOfLeg = new HashMap<>();
  private final List<Integer> path = new ArrayList<>();
  private int steps;

  LatePathCuts(Formulation formulation) {
    this.formulation = formulation;
    Model model = formulation.model();
    for (Row row : model.rows()) {
      for (Lag lag : Lags.in(model, row)) {
        lagsOfLeg
            .computeIfAbsent(model.variables().get(lag.uses()).role(), unused -> new ArrayList<>())
            .add(lag);
      }
    }
  }

  void separate(Layer layer, Round round) {
    steps = 0;
    for (int node = layer.first();
        layer.directed() && !lagsOfLeg.isEmpty() && node < layer.end();
        node++) {
      extend(layer, round, node, -1, 0, 0);
    }
  }

  /**
   * @param variable holds at least {@code value} at the node; -1 at the start of a path
   * @param slack how far the point's arcs are from k - 1
   */
  private void extend(
      Layer layer, Round round, int node, int variable, double value, double slack) {
    path.add(node);
    Legs support = round.point().support();
    if (variable >= 0 && value > formulation.columns().upper(formulation.columns().of(variable))) {
      round.offer(Expression.builder().add(forwardArcs(layer), 1).atMost(path.size() - 2));
    } else if (++steps < MOST_STEPS && path.size() < LONGEST_PATH) {
      for (int slot = support.firstSlot(node); slot < support.firstSlot(node + 1); slot++) {
        int head = support.to(support.legAt(slot));
        double wider = slack + 1 - inflow(support, head);
        if (wider < 1 - Round.WORTHWHILE && !path.contains(head)) {
          for (Lag lag :
              lagsOfLeg.getOrDefault(
                  new Role.Uses(layer.tour(), node - layer.first(), head - layer.first()),
                  List.of())) {
            if (variable < 0 || variable == lag.earlier()) {
              double start = variable < 0 ? lower(lag.earlier()) : value;
              extend(
                  layer,
                  round,
                  head,
                  lag.later(),
                  Math.max(lower(lag.later()), start + (double) lag.least()),
                  wider);
            }
          }
        }
      }
    }
    path.remove(path.size() - 1);
  }

  private double lower(int variable) {
    return formulation.columns().lower(formulation.columns().of(variable));
  }

  private double inflow(Legs support, int head) {
    double inflow = 0;
    for (int slot = support.firstSlot(head); slot < support.firstSlot(head + 1); slot++) {
      int leg = support.legAt(slot);
      inflow += support.to(leg) == head && path.contains(support.from(leg)) ? support.cost(leg) : 0;
    }
    return inflow;
  }

  private LegForm forwardArcs(Layer layer) {
    Legs arcs = new Legs(formulation.layers().nodeCount());
    for (int head = 1; head < path.size(); head++) {
      for (int tail = 0; tail < head; tail++) {
        if (layer.hasLeg(path.get(tail) - layer.first(), path.get(head) - layer.first())) {
          arcs.add(path.get(tail), path.get(head), 1);
        }
      }
    }
    return new LegForm.Listed(arcs);
  }
}
