package org.tspagg.eclipse.run;

import org.eclipse.ui.texteditor.ITextEditor;
import org.tspagg.eclipse.document.OpenModel;
import org.tspagg.eclipse.editor.EditorCommand;

/** Solves the model by every strategy, and prints them side by side. */
public final class Compare extends EditorCommand {
  @Override
  protected void execute(ITextEditor editor, OpenModel model) {
    RunJob.compare(model.uri(), editor.getEditorInput().getName());
  }
}
