package org.tspagg.eclipse.document;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Between Eclipse's offsets and the protocol's positions. Past the end means at the end. */
public record Positions(IDocument document) {
  public int offset(Position position) {
    try {
      IRegion line = document.getLineInformation(position.getLine());
      return line.getOffset() + Math.min(position.getCharacter(), line.getLength());
    } catch (BadLocationException pastTheEnd) {
      return document.getLength();
    }
  }

  public IRegion region(Range range) {
    int start = offset(range.getStart());
    return new Region(start, offset(range.getEnd()) - start);
  }

  public Position position(int offset) {
    try {
      int line = document.getLineOfOffset(offset);
      return new Position(line, offset - document.getLineOffset(line));
    } catch (BadLocationException pastTheEnd) {
      return new Position(document.getNumberOfLines(), 0);
    }
  }

  public Range range(int offset, int length) {
    return new Range(position(offset), position(offset + length));
  }

  /** The letters, digits and underscores around the offset, which may be none. */
  public IRegion word(int offset) {
    try {
      IRegion line = document.getLineInformationOfOffset(offset);
      String text = document.get(line.getOffset(), line.getLength());
      int start = Math.min(offset - line.getOffset(), text.length());
      int end = start;
      while (start > 0 && Character.isUnicodeIdentifierPart(text.codePointBefore(start))) {
        start = text.offsetByCodePoints(start, -1);
      }
      while (end < text.length() && Character.isUnicodeIdentifierPart(text.codePointAt(end))) {
        end = text.offsetByCodePoints(end, 1);
      }
      return new Region(line.getOffset() + start, end - start);
    } catch (BadLocationException pastTheEnd) {
      return new Region(offset, 0);
    }
  }
}
