package org.tspagg.solver.tour.subsets;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tspagg.core.graph.Costs;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.Role;

/**
 * A cost that is a multiple of one tour's length, not below 0, plus a multiple of each position.
 */
final class PlaceCosts {
  /** No leg and no position may add more, so that sums stay far within a long. */
  private static final double LARGEST_TERM = 0x1p44;

  private final long perLength;
  private final long[] perPlace;
  private final int[] dearestFirst;
  private final boolean readsPlaces;

  private PlaceCosts(long perLength, long[] perPlace) {
    this.perLength = perLength;
    this.perPlace = perPlace;
    this.dearestFirst =
        IntStream.range(0, perPlace.length)
            .boxed()
            .sorted(Comparator.comparingLong(node -> -perPlace[node]))
            .mapToInt(Integer::intValue)
            .toArray();
    this.readsPlaces = IntStream.range(0, perPlace.length).anyMatch(node -> perPlace[node] != 0);
  }

  /** For the model's cost divided by its gcd; null if that is of another kind, or large. */
  static @Nullable PlaceCosts of(Model model) {
    LinearForm form = model.costForm();
    Costs costs = model.tours().get(0).graph().costs();
    double largestLeg = (double) Math.max(1, Math.max(-costs.floor(), costs.ceiling()));
    long perLength = 0;
    long[] perPlace = new long[costs.size()];
    for (int term = 0; term < form.size(); term++) {
      Role role = model.variables().get(form.variable(term)).role();
      double weight = form.coefficient(term).divide(form.gcd()).doubleValue();
      if (role instanceof Role.Length && weight > 0 && weight * largestLeg < LARGEST_TERM) {
        perLength = (long) weight;
      } else if (role instanceof Role.Position at
          && Math.abs(weight) * perPlace.length < LARGEST_TERM) {
        perPlace[at.node()] = (long) weight;
      } else {
        return null;
      }
    }
    return form.size() == 0 ? null : new PlaceCosts(perLength, perPlace);
  }

  /** The same legs at what they add to the cost. */
  long[][] priced(long[][] legs) {
    return Arrays.stream(legs)
        .map(
            row ->
                Arrays.stream(row)
                    .map(leg -> leg == Distances.FAR ? leg : perLength * leg)
                    .toArray())
        .toArray(long[][]::new);
  }

  long at(int node, int position) {
    return perPlace[node] * position;
  }

  /** The least that these nodes add when they take the last positions. */
  long leastFor(long nodes) {
    long least = 0;
    int position = perPlace.length - Long.bitCount(nodes);
    for (int rank = 0; readsPlaces && rank < dearestFirst.length; rank++) {
      if (((nodes >> dearestFirst[rank]) & 1) == 1) {
        least += at(dearestFirst[rank], ++position);
      }
    }
    return least;
  }
}
