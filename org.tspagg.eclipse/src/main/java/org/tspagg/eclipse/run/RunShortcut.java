package org.tspagg.eclipse.run;

import java.net.URI;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IURIEditorInput;
import org.jspecify.annotations.Nullable;
import org.tspagg.eclipse.document.Home;

/** Run As > Dio Model. If an editor has the file open, its text counts, saved or not. */
public final class RunShortcut implements ILaunchShortcut {
  @Override
  public void launch(ISelection selection, String mode) {
    if (selection instanceof IStructuredSelection chosen) {
      solve(chosen.getFirstElement());
    }
  }

  @Override
  public void launch(IEditorPart editor, String mode) {
    solve(editor.getEditorInput());
  }

  private static void solve(Object chosen) {
    if (chosen instanceof IURIEditorInput input) {
      solve(input.getURI(), input.getName());
    } else {
      IFile file = Adapters.adapt(chosen, IFile.class);
      if (file != null) {
        solve(file.getLocationURI(), file.getName());
      }
    }
  }

  private static void solve(@Nullable URI location, String name) {
    if (location != null) {
      RunJob.solve(Home.uriOf(location), name);
    }
  }
}
