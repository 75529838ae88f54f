package org.tspagg.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.input.Limits;
import org.tspagg.dsl.diagnostic.Diagnostic;
import org.tspagg.dsl.diagnostic.Rule;
import org.tspagg.dsl.text.Source;
import org.tspagg.dsl.text.Span;

/**
 * A text cut into statements, each parsed alone so that an error in one spares the others.
 *
 * @param code the tokens that the statements' indices refer to
 */
public record SyntaxTree(Tokens code, List<ParsedStatement> statements, List<Diagnostic> errors) {
  /** Throws {@link java.util.concurrent.CancellationException} once the budget is spent. */
  public static SyntaxTree of(Source source, Budget budget) {
    if (source.text().length() > Limits.MODEL_FILE_BYTES) {
      String message =
          "the model is larger than the limit of " + (Limits.MODEL_FILE_BYTES >> 20) + " MB";
      return new SyntaxTree(
          Tokens.of(new Source(source.name(), "")),
          List.of(),
          List.of(Rule.LIMIT.at(Span.at(0), message)));
    }
    return new StatementReader(Tokens.of(source), budget).read();
  }

  /** All tokens and comments in order, listed anew on each call. */
  public List<Token> tokens() {
    List<Token> all = new ArrayList<>();
    List<Span> comments = code.comments();
    int comment = 0;
    for (int index = 0; index <= code.size(); index++) {
      while (comment < comments.size() && comments.get(comment).start() < code.start(index)) {
        all.add(new Token(Token.Kind.COMMENT, comments.get(comment++)));
      }
      if (index < code.size()) {
        all.add(new Token(code.kind(index), code.span(index)));
      }
    }
    return all;
  }
}
