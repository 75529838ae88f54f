package org.tspagg.core.analysis;

import static org.tspagg.core.model.Relation.AT_LEAST;
import static org.tspagg.core.model.Relation.AT_MOST;
import static org.tspagg.core.model.Relation.EQUAL;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.Relation;
import org.tspagg.core.model.Role;
import org.tspagg.core.model.Row;
import org.tspagg.core.model.Tour;
import org.tspagg.core.model.TourVariables;
import org.tspagg.core.model.Variable;

/**
 * Rows that every tour satisfies, on the nodes and legs that some constraints name. They are
 * necessary, not sufficient, and know only a tour's number of nodes and whether it is optional.
 */
final class TourLaws {
  private static final String ONE_OUT = "Exactly one leg leaves each node on a tour.";
  private static final String ONE_IN = "Exactly one leg enters each node on a tour.";
  private static final String NO_LEG = "A skipped node has no leg.";
  private static final String SKIPPED = "A node has position 0 exactly if it is skipped.";
  private static final String NEXT = "A leg leads from one position to the next.";
  private static final String LAST = "The leg back to the first node is the last.";
  private static final String COUNT = "The last position is the number of nodes visited.";
  private static final String APART = "No two nodes on a tour share a position.";

  /** The names of the rows, which say why they hold; the plainest come first. */
  static final List<String> REASONS =
      List.of(NO_LEG, SKIPPED, ONE_OUT, ONE_IN, NEXT, LAST, COUNT, APART);

  private static final int MOST_LEGS = 200;

  /** Each pair of them takes a variable and two rows. */
  private static final int MOST_NODES_KEPT_APART = 12;

  /** Up to this many quantities get every law. */
  static final int FEW_QUANTITIES = MOST_NODES_KEPT_APART / 2;

  private final List<Variable> variables;
  private final List<Row> rows;
  private final Map<Role, Integer> indices = new HashMap<>();
  private final Tour tour;
  private final int tourIndex;
  private final int size;
  private final List<Role.Uses> legs = new ArrayList<>();
  private final Set<Integer> placed = new TreeSet<>();
  private final Set<Integer> named = new TreeSet<>(Set.of(0));

  private TourLaws(Tour tour, int tourIndex, List<Variable> variables, List<Row> rows) {
    this.tour = tour;
    this.tourIndex = tourIndex;
    this.size = tour.graph().size();
    this.variables = variables;
    this.rows = rows;
  }

  /** Only positions and legs are tied to other quantities. */
  static boolean bearOn(Model model, List<Integer> rows) {
    return anyRole(model, rows, role -> role instanceof Role.Position || role instanceof Role.Uses);
  }

  static boolean anyRole(Model model, List<Integer> rows, Predicate<Role> test) {
    for (int row : rows) {
      LinearForm form = model.rows().get(row).form();
      for (int term = 0; term < form.size(); term++) {
        if (test.test(model.variables().get(form.variable(term)).role())) {
          return true;
        }
      }
    }
    return false;
  }

  /** A {@link Fragment#withTours} as a plain one, with the laws after its own rows. */
  static Model addTo(Model fragment) {
    List<Variable> variables = new ArrayList<>(fragment.variables());
    List<Row> rows = new ArrayList<>(fragment.rows());
    Map<Integer, TourLaws> ofTours = new TreeMap<>();
    for (int index = 0; index < variables.size(); index++) {
      if (variables.get(index).role() instanceof Role.OfTour role) {
        ofTours
            .computeIfAbsent(
                role.tour(), at -> new TourLaws(fragment.tours().get(at), at, variables, rows))
            .note(role, index);
      }
    }
    ofTours.values().forEach(TourLaws::write);
    variables.replaceAll(each -> new Variable(each.name(), each.bounds()));
    return new Model(variables, rows, List.of(), null);
  }

  private void note(Role.OfTour role, int index) {
    indices.put(role, index);
    if (role instanceof Role.Uses leg && leg.from() != leg.to() && legs.size() < MOST_LEGS) {
      legs.add(leg);
      placed.addAll(List.of(leg.from(), leg.to()));
    } else if (role instanceof Role.Position position) {
      placed.add(position.node());
    } else if (role instanceof Role.Visits visits) {
      named.add(visits.node());
    }
  }

  private void write() {
    if (placed.isEmpty()) {
      return;
    }
    named.addAll(placed);
    degrees(ONE_OUT, Role.Uses::from);
    degrees(ONE_IN, Role.Uses::to);
    int last = helper(Bounds.of(tour.optional() ? 1 : size, size));
    positions(last);
    legs.forEach(leg -> step(leg, last));
    if (placed.size() <= MOST_NODES_KEPT_APART) {
      for (int node : placed) {
        placed.stream().filter(other -> 0 < other && other < node).forEach(o -> apart(node, o));
      }
    }
  }

  private void degrees(String reason, ToIntFunction<Role.Uses> end) {
    legs.stream()
        .collect(Collectors.groupingBy(end::applyAsInt, TreeMap::new, Collectors.toList()))
        .forEach(
            (node, atNode) -> {
              LinearForm.Builder sum = LinearForm.builder().add(visits(node), -1);
              for (Role.Uses leg : atNode) {
                sum.add(of(leg), 1);
                law(NO_LEG, terms(of(leg), 1).add(visits(node), -1), AT_MOST, 0);
              }
              // An optional tour may stay at its first node.
              boolean all = atNode.size() == size - 1 && (node > 0 || !tour.optional());
              law(reason, sum, all ? EQUAL : AT_MOST, 0);
            });
  }

  private void positions(int last) {
    for (int node : placed) {
      if (node > 0) {
        law(SKIPPED, terms(position(node), 1).add(visits(node), -2), AT_LEAST, 0);
        law(SKIPPED, terms(position(node), 1).add(visits(node), -size), AT_MOST, 0);
        law(COUNT, terms(position(node), 1).add(last, -1), AT_MOST, 0);
      }
    }
    LinearForm.Builder others = terms(last, 1);
    named.forEach(node -> others.add(visits(node), -1));
    law(COUNT, others, AT_LEAST, 0);
    law(COUNT, others, AT_MOST, size - named.size());
  }

  /** If the leg is not used, its coefficient lifts the law. */
  private void step(Role.Uses leg, int last) {
    int from = position(leg.from());
    if (leg.to() == 0) {
      law(LAST, terms(last, 1).add(from, -1).add(of(leg), size), AT_MOST, size);
    } else {
      int to = position(leg.to());
      law(NEXT, terms(to, 1).add(from, -1).add(of(leg), size), AT_MOST, size + 1);
      law(NEXT, terms(from, 1).add(to, -1).add(of(leg), size + 1), AT_MOST, size);
    }
  }

  /** One of the two has the lower position, strictly so if it is visited. */
  private void apart(int one, int other) {
    int first = helper(Bounds.BINARY);
    law(APART, lead(one, other).add(first, size + 1), AT_MOST, size + 1);
    law(APART, lead(other, one).add(first, -size - 1), AT_MOST, 0);
  }

  private LinearForm.Builder lead(int early, int late) {
    return terms(position(early), 1).add(visits(early), 1).add(position(late), -1);
  }

  /** Fixed quantities become numbers, and a law that the bounds imply is left out. */
  private void law(String reason, LinearForm.Builder terms, Relation relation, long limit) {
    LinearForm whole = terms.build();
    LinearForm.Builder free = LinearForm.builder();
    BigInteger rhs = BigInteger.valueOf(limit);
    for (int term = 0; term < whole.size(); term++) {
      Bounds bounds = variables.get(whole.variable(term)).bounds();
      if (bounds.isFixed()) {
        rhs = rhs.subtract(whole.coefficient(term).multiply(bounds.nearest(BigInteger.ZERO)));
      } else {
        free.add(whole.variable(term), whole.coefficient(term));
      }
    }
    Row row = new Row(reason, free.build(), relation, rhs);
    if (row.form().size() > 0
        && !row.allowed().includes(row.form().range(index -> variables.get(index).bounds()))) {
      rows.add(row);
    }
  }

  private static LinearForm.Builder terms(int variable, long coefficient) {
    return LinearForm.builder().add(variable, coefficient);
  }

  private int visits(int node) {
    return of(new Role.Visits(tourIndex, node));
  }

  private int position(int node) {
    return of(new Role.Position(tourIndex, node));
  }

  private int of(Role.OfTour role) {
    return indices.computeIfAbsent(role, unused -> add(TourVariables.describe(tour, role)));
  }

  private int helper(Bounds bounds) {
    return add(new Variable("", bounds));
  }

  private int add(Variable variable) {
    variables.add(variable);
    return variables.size() - 1;
  }
}
