package org.tspagg.bench.cpsat;

import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.List;
import org.tspagg.core.graph.Graph;
import org.tspagg.core.model.Role;
import org.tspagg.core.model.Tour;

/** A tour as CP-SAT's circuit constraint, in which a skipped node is a loop. */
final class Circuit {
  private final CpModel target;
  private final Graph graph;
  private final Literal[][] arcs;
  private final List<IntVar> positions = new ArrayList<>();

  private Circuit(CpModel target, Graph graph) {
    this.target = target;
    this.graph = graph;
    this.arcs = new Literal[graph.size()][graph.size()];
  }

  static Circuit add(CpModel target, Tour tour) {
    Graph graph = tour.graph();
    Circuit circuit = new Circuit(target, graph);
    CircuitConstraint constraint = target.addCircuit();
    for (int from = 0; from < graph.size(); from++) {
      for (int to = 0; to < graph.size(); to++) {
        boolean exists = from == to ? tour.optional() : graph.hasArc(from, to);
        circuit.arcs[from][to] = exists ? target.newBoolVar("") : target.falseLiteral();
        if (exists) {
          constraint.addArc(from, to, circuit.arcs[from][to]);
        }
      }
      if (tour.optional() && from > 0) {
        target.addImplication(circuit.arcs[0][0], circuit.arcs[from][from]);
      }
    }
    return circuit;
  }

  LinearArgument quantity(Role.OfTour role) {
    if (role instanceof Role.Visits visits) {
      return visits.node() == 0 ? LinearExpr.constant(1) : arcs[visits.node()][visits.node()].not();
    }
    if (role instanceof Role.Uses uses) {
      return uses.from() == uses.to() ? LinearExpr.constant(0) : arcs[uses.from()][uses.to()];
    }
    if (role instanceof Role.Position position) {
      if (positions.isEmpty()) {
        addPositions();
      }
      return positions.get(position.node());
    }
    return length();
  }

  List<Integer> nodes(CpSolver solver) {
    List<Integer> nodes = new ArrayList<>();
    int node = 0;
    do {
      nodes.add(node);
      int next = 0;
      while (!solver.booleanValue(arcs[node][next])) {
        next++;
      }
      node = next;
    } while (node != 0);
    return nodes;
  }

  private LinearExpr length() {
    LinearExprBuilder length = LinearExpr.newBuilder();
    for (int from = 0; from < graph.size(); from++) {
      for (int to = 0; to < graph.size(); to++) {
        if (graph.hasArc(from, to)) {
          length.addTerm(arcs[from][to], graph.cost(from, to));
        }
      }
    }
    return length.build();
  }

  private void addPositions() {
    positions.add(target.newConstant(1));
    for (int node = 1; node < graph.size(); node++) {
      positions.add(target.newIntVar(0, graph.size(), ""));
    }
    for (int from = 0; from < graph.size(); from++) {
      for (int to = 1; to < graph.size(); to++) {
        LinearExpr value =
            from == to ? LinearExpr.constant(0) : LinearExpr.affine(positions.get(from), 1, 1);
        target.addEquality(positions.get(to), value).onlyEnforceIf(arcs[from][to]);
      }
    }
  }
}
