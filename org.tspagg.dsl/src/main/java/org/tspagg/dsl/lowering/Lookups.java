package org.tspagg.dsl.lowering;

import static java.util.Objects.requireNonNull;
import static org.tspagg.core.text.Phrases.quote;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.tspagg.core.graph.Costs;
import org.tspagg.core.graph.Graph;
import org.tspagg.core.model.Role;
import org.tspagg.core.text.Phrases;
import org.tspagg.dsl.diagnostic.Rule;
import org.tspagg.dsl.lowering.Entity.Network;
import org.tspagg.dsl.lowering.Entity.Route;
import org.tspagg.dsl.lowering.Formula.Placed;
import org.tspagg.dsl.lowering.Meter.Stock;
import org.tspagg.dsl.text.Span;

/**
 * The formulas that fetch something declared: an entry of an array, or a member of a graph or tour.
 */
final class Lookups {
  private static final int BITS_OF_AN_INDEX = 62;

  private Lookups() {}

  /** An array's name with indices, or a name alone. */
  record Entry<T>(Entity.Tabled<T> entity, List<Placed> indices, Span span) {
    T fetch(Expansion expansion) {
      Table<T> table = requireNonNull(entity.table);
      for (Placed index : indices) {
        if (!(table instanceof Table.Array<T> array)) {
          throw wrongCount();
        }
        table = entry(array, index, expansion);
      }
      if (table instanceof Table.Single<T> single) {
        return single.value();
      }
      throw wrongCount();
    }

    private Table<T> entry(Table.Array<T> array, Placed index, Expansion expansion) {
      BigInteger value = index.whole(expansion, Rule.INDEX_RANGE, "an index");
      long offset = value.bitLength() > BITS_OF_AN_INDEX ? -1 : value.longValue() - array.first();
      if (offset < 0 || offset >= array.size()) {
        throw expansion.problem(
            Rule.INDEX_RANGE,
            index.span(),
            "index %s is outside the range %s of %s"
                .formatted(Phrases.number(value), array.range(), quote(entity.name)));
      }
      Table<T> entry = array.entries().get((int) offset);
      if (entry == null) {
        throw expansion.problem(
            Rule.INDEX_RANGE,
            span,
            "the condition of " + quote(entity.name) + " leaves this entry out");
      }
      return entry;
    }

    private Problem wrongCount() {
      String shape = requireNonNull(entity.table).shape();
      long count = shape.isEmpty() ? 0 : shape.chars().filter(c -> c == ',').count() + 1;
      return new Problem(Rule.INDEX_COUNT.at(span, takes(entity.name, count, indices.size())));
    }
  }

  static String takes(String name, long needed, int given) {
    String indices = needed == 0 ? "no index" : needed == 1 ? "1 index" : needed + " indices";
    return quote(name) + " takes " + indices + (given == 0 || needed == 0 ? "" : ", not " + given);
  }

  record ParameterValue(Entry<Rational> entry) implements Formula.Constant {
    @Override
    public Rational compute(Expansion expansion) {
      return entry.fetch(expansion);
    }
  }

  record DeclaredVariable(Entry<Integer> entry) implements Formula.Unknown {
    @Override
    public int variable(Expansion expansion) {
      return entry.fetch(expansion);
    }
  }

  record GraphSize(Network network) implements Formula.Constant {
    @Override
    public Rational compute(Expansion expansion) {
      return Rational.of(network.evaluated().size());
    }
  }

  record GraphCost(Network network, Placed from, Placed to, Span span) implements Formula.Constant {
    @Override
    public Rational compute(Expansion expansion) {
      Graph graph = network.evaluated();
      int tail = node(graph, from, expansion);
      int head = node(graph, to, expansion);
      long cost = graph.cost(tail, head);
      if (cost == Costs.MISSING) {
        throw expansion.problem(
            Rule.INDEX_RANGE,
            span,
            "%s has no edge from %s to %s"
                .formatted(
                    quote(graph.name()), quote(graph.nodeName(tail)), quote(graph.nodeName(head))));
      }
      return Rational.of(BigDecimal.valueOf(cost, graph.costScale()));
    }
  }

  /** The model counts a length in the graph's smallest unit of cost, and the text in whole ones. */
  record TourLength(Route route) implements Formula {
    @Override
    public boolean isConstant() {
      return false;
    }

    @Override
    public void addTo(Terms terms, Rational factor, Expansion expansion) {
      expansion.meter.step(1);
      int scale = requireNonNull(route.network).evaluated().costScale();
      BigDecimal unit = BigDecimal.ONE.movePointLeft(scale);
      int variable = expansion.model.variable(new Role.Length(route.number));
      if (scale > 0) {
        String wholeUnits = "(%s * %s.length)".formatted(BigInteger.TEN.pow(scale), route.name);
        expansion.spellings.put(variable, wholeUnits);
      }
      terms.add(variable, expansion.meter.multiply(factor, Rational.of(unit)));
    }
  }

  /** {@code visits}, {@code position} or {@code uses}. */
  record TourQuantity(Route route, String member, List<Placed> indices) implements Formula.Unknown {
    @Override
    public int variable(Expansion expansion) {
      Network network = requireNonNull(route.network);
      Graph graph = network.evaluated();
      int first = node(graph, indices.get(0), expansion);
      int second = indices.size() == 1 ? -1 : node(graph, indices.get(1), expansion);
      int known = expansion.model.variableCount();
      int variable =
          expansion.model.variable(
              switch (member) {
                case "visits" -> new Role.Visits(route.number, first);
                case "position" -> new Role.Position(route.number, first);
                default -> new Role.Uses(route.number, first, second);
              });
      if (variable == known) {
        expansion.meter.take(Stock.VARIABLES, 1);
        expansion.noteSpelling(
            variable,
            written(graph.nodeName(first), second < 0 ? "" : ", " + graph.nodeName(second)),
            written(
                expansion.spell(network, first),
                second < 0 ? "" : ", " + expansion.spell(network, second)));
      }
      return variable;
    }

    private String written(String first, String rest) {
      return route.name + "." + member + "[" + first + rest + "]";
    }
  }

  private static int node(Graph graph, Placed index, Expansion expansion) {
    return node(graph.name(), graph.size(), index, expansion);
  }

  /** Counted from 0. */
  static int node(String graph, int size, Placed index, Expansion expansion) {
    BigInteger number = index.whole(expansion, Rule.INDEX_RANGE, "a node");
    if (number.signum() <= 0 || number.compareTo(BigInteger.valueOf(size)) > 0) {
      throw expansion.problem(
          Rule.INDEX_RANGE,
          index.span(),
          "%s has no node %s: its nodes are 1..%s"
              .formatted(quote(graph), Phrases.number(number), size));
    }
    return number.intValueExact() - 1;
  }
}
