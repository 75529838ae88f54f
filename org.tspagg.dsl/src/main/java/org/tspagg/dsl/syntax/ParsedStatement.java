package org.tspagg.dsl.syntax;

import org.jspecify.annotations.Nullable;
import org.tspagg.dsl.text.Span;
import org.tspagg.dsl.xtext.ast.Statement;

/**
 * One statement of a text, sound or not.
 *
 * @param endToken the index after its last token
 * @param tree null if it has a syntax error
 */
public record ParsedStatement(
    Kind kind, Span span, int firstToken, int endToken, @Nullable Statement tree) {
  /** Told by the first word. */
  public enum Kind {
    PARAMETER("parameter"),
    VARIABLE("variable declaration"),
    CONSTRAINT("constraint"),
    OBJECTIVE("objective"),
    GRAPH("graph"),
    TOUR("tour"),
    UNKNOWN("statement");

    private final String noun;

    Kind(String noun) {
      this.noun = noun;
    }

    public String noun() {
      return noun;
    }

    static Kind startedBy(String word) {
      return switch (word) {
        case "param" -> PARAMETER;
        case "var" -> VARIABLE;
        case "constraint" -> CONSTRAINT;
        case "minimize", "maximize" -> OBJECTIVE;
        case "graph" -> GRAPH;
        case "tour" -> TOUR;
        default -> UNKNOWN;
      };
    }
  }
}
