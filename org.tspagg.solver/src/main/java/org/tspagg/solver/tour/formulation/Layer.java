package org.tspagg.solver.tour.formulation;

import java.util.Set;
import org.tspagg.core.graph.Graph;

/**
 * One tour's copy of its graph. The layers of a model number their nodes in one sequence, and the
 * column with a node's number says whether the node is visited. For a depot, it says whether the
 * tour leaves it at all.
 *
 * @param first the number of the depot
 * @param directed whether legs are arcs, as they are only if costs or rows tell directions apart
 * @param banned the legs that bounds rule out, each as {@code from * size + to}
 */
public record Layer(
    int tour, Graph graph, int first, boolean directed, Precedences precedences, Set<Long> banned) {
  public int size() {
    return graph.size();
  }

  /** One past the number of the last node. */
  public int end() {
    return first + size();
  }

  /** Whether a pair of the graph's own nodes is a leg of this layer. */
  public boolean hasLeg(int from, int to) {
    return (directed || from < to)
        && graph.hasArc(from, to)
        && precedences.allowsArc(from, to)
        && (banned.isEmpty() || !banned.contains((long) from * size() + to));
  }

  /** How often a leg with this tail can be used: a tour of two nodes takes its edge twice. */
  public int capacity(int tail) {
    return !directed && tail == first ? 2 : 1;
  }
}
