package org.tspagg.dsl.ide.run;

import java.util.List;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Range;
import org.tspagg.dsl.ide.client.Settings;
import org.tspagg.dsl.ide.document.Snapshot;
import org.tspagg.dsl.syntax.ParsedStatement;
import org.tspagg.dsl.text.Span;

/** Run and Compare, above a model's first statement. */
public final class Lenses {
  private Lenses() {}

  public static List<CodeLens> of(Snapshot snapshot, Settings settings) {
    List<ParsedStatement> statements = snapshot.compilation().syntax().statements();
    if (statements.isEmpty()) {
      return List.of();
    }
    Range range = snapshot.positions().range(Span.at(statements.get(0).span().start()));
    List<Object> uri = List.of(snapshot.uri());
    return List.of(
        new CodeLens(range, new Command("Run", settings.solveCommand(), uri), null),
        new CodeLens(
            range, new Command("Compare strategies", settings.compareCommand(), uri), null));
  }
}
