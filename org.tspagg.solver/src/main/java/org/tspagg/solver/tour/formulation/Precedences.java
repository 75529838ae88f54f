package org.tspagg.solver.tour.formulation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tspagg.core.graph.Edge;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.Role;
import org.tspagg.core.model.Row;

/**
 * The order that rows force on a tour's nodes, closed under transitivity. "A precedes b" means that
 * if a is visited, b is visited later: a skipped node has position 0.
 */
public final class Precedences {
  private static final BitSet NONE = new BitSet();

  private final Map<Integer, BitSet> later = new TreeMap<>();
  private final Map<Integer, BitSet> earlier = new TreeMap<>();
  private final List<Edge> stated = new ArrayList<>();
  private final boolean optional;

  Precedences(Model model, int tour) {
    optional = model.tours().get(tour).optional();
    for (Row row : model.rows()) {
      Edge pair = orderedPair(model, row);
      if (pair != null
          && model.variables().get(row.form().variable(0)).role() instanceof Role.Position position
          && position.tour() == tour) {
        stated.add(pair);
        later.computeIfAbsent(pair.from(), unused -> new BitSet()).set(pair.to());
        if (row.isEquation() && row.rhs().signum() == 0) {
          later.computeIfAbsent(pair.to(), unused -> new BitSet()).set(pair.from());
        }
      }
    }
    later.forEach(
        (middle, beyond) ->
            later.values().stream().filter(set -> set.get(middle)).forEach(set -> set.or(beyond)));
    later.forEach(
        (node, set) ->
            set.stream()
                .forEach(to -> earlier.computeIfAbsent(to, unused -> new BitSet()).set(node)));
  }

  /** The earlier and the later node, if the row orders two nodes of one tour, neither its depot. */
  static @Nullable Edge orderedPair(Model model, Row row) {
    LinearForm form = row.form();
    if (form.size() != 2
        || form.coefficient(0).add(form.coefficient(1)).signum() != 0
        || !(model.variables().get(form.variable(0)).role() instanceof Role.Position one)
        || !(model.variables().get(form.variable(1)).role() instanceof Role.Position other)
        || one.tour() != other.tour()
        || one.node() == 0
        || other.node() == 0) {
      return null;
    }
    Bounds lead = row.allowed().times(BigInteger.valueOf(form.coefficient(0).signum()));
    if (lead.upper() != null && lead.upper().signum() <= 0) {
      return new Edge(one.node(), other.node());
    }
    return lead.lower() != null && lead.lower().signum() >= 0
        ? new Edge(other.node(), one.node())
        : null;
  }

  /** Whether the row says no more than that one node precedes another, which is visited. */
  static boolean isPlainOrder(Model model, Row row) {
    return orderedPair(model, row) != null
        && !row.isEquation()
        && row.rhs().abs().compareTo(row.form().coefficient(0).abs()) <= 0;
  }

  /** The pairs that rows state, the earlier node first. */
  public List<Edge> stated() {
    return stated;
  }

  /** The nodes that this one precedes. Do not change the set. */
  public BitSet after(int node) {
    return later.getOrDefault(node, NONE);
  }

  /** The nodes that precede this one. Do not change the set. */
  public BitSet before(int node) {
    return earlier.getOrDefault(node, NONE);
  }

  boolean allowsArc(int from, int to) {
    if (stated.isEmpty()) {
      return true;
    }
    if (from == 0) {
      return optional || before(to).isEmpty();
    }
    return to == 0
        ? after(from).isEmpty()
        : !after(to).get(from) && !after(from).intersects(before(to));
  }
}
