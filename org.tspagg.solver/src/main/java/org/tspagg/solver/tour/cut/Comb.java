package org.tspagg.solver.tour.cut;

import org.tspagg.solver.tour.formulation.Layer;
import org.tspagg.solver.tour.linear.Constraint;
import org.tspagg.solver.tour.linear.NodeSet;

/**
 * A handle and an odd number t of disjoint teeth, each with nodes both in the handle and out of it.
 * A tour of all nodes crosses these sets at least 3t + 1 times in all. For any tour, 4t of that
 * becomes twice the visits of one inner and one outer node of each tooth.
 */
final class Comb {
  private final Layer layer;
  private final int[] handle;
  private final int[][] teeth;

  /** The sets hold nodes of the layer's graph. */
  Comb(Layer layer, int[] handle, int[][] teeth) {
    this.layer = layer;
    this.handle = handle;
    this.teeth = teeth;
  }

  Layer layer() {
    return layer;
  }

  int[] handle() {
    return handle;
  }

  int[][] teeth() {
    return teeth;
  }

  Constraint cut(Round round) {
    CutWriter writer = round.writer().crossing(layer, handle);
    NodeSet inner = new NodeSet(handle);
    for (int[] tooth : teeth) {
      writer.crossing(layer, tooth);
      writer.column(mostVisited(tooth, inner, true, round.point()), -2);
      writer.column(mostVisited(tooth, inner, false, round.point()), -2);
    }
    return writer.atLeast(1 - teeth.length);
  }

  private int mostVisited(int[] tooth, NodeSet inner, boolean inside, Point point) {
    int best = -1;
    for (int node : tooth) {
      int column = layer.first() + node;
      if (inner.contains(node) == inside && (best < 0 || point.value(column) > point.value(best))) {
        best = column;
      }
    }
    return best;
  }
}
