package org.tspagg.eclipse.run;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;

/** Under the drawing: each tour's name, length and size, in its colour. */
final class TourLegend {
  private final StyledText text;

  TourLegend(Composite parent) {
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP);
    text.setMargins(6, 2, 6, 4);
    text.setCaret(null);
    text.setLayoutData(new GridData(SWT.FILL, SWT.END, true, false));
  }

  void show(TourScene scene) {
    StringBuilder entries = new StringBuilder();
    List<StyleRange> colours = new ArrayList<>();
    for (TourScene.Tour tour : scene.tours()) {
      TourScene.Route route = scene.routeOf(tour);
      int stops = route.nodes().size();
      if (stops > 0) {
        String entry =
            "%s: length %s, %d %s"
                .formatted(tour.name(), route.length(), stops, stops == 1 ? "node" : "nodes");
        var colour = GraphPainter.colour(scene, tour, text.getBackground());
        entries.append(entries.isEmpty() ? "" : "    ");
        colours.add(new StyleRange(entries.length(), entry.length(), colour, null));
        entries.append(entry);
      }
    }
    text.setText(entries.toString());
    text.setStyleRanges(colours.toArray(StyleRange[]::new));
    text.requestLayout();
  }
}
