package org.tspagg.solver.tour.formulation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tspagg.core.graph.Graph;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.Role;
import org.tspagg.core.model.Variable;

/** The layers of a model's tours, in order. */
public final class Layers {
  private final List<Layer> layers = new ArrayList<>();
  private final Layer[] layerOfNode;

  Layers(Model model) {
    BitSet directed = Directions.directedTours(model);
    layerOfNode = new Layer[model.tours().stream().mapToInt(tour -> tour.graph().size()).sum()];
    for (int tour = 0, first = 0; tour < model.tours().size(); tour++) {
      Graph graph = model.tours().get(tour).graph();
      Precedences order = new Precedences(model, tour);
      Layer layer = new Layer(tour, graph, first, directed.get(tour), order, banned(model, tour));
      layers.add(layer);
      Arrays.fill(layerOfNode, first, layer.end(), layer);
      first = layer.end();
    }
  }

  private static Set<Long> banned(Model model, int tour) {
    Set<Long> banned = new HashSet<>();
    for (Variable variable : model.variables()) {
      if (variable.role() instanceof Role.Uses uses
          && uses.tour() == tour
          && !variable.bounds().contains(BigInteger.ONE)) {
        banned.add((long) uses.from() * model.tours().get(tour).graph().size() + uses.to());
      }
    }
    return banned;
  }

  public List<Layer> all() {
    return layers;
  }

  public Layer ofTour(int tour) {
    return layers.get(tour);
  }

  public Layer ofNode(int node) {
    return layerOfNode[node];
  }

  public int nodeCount() {
    return layerOfNode.length;
  }
}
