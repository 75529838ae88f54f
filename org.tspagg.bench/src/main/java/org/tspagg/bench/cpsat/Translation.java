package org.tspagg.bench.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.Role;
import org.tspagg.core.model.Row;
import org.tspagg.core.model.Variable;
import org.tspagg.core.solution.Solution;

/** A model in CP-SAT's terms. */
record Translation(
    Model model, CpModel target, List<Circuit> circuits, List<LinearArgument> variables) {
  /** CP-SAT has no unbounded variables; this is above every value in the benchmarks. */
  private static final long FAR = 1_000_000_000;

  static Translation of(Model model) {
    CpModel target = new CpModel();
    List<Circuit> circuits = model.tours().stream().map(tour -> Circuit.add(target, tour)).toList();
    List<LinearArgument> variables = new ArrayList<>();
    for (Variable variable : model.variables()) {
      Bounds bounds = variable.bounds();
      variables.add(
          variable.role() instanceof Role.OfTour role
              ? circuits.get(role.tour()).quantity(role)
              : target.newIntVar(end(bounds.lower(), -FAR), end(bounds.upper(), FAR), ""));
    }
    Translation translation = new Translation(model, target, circuits, variables);
    for (Row row : model.rows()) {
      target.addLinearConstraint(
          translation.sum(row.form()),
          end(row.allowed().lower(), Long.MIN_VALUE),
          end(row.allowed().upper(), Long.MAX_VALUE));
    }
    if (model.objective() != null) {
      target.minimize(translation.sum(model.costForm()));
    }
    return translation;
  }

  Solution solution(CpSolver solver) {
    return Solution.ofTours(
        model,
        circuits.stream().map(circuit -> circuit.nodes(solver)).toList(),
        variable -> BigInteger.valueOf(solver.value(variables.get(variable))));
  }

  private LinearExpr sum(LinearForm form) {
    LinearExprBuilder sum = LinearExpr.newBuilder();
    for (int term = 0; term < form.size(); term++) {
      sum.addTerm(variables.get(form.variable(term)), form.coefficient(term).longValueExact());
    }
    return sum.build();
  }

  private static long end(@Nullable BigInteger bound, long otherwise) {
    return bound == null ? otherwise : bound.longValueExact();
  }
}
