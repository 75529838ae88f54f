package org.tspagg.eclipse.editor;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;
import org.tspagg.eclipse.DioPlugin;
import org.tspagg.eclipse.document.Positions;

/** One of the server's completions, which stays in the list while typing goes on to match it. */
final class Completion
    implements Proposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {
  private final CompletionItem item;
  private final Snippet snippet;
  private final int start;
  private final int askedAt;
  private final int replacedAfterCursor;
  private @Nullable Point selection;

  Completion(CompletionItem item, Positions positions, int offset) {
    TextEdit edit = item.getTextEdit().getLeft();
    IRegion replaced = positions.region(edit.getRange());
    this.item = item;
    this.snippet =
        item.getInsertTextFormat() == InsertTextFormat.Snippet
            ? Snippet.parse(edit.getNewText())
            : Snippet.plain(edit.getNewText());
    this.start = replaced.getOffset();
    this.askedAt = offset;
    this.replacedAfterCursor = Math.max(0, start + replaced.getLength() - offset);
  }

  @Override
  public boolean validate(IDocument document, int offset, @Nullable DocumentEvent event) {
    try {
      String typed = document.get(start, offset - start);
      return item.getLabel().regionMatches(true, 0, typed, 0, typed.length());
    } catch (BadLocationException deletedPastStart) {
      return false;
    }
  }

  @Override
  public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
    try {
      replaceUpTo(viewer.getDocument(), offset);
      selection = snippet.enter(viewer, start);
    } catch (BadLocationException stale) {
      DioPlugin.get().getLog().error("A completion no longer fits the text", stale);
    }
  }

  @Override
  public void apply(IDocument document) {
    try {
      replaceUpTo(document, askedAt);
    } catch (BadLocationException stale) {
      DioPlugin.get().getLog().error("A completion no longer fits the text", stale);
    }
  }

  private void replaceUpTo(IDocument document, int cursor) throws BadLocationException {
    document.replace(start, cursor + replacedAfterCursor - start, snippet.text());
  }

  @Override
  public @Nullable Point getSelection(IDocument document) {
    return selection;
  }

  @Override
  public String getDisplayString() {
    return item.getLabel();
  }

  @Override
  public StyledString getStyledDisplayString() {
    return Icons.caption(item.getLabel(), item.getDetail());
  }

  @Override
  public Image getImage() {
    return Icons.forKind(item.getKind());
  }

  @Override
  public void selected(ITextViewer viewer, boolean smartToggle) {}

  @Override
  public void unselected(ITextViewer viewer) {}
}
