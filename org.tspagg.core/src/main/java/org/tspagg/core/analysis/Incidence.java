package org.tspagg.core.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.Row;

/** Which rows share variables. Everything here is linear in the model. */
public final class Incidence {
  private Incidence() {}

  static int[][] rowsOfVariables(Model model) {
    int[] counts = new int[model.variables().size()];
    for (Row row : model.rows()) {
      for (int term = 0; term < row.form().size(); term++) {
        counts[row.form().variable(term)]++;
      }
    }
    int[][] rows = new int[counts.length][];
    for (int variable = 0; variable < counts.length; variable++) {
      rows[variable] = new int[counts[variable]];
    }
    for (int row = model.rows().size() - 1; row >= 0; row--) {
      LinearForm form = model.rows().get(row).form();
      for (int term = 0; term < form.size(); term++) {
        rows[form.variable(term)][--counts[form.variable(term)]] = row;
      }
    }
    return rows;
  }

  /** The groups of rows that chains of shared variables connect, each in ascending order. */
  public static List<List<Integer>> components(Model model) {
    int[][] rowsOfVariable = rowsOfVariables(model);
    boolean[] placed = new boolean[model.rows().size()];
    boolean[] followed = new boolean[rowsOfVariable.length];
    List<List<Integer>> components = new ArrayList<>();
    for (int first = 0; first < placed.length; first++) {
      if (placed[first]) {
        continue;
      }
      List<Integer> rows = new ArrayList<>(List.of(first));
      placed[first] = true;
      for (int next = 0; next < rows.size(); next++) {
        LinearForm form = model.rows().get(rows.get(next)).form();
        for (int term = 0; term < form.size(); term++) {
          if (!followed[form.variable(term)]) {
            followed[form.variable(term)] = true;
            addUnplaced(rowsOfVariable[form.variable(term)], placed, rows);
          }
        }
      }
      Collections.sort(rows);
      components.add(rows);
    }
    return components;
  }

  private static void addUnplaced(int[] candidates, boolean[] placed, List<Integer> rows) {
    for (int row : candidates) {
      if (!placed[row]) {
        placed[row] = true;
        rows.add(row);
      }
    }
  }
}
