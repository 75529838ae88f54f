package org.tspagg.core.model;

import org.tspagg.core.graph.Graph;
import org.tspagg.core.input.Place;

/**
 * A closed walk from node 0 that passes every other node once or, if optional, at most once. Node 0
 * alone has length 0 and uses no leg; with one other node, the tour goes there and back.
 */
public record Tour(String name, Graph graph, boolean optional, Place place) {
  public Tour(String name, Graph graph, boolean optional) {
    this(name, graph, optional, Place.NOWHERE);
  }
}
