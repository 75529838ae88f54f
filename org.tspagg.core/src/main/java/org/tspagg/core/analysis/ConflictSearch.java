package org.tspagg.core.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.model.Model;

/** Finds conflicts with no row in common in a {@link Fragment}, and shrinks each. */
final class ConflictSearch {
  private static final int MOST_CONFLICTS = 8;
  private static final long MILLIS_TO_MINIMISE = 2_000;

  /** Rows that have no solution together, and why. */
  record Explained(List<Integer> rows, String reason) {}

  private final Model model;
  private final Budget budget;

  private ConflictSearch(Model model, Budget budget) {
    this.model = model;
    this.budget = budget;
  }

  static List<Explained> in(Model model, Budget budget) {
    ConflictSearch search = new ConflictSearch(model, budget);
    List<Explained> conflicts = new ArrayList<>();
    List<Integer> rows = new ArrayList<>(Proof.allRows(model));
    while (rows.size() > 1 && conflicts.size() < MOST_CONFLICTS) {
      List<Integer> core = search.infeasibleAmong(rows);
      if (core.isEmpty()) {
        break;
      }
      Explained conflict = search.shrink(core);
      conflicts.add(conflict);
      rows.removeAll(new HashSet<>(conflict.rows()));
    }
    return conflicts;
  }

  /** Some of the rows that are proved infeasible together; none if there is no such proof. */
  private List<Integer> infeasibleAmong(List<Integer> rows) {
    Model part = Fragment.of(model, rows);
    Proof proof = JointAnalysis.test(part, budget);
    if (proof instanceof Proof.Refutation refutation) {
      return Fragment.lift(refutation.rows(), rows);
    }
    if (proof instanceof Proof.Open) {
      return amongEquations(Fragment.lift(JointAnalysis.equations(part), rows), rows.size());
    }
    return proof instanceof Proof.Exhausted ? List.copyOf(rows) : List.of();
  }

  /** Without the inequalities, a model too large to search may fall into parts that are not. */
  private List<Integer> amongEquations(List<Integer> equations, int rowsTried) {
    for (List<Integer> group : Incidence.components(Fragment.of(model, equations))) {
      if (group.size() > 1 && group.size() < rowsTried && !budget.isSpent()) {
        List<Integer> core = infeasibleAmong(Fragment.lift(group, equations));
        if (!core.isEmpty()) {
          return core;
        }
      }
    }
    return List.of();
  }

  private Explained shrink(List<Integer> core) {
    List<Integer> sorted = new ArrayList<>(core);
    Collections.sort(sorted);
    Budget share = budget.child(Math.min(MILLIS_TO_MINIMISE, budget.remainingMillis() / 2));
    Conflict conflict =
        ConflictMinimiser.minimise(
            sorted,
            rows -> JointAnalysis.test(Fragment.of(model, rows), share).feasibility(),
            share);
    return new Explained(
        conflict.rows(), JointAnalysis.explain(Fragment.of(model, conflict.rows()), budget));
  }
}
