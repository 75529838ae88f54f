package org.tspagg.eclipse.editor;

import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.lsp4j.HoverParams;
import org.jspecify.annotations.Nullable;
import org.tspagg.eclipse.Ui;
import org.tspagg.eclipse.document.OpenModel;

/** What the server knows about the constraint, variable or graph under the pointer. */
public final class Hovers implements ITextHover, ITextHoverExtension {
  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    // Not the whole word: in "5x" the number and the name have different things to say.
    return new Region(offset, 0);
  }

  @Override
  @SuppressWarnings("deprecation") // F2 and the interface still need it.
  public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
    return OpenModel.of(viewer.getDocument())
        .flatMap(
            model -> {
              var place =
                  new HoverParams(model.id(), model.positions().position(region.getOffset()));
              return Ui.await(model.ask(server -> server.hover(place)));
            })
        .map(hover -> withBoldTitle(hover.getContents().getRight().getValue()))
        .orElse(null);
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return parent -> new DefaultInformationControl(parent, false);
  }

  private static String withBoldTitle(String card) {
    String title = card.lines().findFirst().orElse("");
    return "<b>" + Html.of(title) + "</b>" + Html.of(card.substring(title.length()));
  }
}
