package org.tspagg.eclipse.document;

import java.util.Comparator;
import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;

/** Applies the server's edits to a document, as one step to undo. */
final class Edits {
  /** Each replacement wakes every listener of the document, so more than these go as one. */
  private static final int MOST_SEPARATE = 50;

  private Edits() {}

  static void apply(IDocument document, List<? extends TextEdit> edits) {
    Positions positions = new Positions(document);
    List<ReplaceEdit> inOrder =
        edits.stream()
            .map(edit -> replacement(positions.region(edit.getRange()), edit.getNewText()))
            .sorted(Comparator.comparingInt(ReplaceEdit::getOffset))
            .toList();
    DocumentUndoManagerRegistry.connect(document);
    IDocumentUndoManager undo = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
    undo.beginCompoundChange();
    try {
      if (inOrder.size() > MOST_SEPARATE) {
        replaceAtOnce(document, inOrder);
      } else {
        replaceEach(document, inOrder);
      }
    } catch (BadLocationException overlap) {
      throw new IllegalArgumentException("The server's edits overlap", overlap);
    } finally {
      undo.endCompoundChange();
      DocumentUndoManagerRegistry.disconnect(document);
    }
  }

  private static ReplaceEdit replacement(IRegion region, String text) {
    return new ReplaceEdit(region.getOffset(), region.getLength(), text);
  }

  private static void replaceEach(IDocument document, List<ReplaceEdit> inOrder)
      throws BadLocationException {
    for (int index = inOrder.size() - 1; index >= 0; index--) {
      ReplaceEdit edit = inOrder.get(index);
      document.replace(edit.getOffset(), edit.getLength(), edit.getText());
    }
  }

  private static void replaceAtOnce(IDocument document, List<ReplaceEdit> inOrder)
      throws BadLocationException {
    IDocument copy = new Document(document.get());
    replaceEach(copy, inOrder);
    int start = inOrder.get(0).getOffset();
    int length = inOrder.get(inOrder.size() - 1).getExclusiveEnd() - start;
    int growth = copy.getLength() - document.getLength();
    document.replace(start, length, copy.get(start, length + growth));
  }
}
