package org.tspagg.solver.tour.heuristic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.ModelBuilder;
import org.tspagg.core.model.Relation;
import org.tspagg.core.model.Role;
import org.tspagg.core.model.Row;

/** What a model asks beyond being tours: its rows, and any bounds that presolve put on tours. */
final class SideRows {
  private SideRows() {}

  static List<Row> of(Model model) {
    ModelBuilder builder = Model.builder();
    model.tours().forEach(builder::tour);
    int[] twins =
        model.variables().stream()
            .mapToInt(it -> it.role() instanceof Role.OfTour role ? builder.variable(role) : -1)
            .toArray();
    Model untouched = builder.build();
    List<Row> rows = new ArrayList<>(model.rows());
    for (int variable = 0; variable < twins.length; variable++) {
      if (twins[variable] >= 0) {
        Bounds natural = untouched.bounds(twins[variable]);
        Bounds asked = model.bounds(variable).intersect(natural);
        addBound(rows, variable, Relation.AT_LEAST, asked.lower(), natural.lower());
        addBound(rows, variable, Relation.AT_MOST, asked.upper(), natural.upper());
      }
    }
    return rows;
  }

  private static void addBound(
      List<Row> rows,
      int variable,
      Relation relation,
      @Nullable BigInteger asked,
      @Nullable BigInteger natural) {
    if (asked != null && !asked.equals(natural)) {
      rows.add(new Row("bound", LinearForm.builder().add(variable, 1).build(), relation, asked));
    }
  }
}
