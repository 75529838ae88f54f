package org.tspagg.eclipse.editor;

import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.ui.texteditor.ITextEditor;
import org.tspagg.eclipse.document.OpenModel;

/** Formats the whole model. */
public final class Format extends EditorCommand {
  @Override
  protected void execute(ITextEditor editor, OpenModel model) {
    if (mayChange(editor)) {
      var whole = new DocumentFormattingParams(model.id(), new FormattingOptions(2, true));
      model.ask(server -> server.formatting(whole), model::apply, reason -> tell(editor, reason));
    }
  }
}
