package org.tspagg.bench.latency;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.IntToLongFunction;

/**
 * A model whose last number is typed again and again.
 *
 * @param head the text up to that number
 * @param impossible a different number for each edit, all of which make the model infeasible
 * @param possible likewise, all of which leave it a solution
 */
record Exercise(String head, IntToLongFunction impossible, IntToLongFunction possible) {
  private static final int TERMS = 4;
  private static final int NEIGHBOURS = 12;
  private static final int LARGEST_VALUE = 20;

  /** Lines of name, Frobenius number and coefficients. */
  static List<Exercise> knapsacks(Path file) throws IOException {
    List<Exercise> exercises = new ArrayList<>();
    for (String line : Files.readAllLines(file)) {
      String[] words = line.strip().split("\\s+", -1);
      if (words.length > 2) {
        long frobenius = Long.parseLong(words[1]);
        long first = Long.parseLong(words[2]);
        StringJoiner sum = new StringJoiner(" + ");
        for (int at = 2; at < words.length; at++) {
          sum.add(words[at] + " x[" + (at - 1) + "]");
        }
        // Were a coefficient less than the Frobenius number possible, that number would be too.
        exercises.add(
            new Exercise(
                "var x[1.." + (words.length - 2) + "];\nconstraint " + sum + " = ",
                edit -> frobenius - edit * first,
                edit -> frobenius + 1 + edit));
      }
    }
    return exercises;
  }

  /**
   * Rows that a seeded point satisfies, a third of them equations, all connected through shared
   * variables. The last two are each possible alone, and together if the last number is even.
   */
  static Exercise plan(int constraints) {
    Random random = new Random(constraints);
    int[] point = random.ints(constraints + NEIGHBOURS, 0, LARGEST_VALUE + 1).toArray();
    StringBuilder text = new StringBuilder();
    text.append("var x[1..%d] in 0..%d;\nvar made, sold;\n".formatted(point.length, LARGEST_VALUE));
    for (int row = 0; row < constraints - 2; row++) {
      StringJoiner sum = new StringJoiner(" + ");
      int value = 0;
      for (int variable : random.ints(row, row + NEIGHBOURS).distinct().limit(TERMS).toArray()) {
        int coefficient = 2 + random.nextInt(30);
        sum.add(coefficient + " x[" + (variable + 1) + "]");
        value += coefficient * point[variable];
      }
      String end = row % 3 == 0 ? "= " + value : "<= " + (value + random.nextInt(10));
      text.append("constraint c%d: %s %s;\n".formatted(row, sum, end));
    }
    text.append("constraint total: made + sold + 2 x[1] = 1000;\n");
    text.append("constraint stock: made - sold = ");
    return new Exercise(text.toString(), edit -> 2L * edit + 1, edit -> 2L * edit);
  }
}
