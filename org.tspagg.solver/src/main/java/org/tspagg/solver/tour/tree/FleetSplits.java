package org.tspagg.solver.tour.tree;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tspagg.solver.tour.cut.Point;
import org.tspagg.solver.tour.formulation.Layer;
import org.tspagg.solver.tour.formulation.Layers;
import org.tspagg.solver.tour.linear.LegForm;
import org.tspagg.solver.tour.linear.Legs;
import org.tspagg.solver.tour.linear.NodeSet;

/**
 * Splits on what several tours of one size do together. Forbidding an edge to one van would only
 * hand it to another.
 */
final class FleetSplits {
  private final Layers layers;
  private final Point point;
  private final List<Split> splits;
  private final Set<Long> seen = new HashSet<>();

  private FleetSplits(Layers layers, Point point, List<Split> splits) {
    this.layers = layers;
    this.point = point;
    this.splits = splits;
  }

  /** On the edges in use, and on the crossings of the sets given. */
  static void add(Layers layers, Point point, List<NodeSet> sets, List<Split> splits) {
    int size = layers.ofTour(0).size();
    if (layers.all().size() < 2 || layers.all().stream().anyMatch(layer -> layer.size() != size)) {
      return;
    }
    FleetSplits fleet = new FleetSplits(layers, point, splits);
    Legs support = point.support();
    for (int leg = 0; leg < support.size(); leg++) {
      fleet.add(new NodeSet(support.from(leg), support.to(leg)), LegForm.Inside::new, 1);
    }
    sets.forEach(nodes -> fleet.add(nodes, LegForm.Crossing::new, 2));
  }

  private void add(NodeSet nodes, Function<NodeSet, LegForm> kind, int step) {
    if (seen.add(kind.apply(copy(nodes, layers.ofTour(0))).fingerprint())) {
      List<LegForm> forms =
          layers.all().stream().map(layer -> kind.apply(copy(nodes, layer))).toList();
      double value = forms.stream().mapToDouble(point::value).sum();
      if (Math.abs(value / step % 1 - 0.5) < 0.4) {
        splits.add(Split.ofForms(forms, value, step));
      }
    }
  }

  private static NodeSet copy(NodeSet nodes, Layer layer) {
    return new NodeSet(
        IntStream.range(0, nodes.size())
            .map(index -> layer.first() + nodes.member(index) % layer.size())
            .toArray());
  }
}
