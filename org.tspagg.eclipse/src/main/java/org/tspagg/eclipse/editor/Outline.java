package org.tspagg.eclipse.editor;

import java.util.List;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.tspagg.eclipse.document.OpenModel;

/** The model's declarations in the Outline view. */
final class Outline extends ContentOutlinePage implements IPropertyListener {
  /** More rows appear on request: a tree of thousands takes seconds to fill. */
  private static final int ROWS_AT_ONCE = 300;

  private final ITextEditor editor;
  private final Runnable follower = this::refresh;
  private @Nullable OpenModel model;

  Outline(ITextEditor editor) {
    this.editor = editor;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    OutlineRows rows = new OutlineRows();
    tree.setUseHashlookup(true);
    tree.setDisplayIncrementally(ROWS_AT_ONCE);
    tree.setContentProvider(rows);
    tree.setLabelProvider(new DelegatingStyledCellLabelProvider(rows));
    editor.addPropertyListener(this);
    follow(OpenModel.in(editor).orElse(null));
  }

  @Override
  public void propertyChanged(Object source, int property) {
    if (property == IEditorPart.PROP_INPUT) {
      follow(OpenModel.in(editor).orElse(null));
    }
  }

  @Override
  public void selectionChanged(SelectionChangedEvent event) {
    super.selectionChanged(event);
    if (model != null
        && event.getStructuredSelection().getFirstElement() instanceof OutlineRows.Row row) {
      IRegion name = model.positions().region(row.symbol().getSelectionRange());
      editor.selectAndReveal(name.getOffset(), name.getLength());
    }
  }

  @Override
  public void dispose() {
    editor.removePropertyListener(this);
    follow(null);
    super.dispose();
  }

  private void follow(@Nullable OpenModel next) {
    if (model != null) {
      model.followers().remove(follower);
    }
    model = next;
    if (next != null) {
      next.followers().add(follower);
      refresh();
    }
  }

  private void refresh() {
    OpenModel asked = model;
    if (asked != null) {
      asked.ask(
          server -> server.documentSymbol(new DocumentSymbolParams(asked.id())),
          symbols -> show(OutlineRows.of("", symbols.stream().map(Either::getRight).toList())),
          reason -> {});
    }
  }

  private void show(List<OutlineRows.Row> rows) {
    TreeViewer tree = getTreeViewer();
    if (!tree.getControl().isDisposed()) {
      Object[] expanded = tree.getExpandedElements();
      // A selection that survived would pull the cursor away from where the user types.
      tree.getTree().deselectAll();
      tree.setInput(rows);
      tree.setExpandedElements(expanded);
    }
  }
}
