package org.tspagg.dsl.syntax;

import org.tspagg.dsl.text.Span;

/** A word, number, sign or comment. */
public record Token(Kind kind, Span span) {
  /** A word such as {@code node} is a keyword or a name by where it stands. */
  public enum Kind {
    KEYWORD,
    NAME,
    NUMBER,
    STRING,
    OPERATOR,
    PUNCTUATION,
    COMMENT,
    INVALID
  }
}
