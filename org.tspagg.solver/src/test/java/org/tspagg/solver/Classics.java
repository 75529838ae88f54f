package org.tspagg.solver;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.ModelBuilder;
import org.tspagg.core.model.Objective;
import org.tspagg.core.model.Relation;
import org.tspagg.core.model.Row;

/** Textbook models as students write them, with optima from the textbook algorithm for each. */
public final class Classics {
  private static final long BIG_M = 1_000_000;

  /** A model and its optimum. */
  public record Solved(Model model, long leastCost) {}

  private Classics() {}

  public static Model queens(int size) {
    ModelBuilder model = Model.builder();
    IntStream.range(0, size * size).forEach(cell -> model.variable("q" + cell, Bounds.BINARY));
    for (int index = 0; index < 2 * size - 1; index++) {
      int line = index;
      if (line < size) {
        add(model, count(model, cell -> cell / size == line), Relation.EQUAL, 1);
        add(model, count(model, cell -> cell % size == line), Relation.EQUAL, 1);
      }
      add(model, count(model, cell -> cell / size + cell % size == line), Relation.AT_MOST, 1);
      add(
          model,
          count(model, cell -> cell / size - cell % size == line + 1 - size),
          Relation.AT_MOST,
          1);
    }
    return model.build();
  }

  /** The least total of start times, which the shortest job first gives. */
  public static Solved oneMachine(long seed, int jobs) {
    long[] lengths = new Random(seed).longs(jobs, 1, 40).toArray();
    ModelBuilder model = Model.builder();
    IntStream.range(0, jobs).forEach(job -> model.variable("start" + job, Bounds.NON_NEGATIVE));
    model.objective(Objective.minimize(count(model, job -> true).build()));
    for (int one = 0; one < jobs; one++) {
      for (int other = 0; other < one; other++) {
        int first = model.variable("first", Bounds.BINARY);
        add(
            model,
            sum().add(other, 1).add(one, -1).add(first, -BIG_M),
            Relation.AT_LEAST,
            lengths[one] - BIG_M);
        add(
            model,
            sum().add(one, 1).add(other, -1).add(first, BIG_M),
            Relation.AT_LEAST,
            lengths[other]);
      }
    }
    Arrays.sort(lengths);
    long least = IntStream.range(0, jobs).mapToLong(job -> lengths[job] * (jobs - 1 - job)).sum();
    return new Solved(model.build(), least);
  }

  /** Set-up and holding costs; the optimum is by the recursion of Wagner and Whitin. */
  static Solved lotSizing(long seed, int periods) {
    Random random = new Random(seed);
    long[] demands = random.longs(periods, 20, 150).toArray();
    long[] setUps = random.longs(periods, 200, 500).toArray();
    ModelBuilder model = Model.builder();
    LinearForm.Builder cost = sum();
    long[] least = new long[periods + 1];
    for (int period = 0, stock = -1; period < periods; period++) {
      int made = model.variable("made", Bounds.NON_NEGATIVE);
      int open = model.variable("open", Bounds.BINARY);
      LinearForm.Builder balance = period == 0 ? sum() : sum().add(stock, 1);
      stock = model.variable("stock", Bounds.NON_NEGATIVE);
      add(model, balance.add(made, 1).add(stock, -1), Relation.EQUAL, demands[period]);
      add(model, sum().add(made, 1).add(open, -BIG_M), Relation.AT_MOST, 0);
      cost.add(open, setUps[period]).add(stock, 2).add(made, 3);
      least[period + 1] = Long.MAX_VALUE;
      long carried = 0;
      long holding = 0;
      for (int from = period; from >= 0; from--) {
        holding += 2 * carried;
        carried += demands[from];
        least[period + 1] =
            Math.min(least[period + 1], least[from] + setUps[from] + holding + 3 * carried);
      }
    }
    model.objective(Objective.minimize(cost.build()));
    return new Solved(model.build(), least[periods]);
  }

  /** Many items under a limit on weight and one on their number; the optimum is from a table. */
  static Solved twoLimits(long seed, int items) {
    Random random = new Random(seed);
    int capacity = random.nextInt(100, 300);
    int most = random.nextInt(5, 20);
    long[] weights = random.longs(items, 5, 60).toArray();
    long[] costs =
        Arrays.stream(weights).map(weight -> -10 * weight - random.nextInt(300)).toArray();
    ModelBuilder model = Model.builder();
    long[][] least = new long[most + 1][capacity + 1];
    for (int item = 0; item < items; item++) {
      model.variable("take" + item, Bounds.BINARY);
      for (int count = most; count > 0; count--) {
        for (int room = capacity; room >= weights[item]; room--) {
          long with = least[count - 1][room - (int) weights[item]] + costs[item];
          least[count][room] = Math.min(least[count][room], with);
        }
      }
    }
    add(model, sum().add(LinearForm.dense(weights), BigInteger.ONE), Relation.AT_MOST, capacity);
    add(model, count(model, item -> true), Relation.AT_MOST, most);
    model.objective(Objective.minimize(LinearForm.dense(costs)));
    return new Solved(model.build(), least[most][capacity]);
  }

  private static LinearForm.Builder sum() {
    return LinearForm.builder();
  }

  private static LinearForm.Builder count(ModelBuilder model, IntPredicate variables) {
    LinearForm.Builder form = sum();
    IntStream.range(0, model.variableCount()).filter(variables).forEach(each -> form.add(each, 1));
    return form;
  }

  private static void add(
      ModelBuilder model, LinearForm.Builder form, Relation relation, long rhs) {
    model.row(new Row("row", form.build(), relation, BigInteger.valueOf(rhs)));
  }
}
