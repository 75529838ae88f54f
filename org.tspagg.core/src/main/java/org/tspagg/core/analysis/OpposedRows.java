package org.tspagg.core.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;

/** Finds two rows that leave no value to the same sum, however far apart, in linear time. */
final class OpposedRows {
  /** A row that narrowed what a sum may be. */
  private record Demand(int row, Bounds allowed) {}

  private OpposedRows() {}

  static Proof of(Model model, Budget budget) {
    Map<LinearForm, List<Demand>> tightest = new HashMap<>();
    for (int row = 0; row < model.rows().size() && !budget.isSpent(); row++) {
      Direction direction = Direction.of(model.rows().get(row));
      Bounds allowed = direction.allowed();
      List<Demand> demands = tightest.computeIfAbsent(direction.form(), form -> new ArrayList<>());
      for (Demand earlier : demands) {
        if (earlier.allowed().intersect(allowed).isEmpty()) {
          return refutation(model, earlier.row(), row);
        }
      }
      // Each allows a point or a half line, so at most two stay.
      if (demands.stream().noneMatch(earlier -> allowed.includes(earlier.allowed()))) {
        demands.removeIf(earlier -> earlier.allowed().includes(allowed));
        demands.add(new Demand(row, allowed));
      }
    }
    return new Proof.Open();
  }

  private static Proof refutation(Model model, int first, int second) {
    return new Proof.Refutation(
        List.of(first, second),
        "They ask for "
            + RowText.of(model.rows().get(first), model)
            + " and for "
            + RowText.of(model.rows().get(second), model)
            + ", which leaves that sum no value.");
  }
}
