package org.tspagg.solver.presolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tspagg.core.analysis.Direction;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.Relation;
import org.tspagg.core.model.Row;

/** Makes one equation of two opposed inequalities that meet, so that lattices can use it. */
final class HiddenEquations {
  private HiddenEquations() {}

  static Model joined(Model model) {
    List<Row> rows = new ArrayList<>();
    Map<Direction, Integer> places = new HashMap<>();
    for (Row row : model.rows()) {
      if (!row.isEquation() && row.form().size() > 1) {
        Row opposed = new Row(row.name(), row.form(), row.relation().mirrored(), row.rhs());
        Integer place = places.get(Direction.of(opposed));
        if (place != null) {
          rows.set(place, new Row(row.name(), row.form(), Relation.EQUAL, row.rhs(), row.place()));
          continue;
        }
        places.put(Direction.of(row), rows.size());
      }
      rows.add(row);
    }
    return model.withRows(rows);
  }
}
