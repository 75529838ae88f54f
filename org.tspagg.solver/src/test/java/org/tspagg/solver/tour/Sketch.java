package org.tspagg.solver.tour;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.tspagg.core.analysis.BoundPropagation;
import org.tspagg.core.analysis.Propagation;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.graph.Graph;
import org.tspagg.core.graph.Metric;
import org.tspagg.core.graph.PointCosts;
import org.tspagg.core.graph.Points;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.ModelBuilder;
import org.tspagg.core.model.Relation;
import org.tspagg.core.model.Role;
import org.tspagg.core.model.Row;
import org.tspagg.core.model.Tour;
import org.tspagg.core.testing.RandomModels;

/** Shorthand for the seeded models of these tests. */
final class Sketch {
  final Random random;
  final ModelBuilder builder = Model.builder();

  Sketch(long seed) {
    random = new Random(seed);
  }

  /** Points in a square, or a table with missing legs and zero, equal and negative costs. */
  Graph anyGraph(int size) {
    return random.nextBoolean() ? points(size) : RandomModels.graph(random, size);
  }

  Graph points(int size) {
    Points points =
        new Points(random.doubles(size, 0, 100).toArray(), random.doubles(size, 0, 100).toArray());
    return new Graph("g", new PointCosts(points, Metric.EUCLIDEAN));
  }

  Relation anyRelation() {
    return List.of(Relation.values()).get(random.nextInt(3));
  }

  int tour(Graph graph, boolean optional) {
    return builder.tour(new Tour("t", graph, optional));
  }

  LinearForm of(Role.OfTour role) {
    return of(builder.variable(role));
  }

  LinearForm of(int variable) {
    return LinearForm.builder().add(variable, 1).build();
  }

  LinearForm visit(int tour, int node) {
    return of(new Role.Visits(tour, node));
  }

  LinearForm length(int tour) {
    return of(new Role.Length(tour));
  }

  LinearForm load(int tour, long[] weights) {
    LinearForm.Builder load = LinearForm.builder();
    for (int node = 0; node < weights.length; node++) {
      load.add(builder.variable(new Role.Visits(tour, node)), weights[node]);
    }
    return load.build();
  }

  void row(LinearForm form, Relation relation, long rhs) {
    builder.row(new Row("r", form, relation, BigInteger.valueOf(rhs)));
  }

  /** The position of one node is at least {@code gap} after that of another. */
  void order(int earlier, int later, int gap) {
    row(
        of(new Role.Position(0, later)).plus(of(new Role.Position(0, earlier)).negate()),
        Relation.AT_LEAST,
        gap);
  }

  static long sum(long[] weights, int set) {
    return IntStream.range(0, weights.length)
        .filter(node -> (set >> node & 1) == 1)
        .mapToLong(node -> weights[node])
        .sum();
  }

  /** The model with its bounds tightened, as presolve hands it over. */
  static Model tightened(Model model) {
    if (BoundPropagation.of(model, Budget.unlimited()) instanceof Propagation.Tightened tightened) {
      return model.withVariables(
          IntStream.range(0, model.variables().size())
              .mapToObj(
                  index -> model.variables().get(index).withBounds(tightened.bounds().get(index)))
              .toList());
    }
    return model;
  }
}
