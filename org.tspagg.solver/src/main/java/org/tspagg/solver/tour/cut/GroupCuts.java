package org.tspagg.solver.tour.cut;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.Role;
import org.tspagg.core.model.Row;
import org.tspagg.solver.tour.formulation.Formulation;
import org.tspagg.solver.tour.formulation.Layer;

/**
 * A tour that must visit some node of a group crosses each set that parts the group from the depot.
 */
final class GroupCuts {
  private final List<Group> groups = new ArrayList<>();

  private record Group(Layer layer, List<Integer> nodes) {}

  /** A row makes a group if it is about one tour's visits alone, and fails when there are none. */
  GroupCuts(Formulation formulation) {
    Model model = formulation.model();
    for (Row row : model.rows()) {
      List<Role.Visits> visits = new ArrayList<>();
      for (int term = 0; term < row.form().size(); term++) {
        if (model.variables().get(row.form().variable(term)).role() instanceof Role.Visits visit
            && visit.node() > 0
            && (visits.isEmpty() || visit.tour() == visits.get(0).tour())) {
          visits.add(visit);
        }
      }
      if (visits.size() > 1
          && visits.size() == row.form().size()
          && !row.allowed().contains(BigInteger.ZERO)) {
        groups.add(
            new Group(
                formulation.layers().ofTour(visits.get(0).tour()),
                visits.stream().map(Role.Visits::node).toList()));
      }
    }
  }

  void separate(Round round) {
    BitSet depot = new BitSet();
    depot.set(0);
    for (Group group : groups) {
      FlowNetwork network = round.point().graph(group.layer()).network();
      int[] nodes = group.nodes().stream().mapToInt(Integer::intValue).toArray();
      if (network.flow(nodes, depot, 2) < 2 - Round.WORTHWHILE) {
        round.offer(round.writer().crossing(group.layer(), network.sourceSide()).atLeast(2));
      }
    }
  }
}
