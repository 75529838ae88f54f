package org.tspagg.solver.resolving;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tspagg.core.graph.Graph;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.ModelBuilder;
import org.tspagg.core.model.Relation;
import org.tspagg.core.model.Role;
import org.tspagg.core.model.Row;
import org.tspagg.core.model.Tour;

/**
 * One tour as the integer model of Dantzig, Fulkerson and Johnson without its subtour rows: a 0/1
 * variable for each leg, so that a solution is a set of cycles.
 */
final class LegVariables {
  private static final int NONE = -1;

  private final Graph graph;
  private final ModelBuilder model;
  private final boolean directed;

  /** By tail, then head. Where direction does not matter, both ways share a variable. */
  private final int[][] legs;

  /** Whether a leg leaves the node; even the first has none, if it is the whole tour. */
  private final int[] passed;

  private int[] positions = {};

  /** Adds the variables and the rows on their degrees. */
  LegVariables(Tour tour, boolean directionMatters, ModelBuilder model) {
    this.graph = tour.graph();
    this.model = model;
    int size = graph.size();
    this.directed = directionMatters || tour.optional() || size < 3 || !graph.isSymmetric();
    this.legs = new int[size][size];
    this.passed = new int[size];
    for (int from = 0; from < size; from++) {
      passed[from] = model.variable("passed", Bounds.of(tour.optional() || size == 1 ? 0 : 1, 1));
      for (int to = 0; to < size; to++) {
        if (!directed && to < from) {
          legs[from][to] = legs[to][from];
        } else {
          legs[from][to] = graph.hasArc(from, to) ? model.variable("leg", Bounds.BINARY) : NONE;
        }
      }
    }
    for (int node = 0; node < size; node++) {
      addDegreeRows(node);
    }
  }

  /** Adds the rows that make the variable equal its quantity of this tour. */
  void define(int variable, Role.OfTour role) {
    LinearForm.Builder form = LinearForm.builder().add(variable, -1);
    if (role instanceof Role.Uses uses) {
      addLeg(form, uses.from(), uses.to(), 1);
    } else if (role instanceof Role.Position position) {
      form.add(positions()[position.node()], 1);
    } else if (role instanceof Role.Visits visits) {
      if (visits.node() == 0) {
        return;
      }
      form.add(passed[visits.node()], 1);
    } else {
      addLength(form, BigInteger.ONE);
    }
    model.row(row(form, Relation.EQUAL, 0));
  }

  void addLength(LinearForm.Builder form, BigInteger factor) {
    for (int from = 0; from < legs.length; from++) {
      for (int to = directed ? 0 : from; to < legs.length; to++) {
        if (legs[from][to] != NONE) {
          form.add(legs[from][to], factor.multiply(BigInteger.valueOf(graph.cost(from, to))));
        }
      }
    }
  }

  /** The cycles of a solution, each in order. The first starts at the first node. */
  List<List<Integer>> cycles(List<BigInteger> values) {
    List<List<Integer>> cycles = new ArrayList<>();
    boolean[] seen = new boolean[legs.length];
    for (int start = 0; start < legs.length; start++) {
      if (!seen[start] && (start == 0 || values.get(passed[start]).signum() > 0)) {
        List<Integer> cycle = new ArrayList<>();
        for (int node = start; node != NONE; node = next(node, values, seen)) {
          seen[node] = true;
          cycle.add(node);
        }
        cycles.add(cycle);
      }
    }
    return cycles;
  }

  /** Among nodes that exclude the first, a tour has fewer legs than it passes nodes. */
  Row subtourRow(List<Integer> cycle) {
    LinearForm.Builder form = LinearForm.builder();
    for (int from : cycle) {
      cycle.stream().filter(to -> directed || from < to).forEach(to -> addLeg(form, from, to, 1));
    }
    cycle.stream().skip(1).forEach(node -> form.add(passed[node], -1));
    return row(form, Relation.AT_MOST, 0);
  }

  private int next(int node, List<BigInteger> values, boolean[] seen) {
    return IntStream.range(0, legs.length)
        .filter(
            to -> !seen[to] && legs[node][to] != NONE && values.get(legs[node][to]).signum() > 0)
        .findFirst()
        .orElse(NONE);
  }

  private void addDegreeRows(int node) {
    LinearForm.Builder leaving = LinearForm.builder().add(passed[node], directed ? -1 : -2);
    LinearForm.Builder entering = LinearForm.builder().add(passed[node], -1);
    for (int other = 0; other < legs.length; other++) {
      addLeg(leaving, node, other, 1);
      addLeg(entering, other, node, 1);
    }
    model.row(row(leaving, Relation.EQUAL, 0));
    if (directed) {
      model.row(row(entering, Relation.EQUAL, 0));
    }
  }

  /** Made when first asked for: after Miller, Tucker and Zemlin, each leg adds exactly 1. */
  private int[] positions() {
    if (positions.length > 0) {
      return positions;
    }
    int size = legs.length;
    positions = new int[size];
    Arrays.setAll(
        positions,
        node -> model.variable("position", node == 0 ? Bounds.of(1, 1) : Bounds.of(0, size)));
    for (int to = 1; to < size; to++) {
      LinearForm.Builder skipped =
          LinearForm.builder().add(positions[to], 1).add(passed[to], -size);
      model.row(row(skipped, Relation.AT_MOST, 0));
      for (int from = 0; from < size; from++) {
        if (legs[from][to] != NONE) {
          model.row(row(step(from, to).add(legs[from][to], size), Relation.AT_MOST, 1L + size));
          model.row(row(step(from, to).add(legs[from][to], -size - 1L), Relation.AT_LEAST, -size));
        }
      }
    }
    return positions;
  }

  private LinearForm.Builder step(int from, int to) {
    return LinearForm.builder().add(positions[to], 1).add(positions[from], -1);
  }

  private void addLeg(LinearForm.Builder form, int from, int to, long coefficient) {
    if (legs[from][to] != NONE) {
      form.add(legs[from][to], coefficient);
    }
  }

  private static Row row(LinearForm.Builder form, Relation relation, long rhs) {
    return new Row("tour", form.build(), relation, BigInteger.valueOf(rhs));
  }
}
