package org.tspagg.core.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tspagg.core.analysis.ConflictSearch.Explained;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.Role;

/** Finds rows of a {@link Fragment#withTours} that conflict under the {@link TourLaws}. */
final class TourConflictSearch {
  private final Model model;
  private final Budget budget;

  private TourConflictSearch(Model model, Budget budget) {
    this.model = model;
    this.budget = budget;
  }

  static List<Explained> in(Model model, Budget budget) {
    TourConflictSearch search = new TourConflictSearch(model, budget);
    List<Explained> conflicts = new ArrayList<>();
    List<Integer> rows = new ArrayList<>(Proof.allRows(model));
    while (conflicts.size() < ConflictSearch.MOST_CONFLICTS) {
      List<Integer> core = search.infeasibleAmong(rows);
      List<Integer> conflict = ConflictMinimiser.minimise(core, search::test, budget).rows();
      if (conflict.isEmpty()) {
        break;
      }
      conflicts.add(new Explained(conflict, search.explain(conflict)));
      rows.removeAll(Set.copyOf(conflict));
    }
    return conflicts;
  }

  private List<Integer> infeasibleAmong(List<Integer> rows) {
    Model whole = Fragment.withTours(model, rows);
    Feasibility together = test(rows);
    if (together == Feasibility.INFEASIBLE) {
      return rows;
    }
    // A large set has fewer laws than its parts have, so its solution does not clear them.
    if (together == Feasibility.FEASIBLE && whole.variables().size() <= TourLaws.FEW_QUANTITIES) {
      return List.of();
    }
    List<List<Integer>> parts = new ArrayList<>(sharingANode(whole));
    parts.addAll(ConflictSearch.writtenTogether(whole));
    Budget share = budget.child(Effort.millisForSearch(Fragment.size(whole)));
    for (int index = 0; index < parts.size() && !share.isSpent(); index++) {
      List<Integer> part = Fragment.lift(parts.get(index), rows);
      if (part.size() < rows.size() && test(part) == Feasibility.INFEASIBLE) {
        return part;
      }
    }
    return List.of();
  }

  private static List<List<Integer>> sharingANode(Model whole) {
    Map<Integer, Set<Integer>> rowsOfNodes = new TreeMap<>();
    for (int row : Proof.allRows(whole)) {
      LinearForm form = whole.rows().get(row).form();
      for (int term = 0; term < form.size(); term++) {
        for (int node : nodes(whole.variables().get(form.variable(term)).role())) {
          rowsOfNodes.computeIfAbsent(node, unused -> new TreeSet<>()).add(row);
        }
      }
    }
    return rowsOfNodes.values().stream()
        .filter(rows -> rows.size() <= ConflictSearch.NEIGHBOURS)
        .map(List::copyOf)
        .distinct()
        .toList();
  }

  private static List<Integer> nodes(Role role) {
    if (role instanceof Role.Uses leg) {
      return List.of(leg.from(), leg.to());
    }
    if (role instanceof Role.Position position) {
      return List.of(position.node());
    }
    return role instanceof Role.Visits visits ? List.of(visits.node()) : List.of();
  }

  private Feasibility test(List<Integer> rows) {
    return test(TourLaws.addTo(Fragment.withTours(model, rows)), row -> true);
  }

  private Feasibility test(Model lawful, IntPredicate kept) {
    List<Integer> rows = IntStream.range(0, lawful.rows().size()).filter(kept).boxed().toList();
    return JointAnalysis.test(Fragment.of(lawful, rows), budget).feasibility();
  }

  /** The fewest laws that still give a proof. */
  private String explain(List<Integer> conflict) {
    Model lawful = TourLaws.addTo(Fragment.withTours(model, conflict));
    List<Integer> needed =
        ConflictMinimiser.minimise(
                IntStream.range(0, TourLaws.REASONS.size()).boxed().toList(),
                laws ->
                    test(
                        lawful,
                        row ->
                            row < conflict.size()
                                || laws.contains(
                                    TourLaws.REASONS.indexOf(lawful.rows().get(row).name()))),
                budget)
            .rows();
    return needed.isEmpty()
        ? JointAnalysis.explain(Fragment.of(model, conflict), budget)
        : needed.stream().map(TourLaws.REASONS::get).collect(Collectors.joining(" "));
  }
}
