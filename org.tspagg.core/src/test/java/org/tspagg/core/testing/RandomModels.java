package org.tspagg.core.testing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.tspagg.core.graph.Costs;
import org.tspagg.core.graph.Graph;
import org.tspagg.core.graph.MatrixCosts;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.ModelBuilder;
import org.tspagg.core.model.Objective;
import org.tspagg.core.model.Relation;
import org.tspagg.core.model.Role;
import org.tspagg.core.model.Row;
import org.tspagg.core.model.Tour;

/** Seeded models small enough for {@link BruteForce}; many have solutions and many have none. */
public final class RandomModels {
  private RandomModels() {}

  /** Up to 5 bounded variables and 3 rows, with mixed signs and sometimes an objective. */
  public static Model bounded(long seed, long largestCoefficient) {
    Random random = new Random(seed);
    ModelBuilder model = Model.builder();
    List<BigInteger> planted = new ArrayList<>();
    int size = random.nextInt(1, 6);
    for (int index = 0; index < size; index++) {
      int lower = random.nextBoolean() ? 0 : random.nextInt(-3, 4);
      int upper = lower + random.nextInt(5);
      model.variable("x" + index, Bounds.of(lower, upper));
      planted.add(BigInteger.valueOf(random.nextInt(lower, upper + 1)));
    }
    long least = random.nextBoolean() ? 0 : -largestCoefficient;
    for (int row = random.nextInt(1, 4); row > 0; row--) {
      LinearForm form = form(random, size, least, largestCoefficient);
      int miss = random.nextInt(3) == 0 ? random.nextInt(-3, 4) : 0;
      Relation relation = random.nextBoolean() ? Relation.EQUAL : relation(random);
      model.row(
          new Row("r" + row, form, relation, form.valueAt(planted).add(BigInteger.valueOf(miss))));
    }
    if (random.nextInt(3) > 0) {
      model.objective(
          objective(random, form(random, size, -largestCoefficient, largestCoefficient)));
    }
    return model.build();
  }

  /** A dozen narrow variables in many short rows, some of them choices of one among three. */
  public static Model sparse(long seed) {
    Random random = new Random(seed);
    ModelBuilder model = Model.builder();
    List<BigInteger> planted = new ArrayList<>();
    int size = 11;
    for (int index = 0; index < size; index++) {
      boolean binary = index < size - 2;
      model.variable("x" + index, binary ? Bounds.BINARY : Bounds.of(-2, 2));
      planted.add(BigInteger.valueOf(binary ? index % 3 / 2 : random.nextInt(-2, 3)));
    }
    for (int first = 0; first < size - 2; first += 3) {
      LinearForm choice =
          LinearForm.builder().add(first, 1).add(first + 1, 1).add(first + 2, 1).build();
      if (random.nextInt(3) == 0) {
        model.row(new Row("choice" + first, choice, Relation.EQUAL, BigInteger.ONE));
      }
    }
    for (int row = random.nextInt(2, 14); row > 0; row--) {
      LinearForm.Builder terms = LinearForm.builder();
      for (int term = random.nextInt(3, 9); term > 0; term--) {
        terms.add(random.nextInt(size), random.nextInt(-5, 6));
      }
      LinearForm form = terms.build();
      boolean equation = random.nextInt(8) == 0;
      BigInteger room = BigInteger.valueOf(equation ? 0 : random.nextInt(-2, 5));
      model.row(
          new Row(
              "r" + row,
              form,
              equation ? Relation.EQUAL : Relation.AT_MOST,
              form.valueAt(planted).add(room)));
    }
    if (random.nextInt(3) > 0) {
      model.objective(objective(random, form(random, size, -9, 9)));
    }
    return model.build();
  }

  /** One or two tours with side rows, on a graph with missing legs and zero or negative costs. */
  public static Model withTours(long seed) {
    Random random = new Random(seed);
    int tours = random.nextInt(5) == 0 ? 2 : 1;
    Graph graph = graph(random, random.nextInt(1, tours == 1 ? 8 : 5));
    ModelBuilder model = Model.builder();
    for (int tour = 0; tour < tours; tour++) {
      model.tour(new Tour("t" + tour, graph, random.nextBoolean()));
    }
    int extra = random.nextInt(4) == 0 ? model.variable("y", Bounds.of(-1, 2)) : -1;
    for (int row = random.nextInt(4); row > 0; row--) {
      LinearForm form = tourForm(random, model, tours, graph.size(), extra);
      model.row(
          new Row("r" + row, form, relation(random), BigInteger.valueOf(random.nextInt(-2, 6))));
    }
    if (random.nextInt(3) == 0) {
      model.objective(objective(random, tourForm(random, model, tours, graph.size(), extra)));
    }
    return model.build();
  }

  public static Graph graph(Random random, int size) {
    boolean symmetric = random.nextBoolean();
    boolean complete = random.nextInt(3) > 0;
    int least = random.nextInt(4) == 0 ? -5 : 0;
    int spread = random.nextBoolean() ? 4 : 30;
    long[] cells = new long[size * size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        long cost =
            complete || random.nextInt(4) > 0 ? least + random.nextLong(spread) : Costs.MISSING;
        cells[from * size + to] = symmetric && to < from ? cells[to * size + from] : cost;
      }
    }
    return new Graph("g", new MatrixCosts(size, cells));
  }

  private static LinearForm tourForm(
      Random random, ModelBuilder model, int tours, int size, int extra) {
    LinearForm.Builder form = LinearForm.builder();
    for (int term = random.nextInt(1, 5); term > 0; term--) {
      int tour = random.nextInt(tours);
      Role.OfTour role =
          switch (random.nextInt(7)) {
            case 0 -> new Role.Length(tour);
            case 1, 2 -> new Role.Position(tour, random.nextInt(size));
            case 3, 4 -> new Role.Uses(tour, random.nextInt(size), random.nextInt(size));
            default -> new Role.Visits(tour, random.nextInt(size));
          };
      form.add(model.variable(role), random.nextInt(-2, 4));
    }
    if (extra >= 0) {
      form.add(extra, random.nextInt(-2, 3));
    }
    return form.build();
  }

  private static LinearForm form(Random random, int size, long least, long greatest) {
    return LinearForm.dense(
        random.longs(size, least, greatest + 1).map(c -> random.nextInt(6) == 0 ? 0 : c).toArray());
  }

  private static Relation relation(Random random) {
    return List.of(Relation.values()).get(random.nextInt(3));
  }

  private static Objective objective(Random random, LinearForm form) {
    return random.nextBoolean() ? Objective.minimize(form) : Objective.maximize(form);
  }
}
