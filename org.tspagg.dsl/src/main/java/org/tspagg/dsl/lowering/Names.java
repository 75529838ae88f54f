package org.tspagg.dsl.lowering;

import static java.util.Objects.requireNonNull;
import static org.tspagg.core.text.Phrases.quote;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tspagg.dsl.diagnostic.Diagnostic;
import org.tspagg.dsl.diagnostic.Diagnostics;
import org.tspagg.dsl.diagnostic.Rule;
import org.tspagg.dsl.lowering.Entity.Network;
import org.tspagg.dsl.lowering.Entity.Node;
import org.tspagg.dsl.symbol.Symbol;
import org.tspagg.dsl.symbol.Symbol.Kind;
import org.tspagg.dsl.symbol.SymbolTable;
import org.tspagg.dsl.syntax.OriginalMark;
import org.tspagg.dsl.syntax.Words;
import org.tspagg.dsl.text.Source;
import org.tspagg.dsl.text.Span;
import org.tspagg.dsl.xtext.ast.Axis;
import org.tspagg.dsl.xtext.ast.Name;
import org.tspagg.dsl.xtext.ast.Reference;

/**
 * The declared names, in three spaces: what expressions use, the labels of constraints, and the
 * nodes of each graph.
 */
final class Names {
  private final Source source;
  private final Diagnostics diagnostics;
  private final List<Entity> all = new ArrayList<>();
  private final Map<String, Entity> globals = new LinkedHashMap<>();
  private final Map<String, Entity> labels = new HashMap<>();
  private final Map<String, List<Node>> nodes = new LinkedHashMap<>();
  private final Map<Span, Entity> byDeclaration = new HashMap<>();
  private boolean nodesMissing;

  Names(Source source, Diagnostics diagnostics) {
    this.source = source;
    this.diagnostics = diagnostics;
  }

  String text(Name name) {
    return Words.meaning(source, Span.of(name));
  }

  void declare(Entity entity) {
    boolean label = entity.kind == Kind.CONSTRAINT || entity.kind == Kind.OBJECTIVE;
    register(entity, (label ? labels : globals).putIfAbsent(entity.name, entity));
  }

  void declareNode(Node node) {
    Node earlier = node.network().nodes.putIfAbsent(node.name, node);
    if (earlier == null) {
      nodes.computeIfAbsent(node.name, unused -> new ArrayList<>(1)).add(node);
    }
    if (node.kind == Kind.FILE_NODE) {
      all.add(node);
    } else {
      register(node, earlier);
      node.network().broken |= earlier != null;
    }
  }

  void declareIndex(Entity.Index index) {
    all.add(index);
  }

  /** Some graph's nodes could not be read, so an unknown name may be one of them. */
  void noteMissingNodes() {
    nodesMissing = true;
  }

  boolean areNodesMissing() {
    return nodesMissing;
  }

  <T extends Entity> T declaredAt(Name name, Class<T> type) {
    return type.cast(requireNonNull(byDeclaration.get(Span.of(name))));
  }

  boolean isDeclaration(Span span) {
    return byDeclaration.containsKey(span);
  }

  @Nullable Entity global(String name) {
    return globals.get(name);
  }

  /** What a name stands for where there is no tree to tell. */
  @Nullable Entity likeliest(String name) {
    List<Node> namesakes = nodes(name);
    return globals.getOrDefault(name, namesakes.size() == 1 ? namesakes.get(0) : null);
  }

  /** The originals of an aggregate still use their names, so that they can be restored. */
  void noteOriginals(List<Span> comments) {
    for (Span comment : comments) {
      if (OriginalMark.ofOriginal(source, comment) > 0) {
        for (Span name : Words.namesIn(source, comment)) {
          Entity named = likeliest(Words.meaning(source, name));
          if (named != null && !isMemberOrLabel(name)) {
            named.references.add(name);
          }
        }
      }
    }
  }

  private boolean isMemberOrLabel(Span name) {
    String text = source.text();
    return text.startsWith(":", name.end())
        || (text.startsWith(".", name.start() - 1) && !text.startsWith("..", name.start() - 2));
  }

  boolean isLabel(String name) {
    return labels.containsKey(name);
  }

  List<Node> nodes(String name) {
    return nodes.getOrDefault(name, List.of());
  }

  /** The graph that an axis runs over, if it names one. */
  @Nullable Network networkOf(Axis axis) {
    return axis.getLast() == null
            && axis.getFirst() instanceof Reference reference
            && reference.getMember() == null
            && reference.getIndices().isEmpty()
            && global(text(reference.getName())) instanceof Network network
        ? network
        : null;
  }

  /** Everything that an expression could name, but for indices. */
  Iterable<String> usable() {
    return Iterables.concat(globals.keySet(), nodes.keySet());
  }

  void warnOfUnused() {
    for (Entity entity : globals.values()) {
      if (entity.references.isEmpty() && !entity.broken && entity.kind != Kind.TOUR) {
        diagnostics.add(
            Rule.UNUSED.at(
                entity.declaration,
                "the " + entity.kind.noun() + " " + quote(entity.name) + " is never used"));
      }
    }
  }

  SymbolTable toTable(boolean refused) {
    List<Symbol> symbols = new ArrayList<>();
    for (Entity entity : all) {
      if (entity.kind != Kind.FILE_NODE || !entity.references.isEmpty()) {
        symbols.add(entity.toSymbol(refused));
      }
    }
    symbols.sort(Comparator.comparingInt(symbol -> symbol.declaration().start()));
    return new SymbolTable(List.copyOf(symbols));
  }

  static Diagnostic duplicate(Entity entity, Entity earlier) {
    return Rule.DUPLICATE
        .at(
            entity.declaration,
            quote(entity.name) + " is already declared, as " + described(earlier.kind))
        .withRelated(earlier.declaration, "first declared here");
  }

  static String described(Kind kind) {
    return (kind == Kind.INDEX || kind == Kind.OBJECTIVE ? "an " : "a ") + kind.noun();
  }

  private void register(Entity entity, @Nullable Entity earlier) {
    all.add(entity);
    byDeclaration.put(entity.declaration, entity);
    if (earlier != null) {
      // The name in a statement with a syntax error is a guess, too weak for an error of its own.
      if (!entity.broken && (!earlier.broken || earlier.repeated)) {
        diagnostics.add(duplicate(entity, earlier));
        earlier.repeated = true;
      }
      entity.broken = true;
      earlier.broken = true;
    }
  }
}
