package org.tspagg.dsl.syntax;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.tspagg.dsl.text.Source;
import org.tspagg.dsl.text.Span;

/** The words of the language, and what may be a name. */
public final class Words {
  public static final List<String> RESERVED =
      List.of(
          "param",
          "var",
          "constraint",
          "minimize",
          "maximize",
          "graph",
          "tour",
          "in",
          "sum",
          "where",
          "and",
          "or",
          "not");

  static final List<String> STATEMENTS =
      List.of("param", "var", "constraint", "minimize", "maximize", "graph", "tour");

  public static final List<String> GRAPH_PARTS = List.of("node", "edge", "matrix");
  public static final List<String> GRAPH_MEMBERS = List.of("size", "cost");
  public static final List<String> TOUR_MEMBERS = List.of("length", "visits", "position", "uses");

  private Words() {}

  public static boolean isName(String word) {
    Tokens tokens = Tokens.of(new Source("", word));
    return tokens.size() == 1 && tokens.canBeName(0) && tokens.span(0).length() == word.length();
  }

  /** The names in a line of code that one or more marks have commented out. */
  public static List<Span> namesIn(Source source, Span comment) {
    int offset = comment.start();
    while (OriginalMark.ofOriginal(source, new Span(offset, comment.end())) > 0) {
      offset = source.skipBlanks(source.text().indexOf(']', offset) + 1);
    }
    String code = source.text().substring(offset, comment.end());
    Tokens tokens = Tokens.of(new Source("", code));
    List<Span> names = new ArrayList<>();
    for (int at = 0; at < tokens.size(); at++) {
      if (tokens.canBeName(at)) {
        names.add(new Span(offset + tokens.start(at), offset + tokens.end(at)));
      }
    }
    return names;
  }

  public static boolean isQuoted(Source source, Span label) {
    return Characters.fold(source.text().substring(label.start(), label.start() + 1))[0] == '"';
  }

  /** What a name or a quoted text stands for. */
  public static String meaning(Source source, Span label) {
    return normal(unquoted(source, label));
  }

  public static String unquoted(Source source, Span label) {
    int quote = isQuoted(source, label) ? 1 : 0;
    return source.text().substring(label.start() + quote, label.end() - quote);
  }

  /** An accented letter is the same whether typed as one character or as two. */
  public static String normal(String name) {
    for (int at = 0; at < name.length(); at++) {
      if (name.charAt(at) > '~') {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
      }
    }
    return name;
  }
}
