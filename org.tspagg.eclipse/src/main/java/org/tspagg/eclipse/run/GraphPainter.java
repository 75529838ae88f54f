package org.tspagg.eclipse.run;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.tspagg.eclipse.Colours;
import org.tspagg.eclipse.run.TourScene.Graph;
import org.tspagg.eclipse.run.TourScene.Tour;

/** Draws one graph and its tours. Skipped nodes are hollow, and the first node is a square. */
final class GraphPainter {
  /** Pairs for a light and a dark background, which the colour-blind can tell apart too. */
  private static final int[][] TOUR_COLOURS = {
    {0x0072b2, 0x56b4e9}, {0xd55e00, 0xf0a040}, {0x009e73, 0x40d0a0}, {0xb0508c, 0xe79ac8}
  };

  private static final int MARGIN = 22;
  private static final int MOST_LABELS = 120;
  private static final int ARROW = 9;

  /** More dots than these would hide the tour that runs through them. */
  private static final int MOST_DOTS = 600;

  private final GC gc;
  private final TourScene scene;
  private final Graph graph;
  private final Color ink;
  private final Color paper;
  private final List<Point> places = new ArrayList<>();
  private final List<Line2D> legs = new ArrayList<>();

  GraphPainter(GC gc, TourScene scene, Graph graph, Color paper) {
    this.gc = gc;
    this.scene = scene;
    this.graph = graph;
    this.paper = paper;
    this.ink = Colours.on(paper, 0x30343a, 0xdcdcdc);
  }

  static Color colour(TourScene scene, Tour tour, Color paper) {
    int[] pair = TOUR_COLOURS[scene.tours().indexOf(tour) % TOUR_COLOURS.length];
    return Colours.on(paper, pair[0], pair[1]);
  }

  /** Fits the graph into the frame, of which only a part may be visible when zoomed in. */
  void paint(Rectangle frame, Rectangle visible) {
    place(frame);
    List<Integer> shown = new ArrayList<>();
    for (int node = 0; node < places.size(); node++) {
      if (visible.contains(places.get(node))) {
        shown.add(node);
      }
    }
    boolean isCrowded = shown.size() > MOST_LABELS;
    BitSet visited = new BitSet();
    for (Tour tour : scene.toursIn(graph)) {
      scene.routeOf(tour).nodes().forEach(number -> visited.set(number - 1));
      paintTour(tour, isCrowded);
    }
    gc.setLineWidth(1);
    gc.setForeground(ink);
    for (int node : shown) {
      if (node == 0 || !visited.get(node) || shown.size() <= MOST_DOTS) {
        paintNode(node, visited.get(node), isCrowded ? 1 : 3);
      }
    }
    if (!isCrowded) {
      NodeNames names = new NodeNames(gc, visible, shown.stream().map(places::get).toList(), legs);
      shown.forEach(node -> names.write(graph.nodes().get(node), places.get(node)));
    }
  }

  private void place(Rectangle frame) {
    double left = Collections.min(graph.x());
    double top = Collections.min(graph.y());
    double width = Math.max(Collections.max(graph.x()) - left, 1e-9);
    double height = Math.max(Collections.max(graph.y()) - top, 1e-9);
    double scale =
        Math.max(
            0, Math.min((frame.width - 2 * MARGIN) / width, (frame.height - 2 * MARGIN) / height));
    double originX = frame.x + (frame.width - width * scale) / 2;
    double originY = frame.y + (frame.height - height * scale) / 2;
    for (int node = 0; node < graph.nodes().size(); node++) {
      places.add(
          new Point(
              (int) Math.round(originX + (graph.x().get(node) - left) * scale),
              (int) Math.round(originY + (graph.y().get(node) - top) * scale)));
    }
  }

  private void paintTour(Tour tour, boolean isCrowded) {
    List<Integer> stops = scene.routeOf(tour).nodes();
    Color colour = colour(scene, tour, paper);
    gc.setForeground(colour);
    gc.setBackground(colour);
    gc.setLineWidth(isCrowded ? 1 : 2);
    for (int leg = 0; leg < stops.size(); leg++) {
      Point from = places.get(stops.get(leg) - 1);
      Point to = places.get(stops.get((leg + 1) % stops.size()) - 1);
      gc.drawLine(from.x, from.y, to.x, to.y);
      legs.add(new Line2D.Double(from.x, from.y, to.x, to.y));
      // Precedence gives even a symmetric tour a direction, which its first leg shows.
      if (leg == 0 || (tour.directed() && !isCrowded)) {
        paintArrow(from, to);
      }
    }
  }

  private void paintArrow(Point from, Point to) {
    double length = Math.hypot(to.x - from.x, to.y - from.y);
    if (length > 2 * ARROW) {
      double alongX = (to.x - from.x) / length * ARROW;
      double alongY = (to.y - from.y) / length * ARROW;
      double x = (from.x + to.x - alongX) / 2;
      double y = (from.y + to.y - alongY) / 2;
      gc.fillPolygon(
          new int[] {
            (int) Math.round(x + alongX), (int) Math.round(y + alongY),
            (int) Math.round(x - alongY / 2), (int) Math.round(y + alongX / 2),
            (int) Math.round(x + alongY / 2), (int) Math.round(y - alongX / 2)
          });
    }
  }

  private void paintNode(int node, boolean isVisited, int radius) {
    Point at = places.get(node);
    gc.setBackground(isVisited ? ink : paper);
    if (node == 0) {
      gc.fillRectangle(at.x - 5, at.y - 5, 10, 10);
      gc.drawRectangle(at.x - 5, at.y - 5, 10, 10);
    } else {
      gc.fillOval(at.x - radius, at.y - radius, 2 * radius + 1, 2 * radius + 1);
      if (!isVisited) {
        gc.drawOval(at.x - radius, at.y - radius, 2 * radius, 2 * radius);
      }
    }
  }
}
