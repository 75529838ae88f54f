package org.tspagg.dsl.text;

import java.util.Comparator;
import java.util.List;

/** New text for a span. */
public record TextEdit(Span span, String text) {
  public static TextEdit insert(int offset, String text) {
    return new TextEdit(Span.at(offset), text);
  }

  /** The edits all refer to the original, and must not overlap. */
  public static String apply(String original, List<TextEdit> edits) {
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (TextEdit edit :
        edits.stream().sorted(Comparator.comparingInt(edit -> edit.span.start())).toList()) {
      result.append(original, copied, edit.span.start()).append(edit.text);
      copied = edit.span.end();
    }
    return result.append(original, copied, original.length()).toString();
  }
}
