package org.tspagg.dsl.format;

import org.tspagg.dsl.text.Source;
import org.tspagg.dsl.text.Span;

/** The new text, to which the pieces of the old are copied in order. */
final class Page {
  private static final int MOST_BREAKS = 2;

  private final Source source;
  private final String lineBreak;
  private final StringBuilder text = new StringBuilder();
  private int copiedUntil;
  private int lineStart;
  private boolean breakWanted;

  Page(Source source) {
    this.source = source;
    this.lineBreak = source.lineBreak();
  }

  /** The next code goes on a new line; a comment may still end this one. */
  void endLine() {
    breakWanted = !text.isEmpty();
  }

  void code(Span span, int indent, boolean spaced) {
    if (!startLine(Math.max(breaksBefore(span), breakWanted ? 1 : 0), indent) && spaced) {
      text.append(' ');
    }
    copy(span);
  }

  /** A comment that was set apart from the code before it keeps its column if there is room. */
  void comment(Span span, int indent) {
    if (!startLine(breaksBefore(span), indent)) {
      int column = span.start() - source.lineStart(source.lineOf(span.start()));
      boolean aligned =
          span.start() - copiedUntil > 1 && source.text().startsWith("//", span.start());
      text.append(" ".repeat(aligned ? Math.max(1, column - (text.length() - lineStart)) : 1));
    }
    copy(span);
  }

  /** With the white space that it had before it. */
  void keep(Span span) {
    int breaks = breaksBefore(span);
    newLines(breaks);
    int from = breaks == 0 ? copiedUntil : source.lineStart(source.lineOf(span.start()));
    for (int at = from; at < span.start(); at++) {
      text.append(source.text().charAt(at) == '\t' ? '\t' : ' ');
    }
    copy(span);
  }

  String finish() {
    newLines(text.isEmpty() ? 0 : 1);
    return text.toString();
  }

  private int breaksBefore(Span span) {
    return Math.min(MOST_BREAKS, source.lineOf(span.start()) - source.lineOf(copiedUntil));
  }

  /** Whether the text is now at the start of a line. */
  private boolean startLine(int breaks, int indent) {
    if (text.isEmpty() || breaks == 0) {
      return text.isEmpty();
    }
    newLines(breaks);
    text.append(" ".repeat(indent));
    return true;
  }

  private void newLines(int count) {
    if (count > 0) {
      while (text.length() > lineStart && " \t".indexOf(text.charAt(text.length() - 1)) >= 0) {
        text.setLength(text.length() - 1);
      }
      lineStart = text.append(lineBreak.repeat(count)).length();
      breakWanted = false;
    }
  }

  private void copy(Span span) {
    int from = span.start();
    for (int line = source.lineOf(from); source.lineEnd(line) < span.end(); line++) {
      text.append(source.text(), from, source.lineEnd(line));
      newLines(1);
      from = source.lineStart(line + 1);
    }
    text.append(source.text(), from, span.end());
    copiedUntil = span.end();
  }
}
