package org.tspagg.dsl.lowering;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tspagg.core.graph.Graph;
import org.tspagg.dsl.symbol.Symbol;
import org.tspagg.dsl.symbol.Symbol.Kind;
import org.tspagg.dsl.text.Span;
import org.tspagg.dsl.xtext.ast.Loop;

/** A {@link Symbol} while it is being worked out. */
class Entity {
  final String name;
  final Kind kind;
  final Span declaration;
  final Span scope;
  final List<Span> references = new ArrayList<>();

  /** Its meaning is in doubt, so nothing that uses it is evaluated. */
  boolean broken;

  /** Declared twice, which is why it is broken. */
  boolean repeated;

  String detail = "";

  Entity(String name, Kind kind, Span declaration, Span scope) {
    this.name = name;
    this.kind = kind;
    this.declaration = declaration;
    this.scope = scope;
  }

  /** The graph that it is, or belongs to, or runs over. */
  @Nullable Network network() {
    return null;
  }

  List<Integer> variables() {
    return List.of();
  }

  /** Without variables if the model was thrown away. */
  Symbol toSymbol(boolean refused) {
    references.sort(Comparator.comparingInt(Span::start));
    Network network = network();
    return new Symbol(
        name,
        kind,
        declaration,
        scope,
        List.copyOf(references),
        detail,
        refused ? List.of() : variables(),
        network == null ? null : network.graph);
  }

  /** A name for one value or an array of them. */
  abstract static class Tabled<T> extends Entity {
    @Nullable Loop shape;
    @Nullable Table<T> table;

    Tabled(String name, Kind kind, Span declaration, Span scope) {
      super(name, kind, declaration, scope);
    }
  }

  static final class Parameter extends Tabled<Rational> {
    /** Declared with indices, a list or a file. */
    boolean array;

    Parameter(String name, Span declaration, Span scope) {
      super(name, Kind.PARAMETER, declaration, scope);
    }
  }

  /** Its table holds indices of the model's variables, which follow one another. */
  static final class Unknown extends Tabled<Integer> {
    int first;
    int end;

    Unknown(String name, Span declaration, Span scope) {
      super(name, Kind.VARIABLE, declaration, scope);
    }

    @Override
    List<Integer> variables() {
      return IntStream.range(first, end).boxed().toList();
    }
  }

  /** A graph, whose nodes have their names and numbers before its costs are known. */
  static final class Network extends Entity {
    final Map<String, Node> nodes = new HashMap<>();
    @Nullable Graph graph;

    Network(String name, Span declaration, Span scope) {
      super(name, Kind.GRAPH, declaration, scope);
    }

    /** False for a bare matrix, and for a file that only numbers its nodes. */
    boolean hasNamedNodes() {
      return !nodes.isEmpty() && !nodes.containsKey("1");
    }

    Graph evaluated() {
      return requireNonNull(graph);
    }

    @Override
    Network network() {
      return this;
    }
  }

  /** Something that may belong to a graph, with a number. */
  static class Member extends Entity {
    @Nullable Network network;
    int number;

    Member(String name, Kind kind, Span declaration, Span scope) {
      super(name, kind, declaration, scope);
    }

    @Override
    @Nullable Network network() {
      return network;
    }
  }

  /** Numbered from 1 in its graph. */
  static final class Node extends Member {
    Node(String name, Kind kind, Span declaration, Network network, int number) {
      super(name, kind, declaration, network.scope);
      this.network = network;
      this.number = number;
    }

    @Override
    Network network() {
      return requireNonNull(network);
    }

    @Override
    Symbol toSymbol(boolean refused) {
      detail = "node " + number + " of " + network().name;
      return super.toSymbol(refused);
    }
  }

  /** A tour, numbered as in the model. */
  static final class Route extends Member {
    Route(String name, Span declaration, Span scope) {
      super(name, Kind.TOUR, declaration, scope);
    }
  }

  /** Numbered by how many indices are in scope outside it. */
  static final class Index extends Member {
    /** Its range in the text, unless that depends on other indices. */
    @Nullable Span fixedRange;

    Index(String name, Span declaration, Span scope, int number) {
      super(name, Kind.INDEX, declaration, scope);
      this.number = number;
    }
  }
}
