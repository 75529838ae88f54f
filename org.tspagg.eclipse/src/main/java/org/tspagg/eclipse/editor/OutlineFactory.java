package org.tspagg.eclipse.editor;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.tspagg.eclipse.document.OpenModel;

/** Gives an outline to the Generic Editors that show a model, and leaves the others alone. */
public final class OutlineFactory implements IAdapterFactory {
  @Override
  public <T> @Nullable T getAdapter(Object part, Class<T> type) {
    return part instanceof ITextEditor editor && OpenModel.in(editor).isPresent()
        ? type.cast(new Outline(editor))
        : null;
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {IContentOutlinePage.class};
  }
}
