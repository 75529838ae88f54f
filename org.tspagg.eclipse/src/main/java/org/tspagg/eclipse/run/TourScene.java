package org.tspagg.eclipse.run;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What there is to draw of a run: its graphs, and the best tours so far.
 *
 * @param routes by the name of the tour
 */
record TourScene(List<Graph> graphs, List<Tour> tours, Map<String, Route> routes) {
  private static final Gson JSON = new Gson();

  record Graph(String name, List<String> nodes, List<Double> x, List<Double> y) {}

  record Tour(String name, String graph, boolean directed) {}

  /** Nodes count from 1. The length is text, to keep every digit. */
  record Route(List<Integer> nodes, String length) {}

  private record Start(List<Graph> graphs, List<Tour> tours) {}

  private record Standing(@Nullable Map<String, Route> tours) {}

  static TourScene atStart(JsonObject event) {
    Start start = JSON.fromJson(event, Start.class);
    return new TourScene(start.graphs, start.tours, Map.of());
  }

  /** With the tours of an improvement or a result, if it has any. */
  TourScene with(JsonObject standing) {
    Map<String, Route> better = JSON.fromJson(standing, Standing.class).tours;
    return better == null ? this : new TourScene(graphs, tours, better);
  }

  List<Tour> toursIn(Graph graph) {
    return tours.stream().filter(tour -> tour.graph.equals(graph.name)).toList();
  }

  Route routeOf(Tour tour) {
    return routes.getOrDefault(tour.name, new Route(List.of(), ""));
  }
}
