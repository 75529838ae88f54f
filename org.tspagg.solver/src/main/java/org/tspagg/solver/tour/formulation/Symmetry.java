package org.tspagg.solver.tour.formulation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.tspagg.core.graph.Graph;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.Role;
import org.tspagg.core.model.Tour;
import org.tspagg.solver.tour.linear.Constraint;
import org.tspagg.solver.tour.linear.Expression;

/**
 * Orders tours that the model cannot tell apart, so that the search meets each solution once. They
 * are compared lexicographically by their visits to a few nodes that lie far apart.
 */
final class Symmetry {
  /** More would need coefficients that the simplex method handles badly. */
  private static final int COMPARED_NODES = 6;

  private final Model model;
  private final Map<Role, Integer> variableOf = new HashMap<>();
  private final Set<Statement> statements = new HashSet<>();

  private record Statement(LinearForm form, Bounds allowed) {
    static Statement of(LinearForm form, Bounds allowed) {
      BigInteger sign = BigInteger.valueOf(form.size() > 0 ? form.coefficient(0).signum() : 1);
      return new Statement(form.times(sign), allowed.times(sign));
    }
  }

  private Symmetry(Model model) {
    this.model = model;
    for (int variable = 0; variable < model.variables().size(); variable++) {
      variableOf.put(model.variables().get(variable).role(), variable);
    }
    model.rows().forEach(row -> statements.add(Statement.of(row.form(), row.allowed())));
  }

  /** Rows that keep at least one of each family of mirrored solutions. */
  static List<Constraint> orderings(Model model, Layers layers) {
    List<Constraint> orderings = new ArrayList<>();
    Symmetry symmetry = model.tours().size() > 1 ? new Symmetry(model) : null;
    for (int tour = 1; symmetry != null && tour < model.tours().size(); tour++) {
      if (model.tours().get(tour).optional() && symmetry.canSwap(tour - 1, tour)) {
        orderings.add(ordering(layers.ofTour(tour - 1), layers.ofTour(tour)));
      }
    }
    return orderings;
  }

  private boolean canSwap(int one, int other) {
    Tour first = model.tours().get(one);
    Tour second = model.tours().get(other);
    if (!first.graph().costs().equals(second.graph().costs())
        || first.optional() != second.optional()) {
      return false;
    }
    int[] image = new int[model.variables().size()];
    for (int variable = 0; variable < image.length; variable++) {
      Integer swapped =
          model.variables().get(variable).role() instanceof Role.OfTour role
                  && (role.tour() == one || role.tour() == other)
              ? variableOf.get(onTour(role, one + other - role.tour()))
              : Integer.valueOf(variable);
      if (swapped == null || !model.bounds(swapped).equals(model.bounds(variable))) {
        return false;
      }
      image[variable] = swapped;
    }
    return mapped(model.costForm(), image).equals(model.costForm())
        && statements.stream()
            .allMatch(
                row -> statements.contains(Statement.of(mapped(row.form(), image), row.allowed())));
  }

  private static Role onTour(Role.OfTour role, int tour) {
    if (role instanceof Role.Visits visits) {
      return new Role.Visits(tour, visits.node());
    }
    if (role instanceof Role.Position position) {
      return new Role.Position(tour, position.node());
    }
    return role instanceof Role.Uses uses
        ? new Role.Uses(tour, uses.from(), uses.to())
        : new Role.Length(tour);
  }

  private static LinearForm mapped(LinearForm form, int[] image) {
    LinearForm.Builder mapped = LinearForm.builder();
    for (int term = 0; term < form.size(); term++) {
      mapped.add(image[form.variable(term)], form.coefficient(term));
    }
    return mapped.build();
  }

  private static Constraint ordering(Layer earlier, Layer later) {
    Expression.Builder lead = Expression.builder();
    double weight = 4;
    for (int node : spreadNodes(earlier.graph())) {
      lead.add(earlier.first() + node, weight).add(later.first() + node, -weight);
      weight /= 2;
    }
    return lead.atLeast(0);
  }

  /**
   * Each is the farthest from the depot and those before it, so they tend to need different tours.
   */
  private static List<Integer> spreadNodes(Graph graph) {
    List<Integer> chosen = new ArrayList<>(List.of(0));
    while (chosen.size() <= COMPARED_NODES && chosen.size() < graph.size()) {
      chosen.add(
          IntStream.range(1, graph.size())
              .boxed()
              .filter(node -> !chosen.contains(node))
              .max(Comparator.comparingLong(node -> distance(graph, chosen, node)))
              .orElseThrow());
    }
    return chosen.subList(1, chosen.size());
  }

  private static long distance(Graph graph, List<Integer> from, int node) {
    return from.stream()
        .mapToLong(start -> graph.hasArc(start, node) ? graph.cost(start, node) : Long.MAX_VALUE)
        .min()
        .orElseThrow();
  }
}
