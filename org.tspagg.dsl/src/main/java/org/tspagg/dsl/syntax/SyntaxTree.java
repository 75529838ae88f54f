package org.tspagg.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import org.tspagg.core.budget.Budget;
import org.tspagg.dsl.diagnostic.Diagnostic;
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
    Diagnostic breach = TextLimits.breach(source);
    if (breach == null) {
      Tokens tokens = Tokens.of(source);
      breach = TextLimits.breach(tokens);
      if (breach == null) {
        return new StatementReader(tokens, budget).read();
      }
    }
    return new SyntaxTree(Tokens.of(new Source(source.name(), "")), List.of(), List.of(breach));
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
