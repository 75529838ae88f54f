package org.tspagg.eclipse.editor;

import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.jspecify.annotations.Nullable;
import org.tspagg.eclipse.DioPlugin;
import org.tspagg.eclipse.document.OpenModel;

/** Colours a viewer by the server's semantic tokens. Everything here runs on the UI thread. */
final class Highlighter implements IPresentationDamager, IPresentationRepairer, IDocumentListener {
  private final Runnable follower = this::refresh;
  private @Nullable ITextViewer viewer;
  private @Nullable OpenModel model;
  private Tokens tokens = Tokens.NONE;

  void attach(ITextViewer viewer, OpenModel model) {
    this.viewer = viewer;
    this.model = model;
    model.positions().document().addDocumentListener(this);
    model.followers().add(follower);
    refresh();
  }

  void detach() {
    if (model != null) {
      model.positions().document().removeDocumentListener(this);
      model.followers().remove(follower);
    }
    model = null;
    tokens = Tokens.NONE;
  }

  @Override
  public void setDocument(IDocument document) {}

  @Override
  public void documentAboutToBeChanged(DocumentEvent edit) {
    int inserted = edit.getText() == null ? 0 : edit.getText().length();
    tokens = tokens.afterEdit(edit.getOffset(), edit.getLength(), inserted);
  }

  @Override
  public void documentChanged(DocumentEvent edit) {
    refresh();
  }

  @Override
  public IRegion getDamageRegion(
      ITypedRegion partition, DocumentEvent edit, boolean repartitioned) {
    return new Region(edit.getOffset(), edit.getText() == null ? 0 : edit.getText().length());
  }

  @Override
  public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
    if (viewer == null) {
      return;
    }
    int from = damage.getOffset();
    int to = from + damage.getLength();
    Color background = viewer.getTextWidget().getBackground();
    presentation.setDefaultStyleRange(new StyleRange(from, to - from, null, null));
    for (Tokens.Token token : tokens.all()) {
      int start = Math.max(from, token.start());
      int end = Math.min(to, token.end());
      if (start < end) {
        presentation.addStyleRange(token.style().range(start, end, background));
      }
    }
  }

  private void refresh() {
    OpenModel asked = model;
    if (asked != null) {
      asked.ask(
          server -> server.semanticTokensFull(new SemanticTokensParams(asked.id())),
          answer -> {
            if (asked.equals(model)) {
              show(Tokens.decode(answer.getData(), DioPlugin.server().legend(), asked.positions()));
            }
          },
          reason -> {});
    }
  }

  private void show(Tokens fresh) {
    if (viewer instanceof ITextViewerExtension2 repaintable) {
      IRegion changed = fresh.differenceFrom(tokens, viewer.getDocument().getLength());
      tokens = fresh;
      if (changed.getLength() > 0) {
        repaintable.invalidateTextPresentation(changed.getOffset(), changed.getLength());
      }
    }
  }
}
