package org.tspagg.core.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.model.Model;

/** Finds conflicts with no row in common in a {@link Fragment}, and shrinks each. */
final class ConflictSearch {
  static final int MOST_CONFLICTS = 8;
  static final int NEIGHBOURS = 12;
  private static final long MILLIS_TO_MINIMISE = 4_000;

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
    Model whole = Fragment.of(model, rows);
    Proof proof = JointAnalysis.test(whole, budget);
    if (!(proof instanceof Proof.Open)) {
      return refuted(rows, proof);
    }
    // Too large to decide. Parts of it may not be.
    List<List<Integer>> equations = List.of(JointAnalysis.equations(whole));
    for (List<List<Integer>> parts :
        List.of(writtenTogether(whole), sharingAVariable(whole), equations)) {
      // A part that is begun within the share is finished.
      Budget share = budget.child(Effort.millisForSearch(Fragment.size(whole)));
      for (int index = 0; index < parts.size() && !share.isSpent(); index++) {
        List<Integer> core =
            infeasibleComponent(Fragment.lift(parts.get(index), rows), rows.size());
        if (!core.isEmpty()) {
          return core;
        }
      }
    }
    return List.of();
  }

  static List<List<Integer>> writtenTogether(Model whole) {
    List<Integer> rows = Proof.allRows(whole);
    List<List<Integer>> parts = new ArrayList<>();
    for (int from = 0; from + NEIGHBOURS / 2 < rows.size(); from += NEIGHBOURS / 2) {
      parts.add(rows.subList(from, Math.min(rows.size(), from + NEIGHBOURS)));
    }
    return parts;
  }

  private static List<List<Integer>> sharingAVariable(Model whole) {
    return Arrays.stream(Incidence.rowsOfVariables(whole))
        .filter(rows -> rows.length > 1 && rows.length <= NEIGHBOURS)
        .map(rows -> Arrays.stream(rows).boxed().toList())
        .distinct()
        .toList();
  }

  private List<Integer> infeasibleComponent(List<Integer> part, int rowsTried) {
    for (List<Integer> group : Incidence.components(Fragment.of(model, part))) {
      if (group.size() > 1 && group.size() < rowsTried) {
        List<Integer> rows = Fragment.lift(group, part);
        List<Integer> core = refuted(rows, JointAnalysis.test(Fragment.of(model, rows), budget));
        if (!core.isEmpty()) {
          return core;
        }
      }
    }
    return List.of();
  }

  private static List<Integer> refuted(List<Integer> rows, Proof proof) {
    if (proof instanceof Proof.Refutation refutation) {
      return Fragment.lift(refutation.rows(), rows);
    }
    return proof instanceof Proof.Exhausted ? List.copyOf(rows) : List.of();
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
