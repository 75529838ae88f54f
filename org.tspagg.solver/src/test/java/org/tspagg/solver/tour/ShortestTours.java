package org.tspagg.solver.tour;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.tspagg.core.graph.Graph;

/** The shortest tour through every set of nodes, by the plain dynamic program. */
final class ShortestTours {
  private static final long NONE = Long.MAX_VALUE;

  private final long[] lengths;

  ShortestTours(Graph graph) {
    this(graph, new int[graph.size()]);
  }

  /** A node may be visited only after those in its mask. */
  ShortestTours(Graph graph, int[] before) {
    int size = graph.size();
    long[][] paths = new long[1 << size][size];
    Arrays.stream(paths).forEach(row -> Arrays.fill(row, NONE));
    lengths = new long[1 << size];
    Arrays.fill(lengths, NONE);
    paths[1][0] = 0;
    lengths[1] = 0;
    for (int set = 1; set < paths.length; set += 2) {
      for (int last = 0; last < size; last++) {
        for (int next = 0; paths[set][last] != NONE && next < size; next++) {
          long length = graph.hasArc(last, next) ? paths[set][last] + graph.cost(last, next) : NONE;
          if (next == 0) {
            lengths[set] = Math.min(lengths[set], length);
          } else if ((set >> next & 1) == 0 && (before[next] & ~set) == 0) {
            paths[set | 1 << next][next] = Math.min(paths[set | 1 << next][next], length);
          }
        }
      }
    }
  }

  /** The sets that have a tour. */
  IntStream sets() {
    return IntStream.range(0, lengths.length).filter(this::exists);
  }

  boolean exists(int set) {
    return lengths[set] != NONE;
  }

  long length(int set) {
    return lengths[set];
  }

  LongStream throughAll() {
    return IntStream.of(lengths.length - 1).filter(this::exists).mapToLong(this::length);
  }
}
