package org.tspagg.solver.tour.formulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.Role;
import org.tspagg.core.model.Variable;

/**
 * The columns that are not legs: one for each node, then one for each declared variable and each
 * mentioned position. Lengths and uses of legs have none, being sums of legs.
 */
public final class Columns {
  private final int[] columnOfVariable;
  private final double[] lower;
  private final double[] upper;
  private final BitSet declared = new BitSet();

  Columns(Model model, Layers layers) {
    columnOfVariable = new int[model.variables().size()];
    int count = layers.nodeCount();
    for (int variable = 0; variable < columnOfVariable.length; variable++) {
      Role role = model.variables().get(variable).role();
      if (role instanceof Role.Length || role instanceof Role.Uses) {
        columnOfVariable[variable] = -1;
      } else if (role instanceof Role.Visits visits && visits.node() > 0) {
        columnOfVariable[variable] = layers.ofTour(visits.tour()).first() + visits.node();
      } else {
        declared.set(count, role instanceof Role.Declared);
        columnOfVariable[variable] = count++;
      }
    }
    lower = new double[count];
    upper = new double[count];
    Arrays.fill(lower, Double.NEGATIVE_INFINITY);
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
    layers.all().forEach(layer -> boundVisits(layer, model.tours().get(layer.tour()).optional()));
    for (int variable = 0; variable < columnOfVariable.length; variable++) {
      bound(model.variables().get(variable), columnOfVariable[variable], layers);
    }
  }

  private void boundVisits(Layer layer, boolean optional) {
    for (int node = 0; node < layer.size(); node++) {
      boolean impossible = layer.size() == 1 || layer.precedences().after(node).get(node);
      restrict(layer.first() + node, optional || layer.size() == 1 ? 0 : 1, impossible ? 0 : 1);
    }
  }

  private void bound(Variable variable, int column, Layers layers) {
    if (column < 0) {
      return;
    }
    restrict(
        column, Scale.NONE.lowerEnd(variable.bounds()), Scale.NONE.upperEnd(variable.bounds()));
    if (variable.role() instanceof Role.Position position) {
      Layer layer = layers.ofTour(position.tour());
      restrict(column, position.node() == 0 ? 1 : 0, position.node() == 0 ? 1 : layer.size());
      if (position.node() > 0) {
        restrict(
            layer.first() + position.node(), lower[column] > 0 ? 1 : 0, upper[column] < 2 ? 0 : 1);
      }
    } else if (variable.role() instanceof Role.Visits visits && visits.node() == 0) {
      restrict(column, 1, 1);
    }
  }

  private void restrict(int column, double least, double greatest) {
    lower[column] = Math.max(lower[column], least);
    upper[column] = Math.min(upper[column], greatest);
  }

  public int count() {
    return lower.length;
  }

  /** The column of a variable of the model, or -1. */
  public int of(int variable) {
    return columnOfVariable[variable];
  }

  public double lower(int column) {
    return lower[column];
  }

  public double upper(int column) {
    return upper[column];
  }

  public boolean isDeclared(int column) {
    return declared.get(column);
  }

  /** Whether some column has no value left. */
  public boolean isEmpty() {
    return IntStream.range(0, count()).anyMatch(column -> lower[column] > upper[column]);
  }
}
