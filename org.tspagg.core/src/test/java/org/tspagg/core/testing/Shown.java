package org.tspagg.core.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.api.function.Executable;
import org.tspagg.core.graph.Costs;
import org.tspagg.core.graph.Graph;
import org.tspagg.core.input.InputException;
import org.tspagg.core.model.Model;

/** Models, graphs and refusals as short text for a test to compare. */
public final class Shown {
  private Shown() {}

  /** Row by row, as in {@code 0 3.5 / - 0}, where a dash is no leg. */
  public static String costs(Graph graph) {
    StringJoiner rows = new StringJoiner(" / ");
    for (int from = 0; from < graph.size(); from++) {
      StringJoiner row = new StringJoiner(" ");
      for (int to = 0; to < graph.size(); to++) {
        long cost = graph.cost(from, to);
        row.add(
            cost == Costs.MISSING
                ? "-"
                : BigDecimal.valueOf(cost, graph.costScale()).stripTrailingZeros().toPlainString());
      }
      rows.add(row.toString());
    }
    return rows.toString();
  }

  public static List<String> variables(Model model) {
    return model.variables().stream().map(each -> each.name() + " " + each.bounds()).toList();
  }

  public static List<String> rows(Model model) {
    return model.rows().stream()
        .map(
            row -> row.name() + ": " + row.form() + " " + row.relation().symbol() + " " + row.rhs())
        .toList();
  }

  public static void assertRefused(int line, String cause, Executable reading) {
    InputException refusal = assertThrows(InputException.class, reading);
    assertTrue(refusal.problem().contains(cause), refusal.getMessage());
    assertEquals(line, refusal.place().line(), refusal.getMessage());
  }
}
