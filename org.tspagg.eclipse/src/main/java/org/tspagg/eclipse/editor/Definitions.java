package org.tspagg.eclipse.editor;

import java.net.URI;
import java.util.List;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.tspagg.eclipse.Ui;
import org.tspagg.eclipse.document.OpenModel;
import org.tspagg.eclipse.document.Positions;

/** F3 and Ctrl+click. Links are sought on the UI thread, so the server is asked only on opening. */
public final class Definitions extends AbstractHyperlinkDetector {
  @Override
  public IHyperlink @Nullable [] detectHyperlinks(ITextViewer viewer, IRegion at, boolean many) {
    OpenModel model = OpenModel.of(viewer.getDocument()).orElse(null);
    ITextEditor editor = getAdapter(ITextEditor.class);
    if (model == null || editor == null) {
      return null;
    }
    IRegion word = model.positions().word(at.getOffset());
    return word.getLength() == 0 ? null : new IHyperlink[] {new Link(editor, model, word)};
  }

  private record Link(ITextEditor editor, OpenModel model, IRegion word) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return word;
    }

    @Override
    public String getTypeLabel() {
      return getHyperlinkText();
    }

    @Override
    public String getHyperlinkText() {
      return "Open Declaration";
    }

    @Override
    public void open() {
      // The last character, because a coefficient may come first, as in "5x".
      int inName = word.getOffset() + word.getLength() - 1;
      var place = new DefinitionParams(model.id(), model.positions().position(inName));
      model.ask(
          server -> server.definition(place),
          found -> show(found == null || found.isRight() ? List.of() : found.getLeft()),
          reason -> EditorCommand.tell(editor, reason));
    }

    private void show(List<? extends Location> declarations) {
      if (declarations.isEmpty()) {
        EditorCommand.tell(editor, "There is no declared name here.");
        return;
      }
      Location declaration = declarations.get(0);
      try {
        ITextEditor target = Adapters.adapt(editorOf(declaration.getUri()), ITextEditor.class);
        if (target != null) {
          IDocument document = target.getDocumentProvider().getDocument(target.getEditorInput());
          IRegion name = new Positions(document).region(declaration.getRange());
          target.selectAndReveal(name.getOffset(), name.getLength());
        }
      } catch (CoreException unreadable) {
        Ui.complain(Ui.reason(unreadable));
      }
    }

    private IEditorPart editorOf(String uri) throws CoreException {
      return uri.equals(model.uri())
          ? editor
          : IDE.openInternalEditorOnFileStore(
              editor.getSite().getPage(), EFS.getStore(URI.create(uri)));
    }
  }
}
