package org.tspagg.core.testing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.Objective;
import org.tspagg.core.model.Relation;
import org.tspagg.core.model.Row;
import org.tspagg.core.model.Variable;

/** Small seeded models with all that file formats find awkward. */
public final class OddModels {
  private static final List<String> NAMES =
      List.of(
          "x",
          "X",
          "e1",
          "E",
          "b[1]",
          "b(1)",
          "b[2]",
          "b[-1, 2]",
          "2x",
          ".5",
          "São",
          "Sao",
          "東京",
          "大阪",
          "a b",
          "a_b",
          "free",
          "Inf",
          "st",
          "s.t.",
          "end",
          "Bounds",
          "min",
          "RHS",
          "BND",
          "MARKER",
          "'MARKER'",
          "INTORG",
          "obj",
          "constant",
          "$y",
          "*",
          "a\nEnd",
          "\\c",
          "a:b",
          "a<=1",
          "sum",
          "in",
          "node",
          "\"q\"",
          "*/",
          "// c",
          "nan",
          "𝑥",
          "z".repeat(300),
          "t",
          "g");

  private OddModels() {}

  /** Odd names, decimals and a constant in the objective, and perhaps no rows. */
  public static Model of(Model plain, long seed) {
    Random random = new Random(seed);
    List<String> names = new ArrayList<>(NAMES);
    Collections.shuffle(names, random);
    List<Variable> variables = new ArrayList<>();
    for (Variable variable : plain.variables()) {
      variables.add(
          variable.isDeclared() ? new Variable(names.remove(0), variable.bounds()) : variable);
    }
    List<Row> rows = new ArrayList<>();
    for (Row row : random.nextInt(12) == 0 ? List.<Row>of() : plain.rows()) {
      String name = NAMES.get(random.nextInt(NAMES.size()));
      rows.add(new Row(name, row.form(), row.relation(), row.rhs()));
    }
    Objective goal = plain.objective();
    BigInteger constant = BigInteger.valueOf(random.nextInt(3) * random.nextLong(-50, 50));
    return new Model(
        variables,
        rows,
        plain.tours(),
        goal == null
            ? null
            : new Objective(goal.sense(), goal.form(), constant, random.nextInt(3)));
  }

  /** The same solutions, with some bounds turned to rows so that variables are open or free. */
  public static Model withOpenBounds(Model model, long seed) {
    Random random = new Random(seed);
    List<Variable> variables = new ArrayList<>();
    List<Row> rows = new ArrayList<>(model.rows());
    for (Variable variable : model.variables()) {
      LinearForm unit = LinearForm.builder().add(variables.size(), 1).build();
      BigInteger lower = variable.bounds().lower();
      BigInteger upper = variable.bounds().upper();
      if (variable.isDeclared() && random.nextBoolean()) {
        rows.add(new Row("low", unit, Relation.AT_LEAST, lower));
        lower = null;
      }
      if (variable.isDeclared() && random.nextBoolean()) {
        rows.add(new Row("high", unit, Relation.AT_MOST, upper));
        upper = null;
      }
      variables.add(variable.withBounds(new Bounds(lower, upper)));
    }
    return model.withVariables(variables).withRows(rows);
  }

  /** The best value by brute force, 0 if there is no objective; empty if there is no solution. */
  public static Optional<Double> optimum(Model model) {
    Objective goal = model.objective();
    return BruteForce.leastCost(model)
        .map(cost -> goal == null ? 0 : goal.valueOfCost(cost).doubleValue());
  }
}
