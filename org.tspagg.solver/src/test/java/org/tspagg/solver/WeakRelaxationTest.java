package org.tspagg.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.tspagg.core.graph.Graph;
import org.tspagg.core.graph.MatrixCosts;
import org.tspagg.core.input.Place;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.ModelBuilder;
import org.tspagg.core.model.Objective;
import org.tspagg.core.model.Relation;
import org.tspagg.core.model.Role;
import org.tspagg.core.model.Row;
import org.tspagg.core.model.Tour;
import org.tspagg.core.solution.Status;
import org.tspagg.core.testing.BruteForce;
import org.tspagg.core.testing.RandomGraphs;

/** Easy models with tours, of which the linear relaxation alone says too little. */
class WeakRelaxationTest {
  @Example
  void threeStopsDoNotFitTwoPlaces() {
    ModelBuilder model = tourOf(25);
    limit(model, 9, Relation.AT_LEAST, 5);
    for (int node = 1; node <= 3; node++) {
      limit(model, node, Relation.AT_LEAST, 11);
      limit(model, node, Relation.AT_MOST, 12);
    }
    Solving solving = Solving.of(model.build());
    solving.assertStatus(Status.INFEASIBLE);
    assertThat(solving.result().reason()).contains("must each lie in 11..12");
  }

  @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
  void limitsOnPlacesAgreeWithBruteForce(@ForAll long seed) {
    Random random = new Random(seed);
    ModelBuilder builder = tourOf(6);
    for (int node = 1; node < 5; node++) {
      int earliest = 2 + random.nextInt(5);
      limit(builder, node, Relation.AT_LEAST, earliest);
      limit(builder, node, Relation.AT_MOST, earliest + random.nextInt(2));
    }
    Model model = builder.build();
    Solving.of(model).assertFinds(BruteForce.leastCost(model));
  }

  @Example
  void twoStopsCannotShareAPlace() {
    ModelBuilder model = tourOf(25);
    model.row(new Row("same", lead(model), Relation.EQUAL, BigInteger.ZERO));
    Solving.of(model.build()).assertStatus(Status.INFEASIBLE);
  }

  @Example
  void theLengthMayBeADifferenceOfFreeVariables() {
    ModelBuilder model = tourOf(15);
    LinearForm difference =
        LinearForm.builder()
            .add(model.variable("x", Bounds.FREE), 1)
            .add(model.variable("y", Bounds.FREE), -1)
            .build();
    LinearForm length = LinearForm.builder().add(model.variable(new Role.Length(0)), 1).build();
    model.row(new Row("link", difference.plus(length.negate()), Relation.EQUAL, BigInteger.ZERO));
    model.objective(Objective.minimize(difference));
    BigInteger shortest = Solving.of(tourOf(15).build()).result().standing().cost();
    Solving.of(model.build()).assertFinds(shortest.longValueExact());
  }

  @Example
  void twoVansCannotShareAnOddNumberOfStopsEqually() {
    ModelBuilder model = Model.builder();
    Graph graph = RandomGraphs.located(new Random(1), 26);
    model.tour(new Tour("a", graph, true, Place.NOWHERE));
    model.tour(new Tour("b", graph, true, Place.NOWHERE));
    LinearForm.Builder lead = LinearForm.builder();
    for (int node = 0; node < graph.size(); node++) {
      int first = model.variable(new Role.Visits(0, node));
      int second = model.variable(new Role.Visits(1, node));
      lead.add(first, 1).add(second, -1);
      if (node > 0) {
        LinearForm both = LinearForm.builder().add(first, 1).add(second, 1).build();
        model.row(new Row("served", both, Relation.EQUAL, BigInteger.ONE));
      }
    }
    model.row(new Row("fair", lead.build(), Relation.EQUAL, BigInteger.ZERO));
    Solving.of(model.build()).assertStatus(Status.INFEASIBLE);
  }

  @Example
  void oneStopRightAfterAnotherIsALeg() {
    ModelBuilder byPlaces = tourOf(25);
    byPlaces.row(new Row("next", lead(byPlaces), Relation.EQUAL, BigInteger.ONE));
    ModelBuilder byLeg = tourOf(25);
    LinearForm leg = LinearForm.builder().add(byLeg.variable(new Role.Uses(0, 2, 1)), 1).build();
    byLeg.row(new Row("next", leg, Relation.EQUAL, BigInteger.ONE));
    BigInteger shortest = Solving.of(byLeg.build()).result().standing().cost();
    Solving.of(byPlaces.build()).assertFinds(shortest.longValueExact());
  }

  @Example
  void evenLegsMakeNoOddLength() {
    int size = 25;
    long[] costs = new Random(1).longs((long) size * size, 1, 500).map(half -> 2 * half).toArray();
    ModelBuilder model = Model.builder();
    model.tour(new Tour("t", new Graph("g", new MatrixCosts(size, costs)), false, Place.NOWHERE));
    LinearForm remainder =
        LinearForm.builder()
            .add(model.variable(new Role.Length(0)), 1)
            .add(model.variable("half", Bounds.NON_NEGATIVE), -2)
            .build();
    model.row(new Row("odd", remainder, Relation.EQUAL, BigInteger.ONE));
    Solving solving = Solving.of(model.build());
    solving.assertStatus(Status.INFEASIBLE);
    assertThat(solving.result().route()).contains("without the tours");
  }

  private static ModelBuilder tourOf(int size) {
    ModelBuilder model = Model.builder();
    model.tour(new Tour("t", RandomGraphs.located(new Random(size), size), false, Place.NOWHERE));
    return model;
  }

  /** By how many places the second node comes after the third. */
  private static LinearForm lead(ModelBuilder model) {
    return LinearForm.builder()
        .add(model.variable(new Role.Position(0, 1)), 1)
        .add(model.variable(new Role.Position(0, 2)), -1)
        .build();
  }

  private static void limit(ModelBuilder model, int node, Relation relation, int place) {
    LinearForm at = LinearForm.builder().add(model.variable(new Role.Position(0, node)), 1).build();
    model.row(new Row("limit", at, relation, BigInteger.valueOf(place)));
  }
}
