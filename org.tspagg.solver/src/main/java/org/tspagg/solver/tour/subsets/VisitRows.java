package org.tspagg.solver.tour.subsets;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.Relation;
import org.tspagg.core.model.Role;
import org.tspagg.core.model.Row;

/** The rows of a one-tour model that speak only of which nodes are visited. */
final class VisitRows {
  /** Sums of such numbers over a small graph fit a long. */
  private static final int SMALL_BITS = 50;

  private final List<BigInteger[]> equations = new ArrayList<>();
  private final List<Limit> limits = new ArrayList<>();
  private final List<Limit> smallEquations = new ArrayList<>();
  private final long[] keys;
  private long targetKey;

  /** The weights of the visited nodes add up to at most {@code most}. */
  static final class Limit {
    final long[] weights;
    final long most;

    Limit(long[] weights, long most) {
      this.weights = weights;
      this.most = most;
    }
  }

  VisitRows(Model model) {
    keys = new long[model.tours().get(0).graph().size()];
    SplittableRandom random = new SplittableRandom(1);
    for (Row row : model.rows()) {
      BigInteger[] weights = weights(model, row.form());
      if (weights == null) {
        continue;
      }
      if (row.isEquation()) {
        addEquation(weights, row.rhs(), random.nextLong() | 1);
      }
      Optional<Limit> atMost = limit(weights, row.rhs(), 1);
      if (row.isEquation()) {
        atMost.ifPresent(smallEquations::add);
      }
      if (row.relation() != Relation.AT_LEAST) {
        atMost.ifPresent(limits::add);
      }
      if (row.relation() != Relation.AT_MOST) {
        limit(weights, row.rhs(), -1).ifPresent(limits::add);
      }
    }
  }

  /** The coefficient of each node's visit, or null if the form holds anything else. */
  private BigInteger @Nullable [] weights(Model model, LinearForm form) {
    BigInteger[] weights = new BigInteger[keys.length];
    Arrays.fill(weights, BigInteger.ZERO);
    for (int term = 0; term < form.size(); term++) {
      if (!(model.variables().get(form.variable(term)).role() instanceof Role.Visits visits)) {
        return null;
      }
      weights[visits.node()] = form.coefficient(term);
    }
    return weights;
  }

  private void addEquation(BigInteger[] weights, BigInteger rhs, long multiplier) {
    equations.add(weights);
    targetKey += multiplier * rhs.longValue();
    for (int node = 0; node < keys.length; node++) {
      keys[node] += multiplier * weights[node].longValue();
    }
  }

  private static Optional<Limit> limit(BigInteger[] weights, BigInteger rhs, int sign) {
    if (Stream.concat(Stream.of(rhs), Arrays.stream(weights))
        .allMatch(number -> number.bitLength() <= SMALL_BITS)) {
      long[] small =
          Arrays.stream(weights).mapToLong(weight -> sign * weight.longValue()).toArray();
      return Optional.of(new Limit(small, sign * rhs.longValue()));
    }
    return Optional.empty();
  }

  /**
   * The node's coefficient once the equations are aggregated modulo 2^64, which loses no solution.
   */
  long key(int node) {
    return keys[node];
  }

  long targetKey() {
    return targetKey;
  }

  /** The equations whose numbers are small, each as one of its sides. */
  List<Limit> smallEquations() {
    return smallEquations;
  }

  /** Each side of each row whose numbers are small. */
  List<Limit> limits() {
    return limits;
  }

  /**
   * About one set of these nodes in 2^this solves the equations. The sums over a random set are
   * nearly normal, so this comes from the volume that the rows span.
   */
  double rarityBits(int[] nodes) {
    List<double[]> units = new ArrayList<>();
    double bits = 0;
    for (BigInteger[] weights : equations) {
      double[] row =
          Arrays.stream(nodes)
              .mapToDouble(node -> Math.max(-1e100, Math.min(1e100, weights[node].doubleValue())))
              .toArray();
      double before = Math.sqrt(dot(row, row));
      for (double[] unit : units) {
        double along = dot(row, unit);
        Arrays.setAll(row, index -> row[index] - along * unit[index]);
      }
      double norm = Math.sqrt(dot(row, row));
      if (norm > 1e-9 * before) {
        units.add(Arrays.stream(row).map(entry -> entry / norm).toArray());
        bits += Math.log(Math.max(1, norm * Math.sqrt(Math.PI / 2))) / Math.log(2);
      }
    }
    return bits;
  }

  private static double dot(double[] one, double[] other) {
    return IntStream.range(0, one.length).mapToDouble(index -> one[index] * other[index]).sum();
  }
}
