package org.tspagg.dsl.syntax;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tspagg.dsl.diagnostic.Diagnostic;
import org.tspagg.dsl.diagnostic.Fix;
import org.tspagg.dsl.diagnostic.Rule;
import org.tspagg.dsl.text.Span;
import org.tspagg.dsl.text.TextEdit;

/** Habits from other languages and from paper, and what to write here in their place. */
final class ForeignNotation {
  private ForeignNotation() {}

  static @Nullable String keywordFor(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "min" -> "minimize";
      case "max" -> "maximize";
      case "int", "integer", "dvar", "variable" -> "var";
      case "parameter", "const", "let" -> "param";
      case "con", "st" -> "constraint";
      default -> null;
    };
  }

  /** The end of a sentence about a character that the language lacks. */
  static String hintFor(int character) {
    return switch (character) {
      case '#' -> ": a comment starts with //";
      case '&' -> ": join conditions with 'and'";
      case '|' -> ": join conditions with 'or'";
      case '!' -> ": write 'not' or '!='";
      case '\'', '‘', '’' -> ": put the name of a file in double quotes";
      case '∞' -> ": write * for no bound";
      case '∑' -> ": write sum(i in 1..n)";
      case '∈' -> ": write 'in'";
      case '→' -> ": write ->";
      case '…' -> ": write a range as 1..n";
      default -> "";
    };
  }

  static @Nullable Diagnostic explain(Tokens tokens, int first, int fault) {
    boolean adjacent = tokens.end(fault - 1) == tokens.start(fault);
    Span pair = new Span(tokens.start(fault - 1), tokens.end(fault));
    String meant =
        adjacent ? operatorFor(tokens.symbol(fault - 1) + " " + tokens.symbol(fault)) : null;
    if (meant != null) {
      return replace(pair, meant, "write '" + meant + "' for '" + tokens.source().text(pair) + "'");
    }
    if (tokens.is(fault, ":") && tokens.is(fault + 1, "=")) {
      return replace(
          new Span(tokens.start(fault), tokens.end(fault + 1)), "=", "write '=' for ':='");
    }
    String advice = adviceFor(tokens, first, fault, adjacent);
    return advice == null ? null : Rule.SYNTAX.at(tokens.span(fault), advice);
  }

  private static @Nullable String operatorFor(String pair) {
    return switch (pair) {
      case "= <" -> "<=";
      case "= >" -> ">=";
      case "* *" -> "^";
      case "< >" -> "!=";
      default -> null;
    };
  }

  private static @Nullable String adviceFor(Tokens tokens, int first, int fault, boolean adjacent) {
    boolean afterNumber = tokens.type(fault - 1) == Tokens.NUMBER;
    if (adjacent
        && afterNumber
        && tokens.is(fault, ",")
        && tokens.type(fault + 1) == Tokens.NUMBER
        && tokens.end(fault) == tokens.start(fault + 1)) {
      return "a number has no comma: write decimals with a point, and thousands with no separator";
    }
    if (adjacent
        && tokens.is(fault - 1, "]")
        && tokens.is(fault, "[")
        && !isInList(tokens, fault)) {
      return "put all indices in one pair of brackets, as in A[i, j]";
    }
    if (tokens.is(first, "var") && !afterNumber && isBoundWord(tokens.text(fault))) {
      return "a variable is an integer, 0 or more, unless it has a range, as in 'var x in 0..1;'";
    }
    if (tokens.is(fault - 1, "sum") && !tokens.is(fault, "(")) {
      return "'sum' is a reserved word, followed by its indices as in sum(i in 1..n)";
    }
    boolean named =
        tokens.is(first, "constraint") && fault == first + 2 && tokens.canBeName(first + 1);
    return named && tokens.type(fault) == Tokens.NUMBER
        ? "missing ':' after the name of the constraint, or an operator before this number"
        : null;
  }

  private static boolean isBoundWord(String word) {
    return switch (word) {
      case ">=", "<=", "≥", "≤", ">", "<", "=", "integer", "int", "binary", "bool" -> true;
      default -> false;
    };
  }

  /** Whether the bracket before the fault closes a row of a list rather than indices. */
  private static boolean isInList(Tokens tokens, int fault) {
    int at = fault - 1;
    for (int depth = -1; depth < 0; depth += tokens.bracket(at)) {
      at--;
    }
    return tokens.kind(at - 1) != Token.Kind.NAME;
  }

  private static Diagnostic replace(Span span, String meant, String message) {
    return Rule.SYNTAX
        .at(span, message)
        .withFix(new Fix("Change to '" + meant + "'", new TextEdit(span, meant)));
  }
}
