package org.tspagg.eclipse.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jface.viewers.BaseLabelProvider;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider.IStyledLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.swt.graphics.Image;
import org.jspecify.annotations.Nullable;

/** The rows of the outline, and how they look. */
final class OutlineRows extends BaseLabelProvider
    implements ITreeContentProvider, IStyledLabelProvider {
  /** Known by its path, which outlasts edits, so that an expanded row stays expanded. */
  record Row(String path, DocumentSymbol symbol) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Row row && path.equals(row.path);
    }

    @Override
    public int hashCode() {
      return path.hashCode();
    }

    List<DocumentSymbol> members() {
      return Objects.requireNonNullElse(symbol.getChildren(), List.of());
    }
  }

  static List<Row> of(String parent, List<DocumentSymbol> symbols) {
    Map<String, Integer> namesakes = new HashMap<>();
    return symbols.stream()
        .map(
            symbol -> {
              int rank = namesakes.merge(symbol.getName(), 1, Integer::sum);
              return new Row(parent + "/" + symbol.getName() + "#" + rank, symbol);
            })
        .toList();
  }

  @Override
  public Object[] getElements(Object rows) {
    return ((List<?>) rows).toArray();
  }

  @Override
  public Object[] getChildren(Object element) {
    return element instanceof Row row ? of(row.path, row.members()).toArray() : new Object[0];
  }

  @Override
  public boolean hasChildren(Object element) {
    return element instanceof Row row && !row.members().isEmpty();
  }

  @Override
  public @Nullable Object getParent(Object element) {
    return null;
  }

  @Override
  public StyledString getStyledText(Object element) {
    DocumentSymbol symbol = ((Row) element).symbol;
    return Icons.caption(symbol.getName(), symbol.getDetail());
  }

  @Override
  public Image getImage(Object element) {
    return Icons.forKind(((Row) element).symbol.getKind());
  }
}
