package org.tspagg.solver.presolve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.Relation;
import org.tspagg.core.model.Row;

/** Makes one equation of two opposed inequalities that meet, so that lattices can use it. */
final class HiddenEquations {
  private record Side(LinearForm form, Bounds allowed) {
    static Side of(LinearForm form, Bounds allowed) {
      return form.coefficient(0).signum() > 0
          ? new Side(form, allowed)
          : new Side(form.negate(), allowed.times(BigInteger.ONE.negate()));
    }
  }

  private HiddenEquations() {}

  static Model joined(Model model) {
    List<Row> rows = new ArrayList<>();
    Map<Side, Integer> places = new HashMap<>();
    for (Row row : model.rows()) {
      if (!row.isEquation() && row.form().size() > 1) {
        Relation opposed =
            row.relation() == Relation.AT_MOST ? Relation.AT_LEAST : Relation.AT_MOST;
        Integer place = places.get(Side.of(row.form(), opposed.allowed(row.rhs())));
        if (place != null) {
          rows.set(place, new Row(row.name(), row.form(), Relation.EQUAL, row.rhs(), row.place()));
          continue;
        }
        places.put(Side.of(row.form(), row.allowed()), rows.size());
      }
      rows.add(row);
    }
    return model.withRows(rows);
  }
}
