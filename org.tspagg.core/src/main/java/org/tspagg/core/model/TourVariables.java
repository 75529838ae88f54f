package org.tspagg.core.model;

import org.tspagg.core.graph.Graph;

/** Names a quantity of a tour, and bounds it by what every tour of its graph satisfies. */
public final class TourVariables {
  private TourVariables() {}

  public static Variable describe(Tour tour, Role.OfTour role) {
    Graph graph = tour.graph();
    String prefix = tour.name() + ".";
    if (role instanceof Role.Visits visits) {
      return new Variable(
          prefix + "visits[" + graph.nodeName(visits.node()) + "]",
          Bounds.of(tour.optional() && visits.node() > 0 ? 0 : 1, 1),
          role);
    }
    if (role instanceof Role.Position position) {
      return new Variable(
          prefix + "position[" + graph.nodeName(position.node()) + "]",
          position.node() == 0 ? Bounds.of(1, 1) : Bounds.of(tour.optional() ? 0 : 2, graph.size()),
          role);
    }
    if (role instanceof Role.Uses uses) {
      return new Variable(
          prefix + "uses[" + graph.nodeName(uses.from()) + ", " + graph.nodeName(uses.to()) + "]",
          Bounds.of(0, graph.hasArc(uses.from(), uses.to()) ? 1 : 0),
          role);
    }
    return new Variable(
        prefix + "length",
        Bounds.of(
            graph.size() * Math.min(0, graph.costs().floor()),
            graph.size() * Math.max(0, graph.costs().ceiling())),
        role);
  }
}
