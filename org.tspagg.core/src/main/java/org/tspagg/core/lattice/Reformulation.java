package org.tspagg.core.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.Objective;
import org.tspagg.core.model.Relation;
import org.tspagg.core.model.Row;
import org.tspagg.core.model.Variable;

/** Builds a model's {@link LatticeForm}. */
final class Reformulation {
  private final Model model;
  private final BitSet solvedRows = new BitSet();
  private final BitSet solvedVariables = new BitSet();

  Reformulation(Model model) {
    this.model = model;
  }

  LatticeForm build(Budget budget) {
    List<Bounds> box = model.variables().stream().map(Variable::bounds).toList();
    IntegerSolutions solutions = IntegerSolutions.scaledTo(collectEquations(), box, budget);
    if (solutions instanceof IntegerSolutions.Found found) {
      return substitute(inBranchingOrder(found));
    }
    if (solutions instanceof IntegerSolutions.None none) {
      int[] rows = solvedRows.stream().toArray();
      return new LatticeForm.Infeasible(
          none.reason(),
          none.rows().stream().filter(row -> row < rows.length).map(row -> rows[row]).toList());
    }
    return new LatticeForm.Undecided(((IntegerSolutions.Undecided) solutions).why());
  }

  /** The model's equations, and then one for each fixed variable in them. */
  private List<Row> collectEquations() {
    List<Row> equations = new ArrayList<>();
    for (int index = 0; index < model.rows().size(); index++) {
      Row row = model.rows().get(index);
      if (row.isEquation() && variablesOf(row.form()).allMatch(this::isDeclared)) {
        solvedRows.set(index);
        variablesOf(row.form()).forEach(solvedVariables::set);
        equations.add(row);
      }
    }
    for (int index : solvedVariables.stream().toArray()) {
      Bounds bounds = model.bounds(index);
      BigInteger value = bounds.lower();
      if (value != null && bounds.isFixed()) {
        String name = model.variables().get(index).name() + " = " + value;
        equations.add(new Row(name, unit(index), Relation.EQUAL, value));
      }
    }
    return equations;
  }

  private IntegerSolutions.Found inBranchingOrder(IntegerSolutions.Found found) {
    List<LinearForm> kernel = new ArrayList<>();
    for (int index = found.kernel().size() - 1; index >= 0; index--) {
      if (solvedVariables.get(found.kernel().get(index).variable(0))) {
        kernel.add(found.kernel().get(index));
      }
    }
    List<BigInteger> origin = new ArrayList<>(found.origin());
    for (int variable = 0; variable < origin.size(); variable++) {
      if (!solvedVariables.get(variable)) {
        kernel.add(unit(variable));
        origin.set(variable, BigInteger.ZERO);
      }
    }
    return new IntegerSolutions.Found(List.copyOf(origin), List.copyOf(kernel));
  }

  private LatticeForm substitute(IntegerSolutions.Found solutions) {
    Substitution substitution = new Substitution(solutions);
    int kept = model.variables().size() - solvedVariables.cardinality();
    int coordinates = solutions.kernel().size() - kept;
    List<Variable> variables = new ArrayList<>();
    String prefix = unusedPrefix();
    for (int index = 0; index < solutions.kernel().size(); index++) {
      variables.add(
          index < coordinates
              ? new Variable(prefix + (index + 1), Bounds.FREE)
              : model.variables().get(solutions.kernel().get(index).variable(0)));
    }
    List<Row> rows = new ArrayList<>();
    for (int index = 0; index < model.rows().size(); index++) {
      if (!solvedRows.get(index)) {
        rows.add(substitution.apply(model.rows().get(index)));
      }
    }
    solvedVariables.stream().forEach(index -> carryBounds(index, substitution, rows));
    Objective objective = model.objective();
    return new LatticeForm.Reformulated(
        new Model(
            variables,
            rows,
            model.tours(),
            objective == null ? null : substitution.apply(objective)),
        coordinates,
        solutions,
        model.costForm().valueAt(solutions.origin()));
  }

  private void carryBounds(int index, Substitution substitution, List<Row> rows) {
    Variable variable = model.variables().get(index);
    BigInteger lower = variable.bounds().lower();
    BigInteger upper = variable.bounds().upper();
    List<Row> ends = new ArrayList<>();
    if (lower != null) {
      ends.add(new Row("lower bound of " + variable.name(), unit(index), Relation.AT_LEAST, lower));
    }
    if (upper != null) {
      ends.add(new Row("upper bound of " + variable.name(), unit(index), Relation.AT_MOST, upper));
    }
    for (Row end : ends) {
      Row row = substitution.apply(end);
      if (row.form().size() > 0 || !row.allowed().contains(BigInteger.ZERO)) {
        rows.add(row);
      }
    }
  }

  private String unusedPrefix() {
    Set<String> stems =
        model.variables().stream()
            .map(variable -> variable.name().replaceFirst("\\d+$", ""))
            .collect(Collectors.toSet());
    StringBuilder prefix = new StringBuilder("k");
    while (stems.contains(prefix.toString())) {
      prefix.append('k');
    }
    return prefix.toString();
  }

  private boolean isDeclared(int variable) {
    return model.variables().get(variable).isDeclared();
  }

  private static IntStream variablesOf(LinearForm form) {
    return IntStream.range(0, form.size()).map(form::variable);
  }

  private static LinearForm unit(int variable) {
    return LinearForm.builder().add(variable, 1).build();
  }
}
