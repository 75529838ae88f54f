package org.tspagg.eclipse.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.jspecify.annotations.Nullable;
import org.tspagg.eclipse.document.OpenModel;

/** A command on the model in the active editor. */
public abstract class EditorCommand extends AbstractHandler {
  protected abstract void execute(ITextEditor editor, OpenModel model);

  @Override
  public final @Nullable Object execute(ExecutionEvent event) {
    ITextEditor editor = Adapters.adapt(HandlerUtil.getActiveEditor(event), ITextEditor.class);
    if (editor != null) {
      OpenModel.in(editor).ifPresent(model -> execute(editor, model));
    }
    return null;
  }

  /** Gives Eclipse the chance to refuse, or to make a read-only file writable. */
  static boolean mayChange(ITextEditor editor) {
    return editor instanceof ITextEditorExtension2 guarded && guarded.validateEditorInputState();
  }

  static void tell(ITextEditor editor, String message) {
    IEditorStatusLine statusLine = editor.getAdapter(IEditorStatusLine.class);
    if (statusLine != null) {
      statusLine.setMessage(true, message, null);
    }
  }
}
