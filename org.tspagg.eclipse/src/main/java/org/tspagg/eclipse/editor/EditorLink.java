package org.tspagg.eclipse.editor;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.jspecify.annotations.Nullable;
import org.tspagg.eclipse.DioPlugin;
import org.tspagg.eclipse.document.OpenModel;

/** Makes a Generic Editor a Dio editor: opens its text in the server, colours it, adds keys. */
public final class EditorLink extends PresentationReconciler implements ITextInputListener {
  private static final String KEYS = DioPlugin.ID + ".editing";

  private final Highlighter highlighter = new Highlighter();
  private @Nullable ITextViewer viewer;
  private @Nullable OpenModel model;
  private @Nullable IContextActivation keys;

  @Override
  public void install(ITextViewer viewer) {
    this.viewer = viewer;
    setDamager(highlighter, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(highlighter, IDocument.DEFAULT_CONTENT_TYPE);
    viewer.addTextInputListener(this);
    inputDocumentChanged(null, viewer.getDocument());
    StyledText text = viewer.getTextWidget();
    text.addListener(SWT.FocusIn, event -> useKeys(true));
    text.addListener(SWT.FocusOut, event -> useKeys(false));
    super.install(viewer);
  }

  @Override
  public void uninstall() {
    if (viewer != null) {
      viewer.removeTextInputListener(this);
    }
    release();
    useKeys(false);
    super.uninstall();
  }

  @Override
  public void inputDocumentAboutToBeChanged(IDocument oldInput, IDocument newInput) {
    release();
  }

  @Override
  public void inputDocumentChanged(@Nullable IDocument oldInput, @Nullable IDocument newInput) {
    if (newInput != null && viewer != null) {
      model = OpenModel.acquire(newInput);
      highlighter.attach(viewer, model);
    }
  }

  private void release() {
    if (model != null) {
      highlighter.detach();
      model.release();
      model = null;
    }
  }

  /** A context of our own wins over other plug-ins' uses of these keys in the Generic Editor. */
  private void useKeys(boolean wanted) {
    if (keys != null) {
      keys.getContextService().deactivateContext(keys);
      keys = null;
    }
    if (wanted) {
      keys = PlatformUI.getWorkbench().getService(IContextService.class).activateContext(KEYS);
    }
  }
}
