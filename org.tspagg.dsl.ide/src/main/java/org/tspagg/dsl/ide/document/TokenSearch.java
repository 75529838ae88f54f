package org.tspagg.dsl.ide.document;

import java.util.Optional;
import org.tspagg.dsl.syntax.ParsedStatement;
import org.tspagg.dsl.syntax.SyntaxTree;
import org.tspagg.dsl.syntax.Tokens;

/** Finds the token or the statement at an offset. */
public final class TokenSearch {
  private TokenSearch() {}

  /** The index of the last token that starts before the offset, or -1. */
  public static int lastBefore(Tokens code, int offset) {
    int low = 0;
    int high = code.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (code.start(middle) < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low - 1;
  }

  public static Optional<ParsedStatement> statementAt(SyntaxTree syntax, int offset) {
    return syntax.statements().stream()
        .filter(statement -> statement.span().touches(offset))
        .reduce((earlier, later) -> later);
  }
}
