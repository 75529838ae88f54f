package org.tspagg.eclipse.run;

import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** A run's graphs side by side. The wheel zooms, dragging pans, and a double click fits. */
final class TourCanvas extends Canvas {
  private static final double ZOOM_STEP = 1.25;
  private static final double MOST_ZOOM = 500;

  private TourScene scene = new TourScene(List.of(), List.of(), Map.of());
  private double zoom = 1;
  private double panX;
  private double panY;
  private Point pointer = new Point(0, 0);

  TourCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED);
    setBackground(getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.MouseWheel, this::zoom);
    addListener(SWT.MouseMove, this::pan);
    addListener(SWT.MouseDoubleClick, event -> fit());
  }

  void show(TourScene next) {
    if (!next.graphs().equals(scene.graphs())) {
      fit();
    }
    scene = next;
    redraw();
  }

  private void fit() {
    zoom = 1;
    panX = 0;
    panY = 0;
    redraw();
  }

  private void zoom(Event wheel) {
    double next = zoom * Math.pow(ZOOM_STEP, Integer.signum(wheel.count));
    if (next <= 1) {
      fit();
    } else if (next <= MOST_ZOOM) {
      panX = wheel.x - (wheel.x - panX) * next / zoom;
      panY = wheel.y - (wheel.y - panY) * next / zoom;
      zoom = next;
      redraw();
    }
  }

  private void pan(Event move) {
    if ((move.stateMask & SWT.BUTTON1) != 0) {
      panX += move.x - pointer.x;
      panY += move.y - pointer.y;
      redraw();
    }
    pointer = new Point(move.x, move.y);
  }

  private void paint(GC gc) {
    gc.setAntialias(SWT.ON);
    Color paper = getBackground();
    Rectangle visible = getClientArea();
    List<TourScene.Graph> graphs = scene.graphs();
    for (int index = 0; index < graphs.size(); index++) {
      double width = zoom * visible.width / graphs.size();
      Rectangle frame =
          new Rectangle(
              (int) (panX + index * width), (int) panY, (int) width, (int) (zoom * visible.height));
      new GraphPainter(gc, scene, graphs.get(index), paper).paint(frame, visible);
    }
  }
}
