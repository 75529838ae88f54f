package org.tspagg.dsl.text;

import org.tspagg.dsl.xtext.ast.Located;

/**
 * A stretch of a text, in UTF-16 offsets: from {@code start} up to but not including {@code end}.
 */
public record Span(int start, int end) {
  public static Span of(Located element) {
    return new Span(element.getStart(), element.getEnd());
  }

  public static Span at(int offset) {
    return new Span(offset, offset);
  }

  public int length() {
    return end - start;
  }

  /** True at both ends too, as a cursor there is on the text. */
  public boolean touches(int offset) {
    return start <= offset && offset <= end;
  }

  /** Whether a selection overlaps it, or a cursor touches it. */
  public boolean isSelectedBy(Span selection) {
    return selection.length() == 0 ? touches(selection.start) : overlaps(selection);
  }

  public boolean overlaps(Span other) {
    return start < other.end && other.start < end;
  }
}
