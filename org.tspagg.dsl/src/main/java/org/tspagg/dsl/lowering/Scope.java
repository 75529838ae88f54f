package org.tspagg.dsl.lowering;

import static org.tspagg.core.text.Phrases.quote;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tspagg.core.input.Limits;
import org.tspagg.core.text.Phrases;
import org.tspagg.dsl.diagnostic.Diagnostic;
import org.tspagg.dsl.diagnostic.Diagnostics;
import org.tspagg.dsl.diagnostic.Rule;
import org.tspagg.dsl.lowering.Entity.Index;
import org.tspagg.dsl.lowering.Entity.Network;
import org.tspagg.dsl.lowering.Entity.Node;
import org.tspagg.dsl.symbol.Symbol.Kind;
import org.tspagg.dsl.syntax.Words;
import org.tspagg.dsl.text.Source;
import org.tspagg.dsl.text.Span;
import org.tspagg.dsl.xtext.ast.Name;
import org.tspagg.dsl.xtext.ast.Reference;

/** Resolves the names of one statement, and notes what it needs and whether it has an error. */
final class Scope {
  /**
   * What a place in an expression calls for, which tells a node from its namesakes.
   *
   * @param constant what stands here, in words, if it cannot hold a variable
   * @param network the graph whose node would make sense here
   */
  record Setting(@Nullable String constant, @Nullable Network network) {
    static final Setting LINEAR = new Setting(null, null);
  }

  final Names names;
  final Source source;

  private final Diagnostics diagnostics;
  private final Suggestions suggestions;
  private final List<Index> indices = new ArrayList<>();
  private final Set<Entity> needs = new LinkedHashSet<>();
  private final Set<String> ended = new HashSet<>();
  private boolean faulty;

  Scope(Source source, Names names, Diagnostics diagnostics, Suggestions suggestions) {
    this.source = source;
    this.names = names;
    this.diagnostics = diagnostics;
    this.suggestions = suggestions;
  }

  Set<Entity> needs() {
    return needs;
  }

  boolean isFaulty() {
    return faulty;
  }

  void report(Diagnostic diagnostic) {
    faulty |= diagnostic.isError();
    diagnostics.add(diagnostic);
  }

  void reportUnknown(Name name, String message, Iterable<String> known) {
    report(suggestions.unknown(name, message, known));
  }

  /** Brings an index into scope; one without a name cannot be referred to. */
  Index open(@Nullable Name name, Span axis, Span extent) {
    if (indices.size() == Limits.NESTING) {
      throw new Problem(
          Rule.LIMIT.at(
              axis, "there are more indices at once than the limit of " + Limits.NESTING));
    }
    Index index =
        name == null
            ? new Index("", axis, extent, indices.size())
            : new Index(names.text(name), Span.of(name), extent, indices.size());
    if (name != null) {
      Index outer = index(index.name);
      if (outer != null) {
        report(Names.duplicate(index, outer));
      }
      names.declareIndex(index);
    }
    indices.add(index);
    return index;
  }

  void close(Iteration iteration) {
    for (int count = iteration.ranges().size(); count > 0; count--) {
      ended.add(indices.remove(indices.size() - 1).name);
    }
  }

  /** Whether an index in scope has been named at this offset or later. */
  boolean usesIndexFrom(int offset) {
    for (Index index : indices) {
      int last = index.references.size() - 1;
      if (last >= 0 && index.references.get(last).start() >= offset) {
        return true;
      }
    }
    return false;
  }

  @Nullable Index index(String name) {
    for (Index index : indices) {
      if (index.name.equals(name)) {
        return index;
      }
    }
    return null;
  }

  /** Null after an error, which is reported here unless it was elsewhere. */
  @Nullable Entity resolve(Reference reference, Setting setting) {
    Name name = reference.getName();
    String text = names.text(name);
    boolean quoted = Words.isQuoted(source, Span.of(name));
    Entity named = quoted ? null : index(text);
    if (named == null) {
      named = quoted ? null : names.global(text);
      boolean bare = reference.getMember() == null && reference.getIndices().isEmpty();
      if (bare && !names.nodes(text).isEmpty() && yieldsToNode(named, setting)) {
        return node(name, named, setting.network());
      }
    }
    if (named != null) {
      return use(named, name);
    }
    faulty = true;
    if (ended.contains(text)) {
      report(
          Rule.UNDECLARED.at(
              Span.of(name),
              "the index "
                  + quote(text)
                  + " has ended here; a sum takes one product, so put brackets around several terms"));
    } else if (!(names.areNodesMissing() && setting.constant() != null)) {
      report(suggestions.undeclared(reference, setting, indices));
    }
    return null;
  }

  /** A node of this very graph. */
  @Nullable Node nodeOf(Network network, Name name, List<String> otherMembers) {
    Node node = network.nodes.get(names.text(name));
    if (node != null) {
      use(node, name);
    } else if (network.broken) {
      faulty = true;
    } else {
      Iterable<String> known = Iterables.concat(otherMembers, network.nodes.keySet());
      String missing = quote(names.text(name));
      String message =
          otherMembers.isEmpty()
              ? " has no node "
                  + missing
                  + (network.nodes.isEmpty() ? ": list its nodes, as in 'node a, b;'" : "")
              : " has no "
                  + missing
                  + ", only "
                  + String.join(", ", otherMembers)
                  + " and its nodes";
      reportUnknown(name, quote(network.name) + message, known);
    }
    return node;
  }

  @Nullable Network network(Name name) {
    Entity named = names.global(names.text(name));
    if (named == null) {
      reportUnknown(name, "there is no graph " + quote(names.text(name)), names.usable());
      return null;
    }
    use(named, name);
    if (named instanceof Network network) {
      return network;
    }
    report(misused(Span.of(name), named, "not a graph"));
    return null;
  }

  static Diagnostic misused(Span span, Entity entity, String rest) {
    return Rule.MISUSED.at(
        span, quote(entity.name) + " is " + Names.described(entity.kind) + ", " + rest);
  }

  /** A variable, graph or tour cannot stand alone where a constant must; a parameter can. */
  private static boolean yieldsToNode(@Nullable Entity global, Setting setting) {
    return global == null || global.kind != Kind.VARIABLE || setting.constant() != null;
  }

  private @Nullable Entity node(Name name, @Nullable Entity global, @Nullable Network wanted) {
    List<Node> nodes = names.nodes(names.text(name));
    Node own = wanted == null ? null : wanted.nodes.get(names.text(name));
    Node node = own != null ? own : nodes.get(0);
    if (global instanceof Entity.Parameter parameter && !parameter.array) {
      if (own == null && node.kind == Kind.FILE_NODE) {
        return use(parameter, name);
      }
      report(
          ambiguous(
              name,
              "a parameter and a node of " + quote(node.network().name) + ": rename one, or write",
              node));
      return use(parameter, name);
    }
    if (own == null && nodes.stream().anyMatch(other -> other.number != node.number)) {
      faulty = true;
      if (!names.areNodesMissing()) {
        String graphs = Phrases.list(nodes, each -> quote(each.network().name));
        report(
            ambiguous(
                name, "a node of " + graphs + ", with different numbers: say which, as in", node));
      }
      return null;
    }
    if (own == null && wanted != null && wanted.hasNamedNodes() && !wanted.broken) {
      report(
          Rule.FOREIGN_NODE.at(
              Span.of(name),
              "%s is a node of %s, not of %s: here it stands for the number %s"
                  .formatted(
                      quote(node.name),
                      quote(node.network().name),
                      quote(wanted.name),
                      node.number)));
    }
    return use(node, name);
  }

  private Diagnostic ambiguous(Name name, String meanings, Node node) {
    return Rule.AMBIGUOUS.at(
        Span.of(name),
        "%s is %s %s.%s"
            .formatted(
                quote(node.name), meanings, node.network().name, source.text(Span.of(name))));
  }

  private Entity use(Entity entity, Name name) {
    entity.references.add(Span.of(name));
    if (entity instanceof Node node) {
      faulty |= node.broken || node.network().broken;
    } else if (!(entity instanceof Index)) {
      needs.add(entity);
    }
    return entity;
  }
}
