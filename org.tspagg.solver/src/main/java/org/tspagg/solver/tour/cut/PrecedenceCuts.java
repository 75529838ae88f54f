package org.tspagg.solver.tour.cut;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.tspagg.solver.tour.formulation.Columns;
import org.tspagg.solver.tour.formulation.Layer;
import org.tspagg.solver.tour.formulation.Precedences;
import org.tspagg.solver.tour.linear.LegForm;
import org.tspagg.solver.tour.linear.Legs;
import org.tspagg.solver.tour.linear.NodeSet;

/**
 * The predecessor and successor cuts of Balas, Fischetti and Pulleyblank. If a precedes b, the tour
 * holds a path from the depot to a, one from a to b and one from b home, each of which avoids the
 * nodes that must come before its start or after its end. They cut off every tour out of order.
 */
final class PrecedenceCuts {
  private final Layer layer;
  private final Precedences order;
  private final Columns columns;
  private final Round round;
  private final FlowNetwork forward;
  private final FlowNetwork backward;

  private PrecedenceCuts(Layer layer, Columns columns, Round round) {
    this.layer = layer;
    this.order = layer.precedences();
    this.columns = columns;
    this.round = round;
    this.forward = new FlowNetwork(layer.size());
    this.backward = new FlowNetwork(layer.size());
    Legs support = round.point().support();
    for (int leg = 0; leg < support.size(); leg++) {
      int from = support.from(leg) - layer.first();
      if (from >= 0 && from < layer.size()) {
        forward.add(from, support.to(leg) - layer.first(), support.cost(leg), 0);
        backward.add(from, support.to(leg) - layer.first(), 0, support.cost(leg));
      }
    }
  }

  static void separate(Layer layer, Columns columns, Round round) {
    if (layer.precedences().stated().isEmpty()) {
      return;
    }
    PrecedenceCuts cuts = new PrecedenceCuts(layer, columns, round);
    for (int node = 1; node < layer.size(); node++) {
      cuts.cutWayOut(node);
      cuts.cutWayHome(node);
    }
    layer.precedences().stated().forEach(pair -> cuts.cutWayBetween(pair.from(), pair.to()));
  }

  /** The first node visited in a set, and the node before it, follow no visited node of the set. */
  private void cutWayOut(int node) {
    BitSet side =
        order.after(node).isEmpty() ? null : shortSide(backward, node, 0, order.after(node));
    if (side != null) {
      BitSet avoided = new BitSet();
      side.stream()
          .filter(member -> member == node || columns.lower(layer.first() + member) > 0)
          .forEach(member -> avoided.or(order.after(member)));
      offer(complement(side), side, avoided, node);
    }
  }

  /** The last node visited in a set, and the node after it, precede no node of the set. */
  private void cutWayHome(int node) {
    BitSet side =
        order.before(node).isEmpty() ? null : shortSide(forward, node, 0, order.before(node));
    if (side != null) {
      BitSet avoided = new BitSet();
      side.stream().forEach(member -> avoided.or(order.before(member)));
      offer(side, complement(side), avoided, node);
    }
  }

  private void cutWayBetween(int earlier, int later) {
    BitSet avoided = (BitSet) order.before(earlier).clone();
    avoided.or(order.after(later));
    avoided.set(0);
    BitSet side = shortSide(forward, earlier, later, avoided);
    if (side != null) {
      offer(side, complement(side), avoided, earlier);
    }
  }

  /** The source's side of a cut that carries less than the source's visit, if there is one. */
  private @Nullable BitSet shortSide(FlowNetwork network, int source, int sink, BitSet avoided) {
    double needed = round.point().value(layer.first() + source) - Round.WORTHWHILE;
    BitSet sinks = new BitSet();
    sinks.set(sink);
    if (network.flow(new int[] {source}, sinks, avoided, needed) >= needed) {
      return null;
    }
    BitSet side = new BitSet();
    Arrays.stream(network.sourceSide()).forEach(side::set);
    return side;
  }

  private BitSet complement(BitSet nodes) {
    BitSet others = (BitSet) nodes.clone();
    others.flip(0, layer.size());
    return others;
  }

  private void offer(BitSet tails, BitSet heads, BitSet avoided, int visited) {
    LegForm passing = new LegForm.Passing(without(tails, avoided), without(heads, avoided));
    round.offer(round.writer().form(passing).column(layer.first() + visited, -1).atLeast(0));
  }

  private NodeSet without(BitSet nodes, BitSet avoided) {
    BitSet left = (BitSet) nodes.clone();
    left.andNot(avoided);
    return CutWriter.setOf(layer, left.stream().toArray());
  }
}
