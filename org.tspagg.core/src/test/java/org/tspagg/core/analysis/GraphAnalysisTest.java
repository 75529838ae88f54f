package org.tspagg.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tspagg.core.graph.Arc;
import org.tspagg.core.graph.ArcCosts;
import org.tspagg.core.graph.Graph;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.Tour;
import org.tspagg.core.testing.RandomModels;

class GraphAnalysisTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3 | 1-2 | node 3 has no edge
          2 | 1>2 | no edge leads into node 1
          4 | 1-2 3-4 | node 3 and node 4 cannot be reached from node 1
          4 | 1-2 3-4 2>3 | there is no way back to node 1 from node 3 and node 4
          3 | 1-2 2-3 | node 1 is joined only to node 2
          5 | 1-3 1-4 1-5 2-3 2-4 2-5 | so all would have to be next to node 1
          7 | 1-2 1-3 1-4 2-3 2-4 3-4 4-5 4-6 4-7 5-6 5-7 6-7 | node 4 is the only link
          7 | 1-2 1-3 1-4 2-3 2-4 3-4 1-5 1-6 1-7 5-6 5-7 6-7 | node 1 is the only link
          """)
  void saysWhy(int size, String edges, String cause) {
    List<Arc> arcs = new ArrayList<>();
    for (String edge : edges.split(" ", -1)) {
      arcs.add(new Arc(edge.charAt(0) - '1', edge.charAt(2) - '1', 1));
      if (edge.charAt(1) == '-') {
        arcs.add(new Arc(edge.charAt(2) - '1', edge.charAt(0) - '1', 1));
      }
    }
    Graph graph = new Graph("g", new ArcCosts(size, arcs));
    assertThat(GraphAnalysis.whyNoTour(new Tour("t", graph, false)).orElseThrow()).contains(cause);
    assertThat(GraphAnalysis.whyNoTour(new Tour("t", graph, true))).isEmpty();
  }

  @Property(tries = 3000, seed = "1")
  void neverDeniesATourThatExists(@ForAll long seed, @ForAll boolean matrix) {
    Random random = new Random(seed);
    int size = random.nextInt(1, 8);
    Graph graph = matrix ? RandomModels.graph(random, size) : sparse(random, size);
    Tour tour = new Tour("t", graph, false);
    boolean exists = Rows.isFeasible(new Model(List.of(), List.of(), List.of(tour), null));
    boolean denied = GraphAnalysis.whyNoTour(tour).isPresent();
    assertThat(exists && denied).isFalse();
    assertThat(exists || denied || size > 3).isTrue();
  }

  private static Graph sparse(Random random, int size) {
    boolean symmetric = random.nextBoolean();
    List<Arc> arcs = new ArrayList<>();
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < from; to++) {
        boolean forward = random.nextBoolean();
        if (forward) {
          arcs.add(new Arc(from, to, 1));
        }
        if (symmetric ? forward : random.nextBoolean()) {
          arcs.add(new Arc(to, from, 1));
        }
      }
    }
    return new Graph("g", new ArcCosts(size, arcs));
  }
}
