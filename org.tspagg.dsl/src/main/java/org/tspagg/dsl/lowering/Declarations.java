package org.tspagg.dsl.lowering;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tspagg.core.graph.Graph;
import org.tspagg.core.input.Limits;
import org.tspagg.core.text.Phrases;
import org.tspagg.dsl.lowering.Entity.Network;
import org.tspagg.dsl.lowering.Entity.Node;
import org.tspagg.dsl.lowering.Entity.Route;
import org.tspagg.dsl.lowering.Meter.Stock;
import org.tspagg.dsl.symbol.Symbol.Kind;
import org.tspagg.dsl.syntax.Words;
import org.tspagg.dsl.text.Span;
import org.tspagg.dsl.xtext.ast.ConstraintStatement;
import org.tspagg.dsl.xtext.ast.Declarator;
import org.tspagg.dsl.xtext.ast.GraphPart;
import org.tspagg.dsl.xtext.ast.GraphStatement;
import org.tspagg.dsl.xtext.ast.ListLiteral;
import org.tspagg.dsl.xtext.ast.Name;
import org.tspagg.dsl.xtext.ast.NodeEntry;
import org.tspagg.dsl.xtext.ast.NodeList;
import org.tspagg.dsl.xtext.ast.ObjectiveStatement;
import org.tspagg.dsl.xtext.ast.ParameterStatement;
import org.tspagg.dsl.xtext.ast.Statement;
import org.tspagg.dsl.xtext.ast.TourStatement;
import org.tspagg.dsl.xtext.ast.VariableStatement;

/** The first pass: enters every name, so that the order of statements is free. */
final class Declarations {
  /** A named node takes about as much memory as this many numbers. */
  private static final int ENTRIES_OF_A_NODE = 4;

  private final Names names;
  private final DataFiles files;
  private final Meter meter;

  Declarations(Names names, DataFiles files, Meter meter) {
    this.names = names;
    this.files = files;
    this.meter = meter;
  }

  void declare(Statement statement) {
    Span scope = Span.of(statement);
    if (statement instanceof ParameterStatement parameter) {
      Name name = parameter.getDeclarator().getName();
      Entity.Parameter entity = new Entity.Parameter(names.text(name), Span.of(name), scope);
      entity.array =
          parameter.getDeclarator().getShape() != null
              || parameter.getFile() != null
              || parameter.getValue() instanceof ListLiteral;
      declare(entity, parameter.getDeclarator());
    } else if (statement instanceof VariableStatement variables) {
      for (Declarator declarator : variables.getDeclarators()) {
        Name name = declarator.getName();
        declare(new Entity.Unknown(names.text(name), Span.of(name), scope), declarator);
      }
    } else if (statement instanceof ConstraintStatement constraint) {
      declareLabel(constraint.getName(), Kind.CONSTRAINT, scope);
    } else if (statement instanceof ObjectiveStatement objective) {
      declareLabel(objective.getName(), Kind.OBJECTIVE, scope);
    } else if (statement instanceof TourStatement tours) {
      for (Name name : tours.getNames()) {
        names.declare(new Route(names.text(name), Span.of(name), scope));
      }
    } else {
      declareGraph((GraphStatement) statement);
    }
  }

  /** Once every graph is declared. */
  void placeTours(TourStatement tours) {
    if (names.global(names.text(tours.getGraph())) instanceof Network network) {
      for (Name name : tours.getNames()) {
        names.declaredAt(name, Route.class).network = network;
      }
    }
  }

  private void declare(Entity.Tabled<?> entity, Declarator declarator) {
    entity.shape = declarator.getShape();
    names.declare(entity);
  }

  private void declareLabel(@Nullable Name name, Kind kind, Span scope) {
    if (name != null) {
      names.declare(new Entity(names.text(name), kind, Span.of(name), scope));
    }
  }

  private void declareGraph(GraphStatement statement) {
    Name name = statement.getName();
    Network network = new Network(names.text(name), Span.of(name), Span.of(statement));
    names.declare(network);
    try {
      if (statement.getFile() == null) {
        declareNodes(network, statement.getParts());
      } else {
        declareFileNodes(network, statement.getFile());
      }
    } catch (Problem problem) {
      network.broken = true;
      names.noteMissingNodes();
      throw problem;
    }
  }

  private void declareNodes(Network network, List<GraphPart> parts) {
    int number = 0;
    for (GraphPart part : parts) {
      if (part instanceof NodeList list) {
        for (NodeEntry entry : list.getNodes()) {
          if (++number > Limits.NODES) {
            throw meter.refusal(Phrases.pastLimit("nodes", Limits.NODES));
          }
          Name name = entry.getName();
          names.declareNode(new Node(names.text(name), Kind.NODE, Span.of(name), network, number));
        }
      }
    }
  }

  private void declareFileNodes(Network network, Name file) {
    Graph graph = files.graph(file, network.name);
    meter.take(Stock.ENTRIES, (long) ENTRIES_OF_A_NODE * graph.size());
    network.graph = graph;
    Span span = Span.of(file);
    for (int node = 0; node < graph.size(); node++) {
      String name = Words.normal(graph.nodeName(node));
      names.declareNode(new Node(name, Kind.FILE_NODE, span, network, node + 1));
    }
  }
}
