package org.tspagg.solver.tour.cut;

import org.tspagg.solver.tour.formulation.Columns;
import org.tspagg.solver.tour.formulation.Layer;
import org.tspagg.solver.tour.linear.Constraint;
import org.tspagg.solver.tour.linear.Expression;
import org.tspagg.solver.tour.linear.LegForm;
import org.tspagg.solver.tour.linear.Legs;
import org.tspagg.solver.tour.linear.NodeSet;

/** Writes a cut of the form "crossings and columns add up to at least this" with few nonzeros. */
final class CutWriter {
  private final Columns columns;
  private final Legs legs;
  private final Expression.Builder expression = Expression.builder();
  private double constant;

  /** The legs are those of the linear program, by which nonzeros are counted. */
  CutWriter(Columns columns, Legs legs) {
    this.columns = columns;
    this.legs = legs;
  }

  /** The layer's numbers for some nodes of its graph. */
  static NodeSet setOf(Layer layer, int[] nodes) {
    int[] numbers = new int[nodes.length];
    for (int index = 0; index < nodes.length; index++) {
      numbers[index] = layer.first() + nodes[index];
    }
    return new NodeSet(numbers);
  }

  /** Adds the legs that enter or leave a set of the graph's nodes. */
  CutWriter crossing(Layer layer, int[] nodes) {
    NodeSet side = smallerSide(layer, setOf(layer, nodes));
    if (isSparserInside(side)) {
      // By the degree rows, what crosses is twice the visits less twice what stays inside.
      expression.add(new LegForm.Inside(side), -2);
      for (int index = 0; index < side.size(); index++) {
        column(side.member(index), 2);
      }
    } else {
      expression.add(new LegForm.Crossing(side), 1);
    }
    return this;
  }

  private static NodeSet smallerSide(Layer layer, NodeSet nodes) {
    if (2 * nodes.size() <= layer.size()) {
      return nodes;
    }
    int[] others = new int[layer.size() - nodes.size()];
    for (int node = layer.first(), count = 0; node < layer.end(); node++) {
      if (!nodes.contains(node)) {
        others[count++] = node;
      }
    }
    return new NodeSet(others);
  }

  private boolean isSparserInside(NodeSet nodes) {
    int twiceInside = 0;
    int crossing = 0;
    for (int index = 0; index < nodes.size(); index++) {
      int node = nodes.member(index);
      twiceInside += isFixed(node) ? 0 : 2;
      for (int slot = legs.firstSlot(node), end = legs.firstSlot(node + 1); slot < end; slot++) {
        if (nodes.contains(legs.otherEnd(legs.legAt(slot), node))) {
          twiceInside++;
        } else {
          crossing++;
        }
      }
    }
    return twiceInside < 2 * crossing;
  }

  CutWriter form(LegForm form) {
    expression.add(form, 1);
    return this;
  }

  CutWriter column(int column, double coefficient) {
    if (isFixed(column)) {
      constant += coefficient * columns.lower(column);
    } else {
      expression.add(column, coefficient);
    }
    return this;
  }

  private boolean isFixed(int column) {
    return columns.lower(column) == columns.upper(column);
  }

  Constraint atLeast(double least) {
    return expression.atLeast(least - constant);
  }
}
