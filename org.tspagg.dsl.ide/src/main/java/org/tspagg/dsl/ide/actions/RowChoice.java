package org.tspagg.dsl.ide.actions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tspagg.dsl.Compilation;
import org.tspagg.dsl.syntax.ParsedStatement;
import org.tspagg.dsl.text.Span;

/** Which rows a selection or a cursor asks to aggregate. */
final class RowChoice {
  private RowChoice() {}

  /** Those selected; or, from one equation, the unbroken run of equations around it. */
  static List<Integer> of(Compilation compilation, Span selection) {
    List<Integer> rows = compilation.rowsIn(selection);
    if (rows.isEmpty() || (rows.size() > 1 && selection.length() > 0)) {
      return rows;
    }
    Map<Integer, List<Integer>> equations = equationsByStatement(compilation);
    List<Integer> starts =
        compilation.syntax().statements().stream().map(ParsedStatement::firstToken).toList();
    int first = starts.indexOf(compilation.origins().get(rows.get(0)).statement().firstToken());
    if (!equations.containsKey(starts.get(first))) {
      return rows;
    }
    while (first > 0 && equations.containsKey(starts.get(first - 1))) {
      first--;
    }
    return starts.subList(first, starts.size()).stream()
        .takeWhile(equations::containsKey)
        .flatMap(start -> equations.getOrDefault(start, List.of()).stream())
        .toList();
  }

  /** A statement is known by its first token. */
  private static Map<Integer, List<Integer>> equationsByStatement(Compilation compilation) {
    Map<Integer, List<Integer>> equations = new HashMap<>();
    for (int row = 0; row < compilation.origins().size(); row++) {
      ParsedStatement statement = compilation.origins().get(row).statement();
      if (compilation.model().rows().get(row).isEquation()) {
        equations.computeIfAbsent(statement.firstToken(), unused -> new ArrayList<>()).add(row);
      }
    }
    return equations;
  }
}
