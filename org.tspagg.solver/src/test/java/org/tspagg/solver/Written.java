package org.tspagg.solver;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.ModelBuilder;
import org.tspagg.core.model.Objective;
import org.tspagg.core.model.Relation;
import org.tspagg.core.model.Row;

/** Small models written as lines of coefficients, such as "6 -4 = 1" and "min 1 2". */
public final class Written {
  private Written() {}

  /** Every variable has the same bounds. */
  public static Model model(Bounds bounds, String... lines) {
    ModelBuilder model = Model.builder();
    for (String line : lines) {
      List<String> words = List.of(line.split(" "));
      int size = words.size();
      if (words.get(0).equals("min")) {
        model.objective(Objective.minimize(form(words.subList(1, size), bounds, model)));
      } else {
        LinearForm form = form(words.subList(0, size - 2), bounds, model);
        model.row(
            new Row(
                line, form, relation(words.get(size - 2)), new BigInteger(words.get(size - 1))));
      }
    }
    return model.build();
  }

  private static LinearForm form(List<String> coefficients, Bounds bounds, ModelBuilder model) {
    LinearForm.Builder form = LinearForm.builder();
    for (int term = 0; term < coefficients.size(); term++) {
      if (term == model.variableCount()) {
        model.variable("x" + term, bounds);
      }
      form.add(term, new BigInteger(coefficients.get(term)));
    }
    return form.build();
  }

  private static Relation relation(String symbol) {
    return Arrays.stream(Relation.values())
        .filter(each -> each.symbol().equals(symbol))
        .findFirst()
        .orElseThrow();
  }
}
