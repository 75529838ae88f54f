package org.tspagg.core.analysis;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.ModelBuilder;
import org.tspagg.core.model.Relation;
import org.tspagg.core.model.Row;
import org.tspagg.core.testing.BruteForce;

/** Models written as lines of coefficients, such as {@code 5 6 7 9 = 8}. */
final class Rows {
  private Rows() {}

  /** The rows are r1, r2, ... and the variables x1, x2, ..., all with the same bounds. */
  static Model model(Bounds bounds, String... lines) {
    ModelBuilder model = Model.builder();
    for (int index = 0; index < lines.length; index++) {
      List<String> words = Arrays.asList(lines[index].split(" "));
      int terms = words.size() - 2;
      LinearForm.Builder form = LinearForm.builder();
      for (int term = 0; term < terms; term++) {
        if (term == model.variableCount()) {
          model.variable("x" + (term + 1), bounds);
        }
        form.add(term, new BigInteger(words.get(term)));
      }
      Relation relation =
          Arrays.stream(Relation.values())
              .filter(each -> each.symbol().equals(words.get(terms)))
              .findFirst()
              .orElseThrow();
      model.row(
          new Row("r" + (index + 1), form.build(), relation, new BigInteger(words.get(terms + 1))));
    }
    return model.build();
  }

  static Model only(Model model, List<Integer> rows) {
    return model.withRows(rows.stream().map(model.rows()::get).toList());
  }

  static boolean isFeasible(Model model) {
    return !BruteForce.solutions(model).isEmpty();
  }
}
