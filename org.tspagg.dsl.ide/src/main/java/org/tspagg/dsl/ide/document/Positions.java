package org.tspagg.dsl.ide.document;

import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.tspagg.dsl.text.Source;
import org.tspagg.dsl.text.Span;

/** Between offsets in a text and the protocol's lines and UTF-16 columns. */
public record Positions(Source source) {
  /** A position past the end of its line, or of the text, means that end. */
  public int offset(Position position) {
    int line = Math.max(0, position.getLine());
    if (line >= source.lineCount()) {
      return source.text().length();
    }
    int start = source.lineStart(line);
    return start + Math.min(Math.max(0, position.getCharacter()), source.lineEnd(line) - start);
  }

  public Span span(Range range) {
    int start = offset(range.getStart());
    int end = offset(range.getEnd());
    return new Span(Math.min(start, end), Math.max(start, end));
  }

  public Position position(int offset) {
    int line = source.lineOf(offset);
    return new Position(line, Math.min(offset, source.lineEnd(line)) - source.lineStart(line));
  }

  public Range range(Span span) {
    return new Range(position(span.start()), position(span.end()));
  }
}
