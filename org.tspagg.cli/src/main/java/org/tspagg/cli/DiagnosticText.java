package org.tspagg.cli;

import org.tspagg.core.text.Phrases;
import org.tspagg.dsl.diagnostic.Diagnostic;
import org.tspagg.dsl.text.Source;
import org.tspagg.dsl.text.Span;

/** A diagnostic as a terminal shows it: place and message, then the line with the fault marked. */
final class DiagnosticText {
  private static final int MOST_BEFORE = 50;
  private static final int WIDEST_EXCERPT = 110;
  private static final int MOST_NOTES = 5;
  private static final String CUT = "...";

  private DiagnosticText() {}

  static String of(Source source, Diagnostic diagnostic) {
    StringBuilder text = new StringBuilder();
    text.append(source.place(diagnostic.span().start()))
        .append(": ")
        .append(diagnostic.severity().label())
        .append(": ")
        .append(diagnostic.message())
        .append(" [")
        .append(diagnostic.code())
        .append("]")
        .append(excerpt(source, diagnostic.span()));
    for (Diagnostic.Related note : diagnostic.related().stream().limit(MOST_NOTES).toList()) {
      text.append("\n  ")
          .append(source.place(note.span().start()))
          .append(": ")
          .append(note.message());
    }
    return text.toString();
  }

  static String count(long count, String noun) {
    return Phrases.count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Of a long line, only the part around the fault. */
  private static String excerpt(Source source, Span span) {
    String text = source.text();
    int line = source.lineOf(span.start());
    int lineEnd = source.lineEnd(line);
    boolean fits = lineEnd - source.lineStart(line) <= WIDEST_EXCERPT;
    int from = whole(text, Math.max(source.lineStart(line), fits ? 0 : span.start() - MOST_BEFORE));
    int to = whole(text, Math.min(lineEnd, from + WIDEST_EXCERPT));
    int start = Math.min(span.start(), to);
    String before = (from > source.lineStart(line) ? CUT : "") + text.substring(from, start);
    String marked = text.substring(start, Math.min(span.end(), to));
    String shown = before + text.substring(start, to) + (to < lineEnd ? CUT : "");
    String number = Integer.toString(line + 1);
    return "\n %s | %s\n %s | %s%s"
        .formatted(
            number,
            shown.replace('\t', ' '),
            " ".repeat(number.length()),
            " ".repeat(width(before)),
            "^".repeat(Math.max(1, width(marked))));
  }

  private static int whole(String text, int offset) {
    return offset > 0 && offset < text.length() && Character.isLowSurrogate(text.charAt(offset))
        ? offset - 1
        : offset;
  }

  /** Accents take no column of a terminal, and ideographs two. */
  private static int width(String text) {
    return text.codePoints()
        .map(
            c ->
                Character.getType(c) == Character.NON_SPACING_MARK
                    ? 0
                    : Character.isIdeographic(c) ? 2 : 1)
        .sum();
  }
}
