package org.tspagg.core.testing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tspagg.core.graph.Graph;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.Role;
import org.tspagg.core.model.Row;
import org.tspagg.core.model.Tour;
import org.tspagg.core.model.Variable;
import org.tspagg.core.solution.Solution;

/** Tries every tour and every point of a bounded model. It shares no logic with the product. */
public final class BruteForce {
  private final Model model;
  private final List<Solution> found = new ArrayList<>();
  private final List<List<Integer>> tours = new ArrayList<>();
  private final List<BigInteger> values = new ArrayList<>();

  private BruteForce(Model model) {
    this.model = model;
  }

  public static List<Solution> solutions(Model model) {
    BruteForce search = new BruteForce(model);
    search.nextTour();
    return search.found;
  }

  /** The least value of the cost form; empty if there is no solution. */
  public static Optional<BigInteger> leastCost(Model model) {
    return solutions(model).stream()
        .map(solution -> model.costForm().valueAt(solution.values()))
        .min(Comparator.naturalOrder());
  }

  private void nextTour() {
    if (tours.size() == model.tours().size()) {
      nextValue();
    } else {
      extend(model.tours().get(tours.size()), new ArrayList<>(List.of(0)));
    }
  }

  private void extend(Tour tour, List<Integer> path) {
    Graph graph = tour.graph();
    int last = path.get(path.size() - 1);
    if ((tour.optional() || path.size() == graph.size()) && (last == 0 || graph.hasArc(last, 0))) {
      tours.add(path);
      nextTour();
      tours.remove(tours.size() - 1);
    }
    for (int node = 1; node < graph.size(); node++) {
      if (!path.contains(node) && graph.hasArc(last, node)) {
        path.add(node);
        extend(tour, path);
        path.remove(path.size() - 1);
      }
    }
  }

  private void nextValue() {
    if (values.size() == model.variables().size()) {
      if (model.rows().stream().allMatch(this::holds)) {
        found.add(new Solution(values, tours));
      }
      return;
    }
    Variable variable = model.variables().get(values.size());
    BigInteger value = variable.bounds().lower();
    BigInteger last = variable.bounds().upper();
    if (variable.role() instanceof Role.OfTour role) {
      BigInteger measured = BigInteger.valueOf(measure(role));
      value = value.max(measured);
      last = last.min(measured);
    }
    for (; value.compareTo(last) <= 0; value = value.add(BigInteger.ONE)) {
      values.add(value);
      nextValue();
      values.remove(values.size() - 1);
    }
  }

  private long measure(Role.OfTour role) {
    List<Integer> path = tours.get(role.tour());
    if (role instanceof Role.Visits visits) {
      return path.contains(visits.node()) ? 1 : 0;
    }
    if (role instanceof Role.Position position) {
      return path.indexOf(position.node()) + 1L;
    }
    long total = 0;
    for (int leg = 0; path.size() > 1 && leg < path.size(); leg++) {
      int from = path.get(leg);
      int to = path.get((leg + 1) % path.size());
      if (role instanceof Role.Uses uses) {
        total += uses.from() == from && uses.to() == to ? 1 : 0;
      } else {
        total += model.tours().get(role.tour()).graph().cost(from, to);
      }
    }
    return total;
  }

  private boolean holds(Row row) {
    int order = row.form().valueAt(values).compareTo(row.rhs());
    return switch (row.relation()) {
      case EQUAL -> order == 0;
      case AT_MOST -> order <= 0;
      case AT_LEAST -> order >= 0;
    };
  }
}
