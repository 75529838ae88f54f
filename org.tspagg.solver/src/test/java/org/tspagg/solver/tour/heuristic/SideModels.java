package org.tspagg.solver.tour.heuristic;

import java.math.BigInteger;
import java.util.Random;
import org.tspagg.core.graph.Graph;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.ModelBuilder;
import org.tspagg.core.model.Objective;
import org.tspagg.core.model.Relation;
import org.tspagg.core.model.Role;
import org.tspagg.core.model.Row;
import org.tspagg.core.model.Tour;

/** Solvable models with the side rows that users bring. */
final class SideModels {
  private final ModelBuilder model = Model.builder();
  private final Random random = new Random(1);
  private final int size;

  SideModels(Graph graph, int tours, boolean optional) {
    size = graph.size();
    for (int tour = 0; tour < tours; tour++) {
      model.tour(new Tour("t" + tour, graph, optional));
    }
  }

  Model plain() {
    return model.build();
  }

  Model precedences(int count) {
    for (int row = 0; row < count; row++) {
      int first = random.nextInt(1, size - 1);
      LinearForm.Builder form = term(new Role.Position(0, first));
      form.add(model.variable(new Role.Position(0, random.nextInt(first + 1, size))), -1);
      row(form, Relation.AT_MOST, -1);
    }
    return model.build();
  }

  Model forcedLegs(int count) {
    for (int leg = 0; leg < count; leg++) {
      row(term(new Role.Uses(0, 2 * leg + 1, 2 * leg + 2)), Relation.EQUAL, 1);
    }
    return model.build();
  }

  /** The odd nodes satisfy them all. */
  Model capacityEquations(int count) {
    for (int row = 0; row < count; row++) {
      int[] weights = random.ints(size, 1, 30).toArray();
      long load = 0;
      for (int node = 1; node < size; node += 2) {
        load += weights[node];
      }
      row(visits(0, weights), Relation.EQUAL, load + weights[0]);
    }
    return model.build();
  }

  Model prizes(long lengthBudget) {
    row(term(new Role.Length(0)), Relation.AT_MOST, lengthBudget);
    model.objective(Objective.maximize(visits(0, random.ints(size, 1, 100).toArray()).build()));
    return model.build();
  }

  /** Each van may carry a tenth more than its share. */
  Model vans(int count) {
    shareNodes(count);
    int[] demands = random.ints(size, 1, 20).toArray();
    for (int van = 0; van < count; van++) {
      row(visits(van, demands), Relation.AT_MOST, 11L * size / count + 20);
    }
    return model.build();
  }

  Model shortestLongestTour(int count) {
    shareNodes(count);
    int longest = model.variable("longest", Bounds.NON_NEGATIVE);
    for (int van = 0; van < count; van++) {
      row(term(new Role.Length(van)).add(longest, -1), Relation.AT_MOST, 0);
    }
    model.objective(Objective.minimize(LinearForm.builder().add(longest, 1).build()));
    return model.build();
  }

  private void shareNodes(int vans) {
    for (int node = 1; node < size; node++) {
      LinearForm.Builder form = LinearForm.builder();
      for (int van = 0; van < vans; van++) {
        form.add(model.variable(new Role.Visits(van, node)), 1);
      }
      row(form, Relation.EQUAL, 1);
    }
  }

  private LinearForm.Builder visits(int tour, int[] weights) {
    LinearForm.Builder form = LinearForm.builder();
    for (int node = 0; node < size; node++) {
      form.add(model.variable(new Role.Visits(tour, node)), weights[node]);
    }
    return form;
  }

  private LinearForm.Builder term(Role.OfTour role) {
    return LinearForm.builder().add(model.variable(role), 1);
  }

  private void row(LinearForm.Builder form, Relation relation, long rhs) {
    model.row(new Row("side", form.build(), relation, BigInteger.valueOf(rhs)));
  }
}
