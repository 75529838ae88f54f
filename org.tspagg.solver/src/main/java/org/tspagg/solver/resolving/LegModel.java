package org.tspagg.solver.resolving;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.ModelBuilder;
import org.tspagg.core.model.Objective;
import org.tspagg.core.model.Role;
import org.tspagg.core.model.Row;
import org.tspagg.core.model.Variable;
import org.tspagg.core.solution.Solution;

/**
 * A relaxation of a model with tours that has none: the same variables first, then those of the
 * legs. It has the same costs, and gains a row against each subtour that it is shown.
 */
final class LegModel {
  private final Model source;
  private final List<LegVariables> tours = new ArrayList<>();
  private final Set<Row> subtourRows = new LinkedHashSet<>();
  private final Model base;

  LegModel(Model source) {
    this.source = source;
    ModelBuilder model = Model.builder();
    BitSet lengths = lengthsOnlyInCost(source);
    for (Variable variable : source.variables()) {
      // A length would be a row of large coefficients, so it goes straight into the cost if it can.
      boolean unused = lengths.get(model.variableCount());
      model.variable(variable.name(), unused ? Bounds.of(0, 0) : variable.bounds());
    }
    source.rows().forEach(model::row);
    for (int tour = 0; tour < source.tours().size(); tour++) {
      tours.add(new LegVariables(source.tours().get(tour), directionMatters(tour), model));
    }
    LinearForm sourceCost = source.costForm();
    LinearForm.Builder cost = LinearForm.builder().add(sourceCost, BigInteger.ONE);
    for (int variable = 0; variable < source.variables().size(); variable++) {
      if (source.variables().get(variable).role() instanceof Role.OfTour role) {
        if (lengths.get(variable)) {
          tours.get(role.tour()).addLength(cost, sourceCost.coefficientOf(variable));
        } else {
          tours.get(role.tour()).define(variable, role);
        }
      }
    }
    this.base =
        model
            .build()
            .withObjective(source.objective() == null ? null : Objective.minimize(cost.build()));
  }

  synchronized Model withSubtourRows() {
    List<Row> rows = new ArrayList<>(base.rows());
    rows.addAll(subtourRows);
    return base.withRows(rows);
  }

  /** The source's solution; or none, and then the point's subtours are cut off from now on. */
  synchronized Optional<Solution> acceptOrCut(Solution point) {
    List<List<Integer>> walks = new ArrayList<>();
    boolean whole = true;
    for (LegVariables tour : tours) {
      List<List<Integer>> cycles = tour.cycles(point.values());
      walks.add(cycles.get(0));
      cycles.stream().skip(1).map(tour::subtourRow).forEach(subtourRows::add);
      whole &= cycles.size() == 1;
    }
    return whole
        ? Optional.of(Solution.ofTours(source, walks, point.values()::get))
        : Optional.empty();
  }

  private boolean directionMatters(int tour) {
    return source.variables().stream()
        .map(Variable::role)
        .anyMatch(
            role ->
                (role instanceof Role.Uses || role instanceof Role.Position)
                    && ((Role.OfTour) role).tour() == tour);
  }

  /** Their bounds hold for every tour, as no row can have tightened them. */
  private static BitSet lengthsOnlyInCost(Model model) {
    BitSet lengths = new BitSet();
    for (int variable = 0; variable < model.variables().size(); variable++) {
      lengths.set(variable, model.variables().get(variable).role() instanceof Role.Length);
    }
    for (Row row : model.rows()) {
      for (int term = 0; term < row.form().size(); term++) {
        lengths.clear(row.form().variable(term));
      }
    }
    return lengths;
  }
}
