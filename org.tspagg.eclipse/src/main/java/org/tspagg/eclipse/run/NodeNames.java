package org.tspagg.eclipse.run;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Writes names beside nodes: never over a node or another name, and off the legs if it can. */
final class NodeNames {
  private static final int GAP = 7;

  private final GC gc;
  private final Rectangle visible;
  private final List<Line2D> legs;
  private final List<Rectangle> taken = new ArrayList<>();

  NodeNames(GC gc, Rectangle visible, List<Point> nodes, List<Line2D> legs) {
    this.gc = gc;
    this.visible = visible;
    this.legs = legs.stream().filter(leg -> crosses(leg, visible)).toList();
    nodes.forEach(at -> taken.add(new Rectangle(at.x - 3, at.y - 3, 6, 6)));
  }

  /** Leaves the name out if there is no room for it. */
  void write(String name, Point node) {
    boxesAround(node, gc.textExtent(name, SWT.NONE))
        .filter(box -> visible.intersection(box).equals(box))
        .filter(box -> taken.stream().noneMatch(box::intersects))
        .min(
            Comparator.comparingLong(box -> legs.stream().filter(leg -> crosses(leg, box)).count()))
        .ifPresent(
            box -> {
              taken.add(box);
              gc.drawText(name, box.x, box.y, SWT.DRAW_TRANSPARENT);
            });
  }

  private static Stream<Rectangle> boxesAround(Point node, Point size) {
    int right = node.x + GAP;
    int left = node.x - GAP - size.x;
    int centre = node.x - size.x / 2;
    int level = node.y - size.y / 2;
    int above = node.y - GAP / 2 - size.y;
    int below = node.y + GAP / 2;
    return Stream.of(
            new Point(right, level),
            new Point(left, level),
            new Point(centre, above),
            new Point(centre, below),
            new Point(right, above),
            new Point(left, above),
            new Point(right, below),
            new Point(left, below))
        .map(corner -> new Rectangle(corner.x, corner.y, size.x, size.y));
  }

  private static boolean crosses(Line2D leg, Rectangle box) {
    return leg.intersects(box.x, box.y, box.width, box.height);
  }
}
