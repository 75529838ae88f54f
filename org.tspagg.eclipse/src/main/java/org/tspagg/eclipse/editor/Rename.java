package org.tspagg.eclipse.editor;

import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.texteditor.ITextEditor;
import org.tspagg.eclipse.document.OpenModel;

/** Renames the name at the cursor, everywhere in the model. */
public final class Rename extends EditorCommand {
  @Override
  protected void execute(ITextEditor editor, OpenModel model) {
    if (editor.getSelectionProvider().getSelection() instanceof ITextSelection selection
        && mayChange(editor)) {
      Position cursor = model.positions().position(selection.getOffset());
      model.ask(
          server -> server.prepareRename(new PrepareRenameParams(model.id(), cursor)),
          name -> rename(editor, model, cursor, name.getSecond().getPlaceholder()),
          reason -> tell(editor, reason));
    }
  }

  private static void rename(ITextEditor editor, OpenModel model, Position cursor, String old) {
    Shell shell = editor.getSite().getShell();
    InputDialog dialog = new InputDialog(shell, "Rename", "New name:", old, null);
    if (dialog.open() == Window.OK) {
      RenameParams renaming = new RenameParams(model.id(), cursor, dialog.getValue());
      model.ask(
          server -> server.rename(renaming),
          edit -> model.apply(model.editsOf(edit)),
          reason -> MessageDialog.openError(shell, "Cannot Rename", reason));
    }
  }
}
