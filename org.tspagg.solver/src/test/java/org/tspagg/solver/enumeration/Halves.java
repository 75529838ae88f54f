package org.tspagg.solver.enumeration;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.Row;
import org.tspagg.core.solution.Solution;

/**
 * Brute force with no lattice, for boxes too large to walk: it pairs every point of the first half
 * of the variables with those of the second whose left sides, hashed into a word, complete it.
 */
final class Halves {
  private final Model model;
  private final long[] hashes;
  private long wanted;

  private Halves(Model model) {
    this.model = model;
    this.hashes = new long[model.variables().size()];
    Random random = new Random(0);
    for (Row row : model.rows()) {
      long multiplier = row.isEquation() ? random.nextLong() | 1 : 0;
      wanted += multiplier * row.rhs().longValue();
      for (int variable = 0; variable < hashes.length; variable++) {
        hashes[variable] += multiplier * row.form().coefficientOf(variable).longValue();
      }
    }
  }

  static List<Solution> solutions(Model model) {
    return new Halves(model).pair();
  }

  private List<Solution> pair() {
    int middle = hashes.length / 2;
    Map<Long, List<Integer>> firsts = new HashMap<>();
    long[] sums = sums(0, middle);
    for (int first = 0; first < sums.length; first++) {
      firsts.computeIfAbsent(sums[first], sum -> new ArrayList<>()).add(first);
    }
    List<Solution> solutions = new ArrayList<>();
    long[] others = sums(middle, hashes.length);
    for (int second = 0; second < others.length; second++) {
      for (int first : firsts.getOrDefault(wanted - others[second], List.of())) {
        List<BigInteger> point = values(first, 0, middle);
        point.addAll(values(second, middle, hashes.length));
        if (model.rows().stream().allMatch(row -> row.holdsAt(point))) {
          solutions.add(new Solution(point));
        }
      }
    }
    return solutions;
  }

  /** Indexed by the number whose digits are the variables' steps from their lower bounds. */
  private long[] sums(int from, int to) {
    long[] sums = {0};
    for (int variable = from; variable < to; variable++) {
      long[] longer = new long[sums.length * radix(variable)];
      long lower = model.bounds(variable).lower().longValue();
      for (int index = 0; index < longer.length; index++) {
        longer[index] =
            sums[index % sums.length] + hashes[variable] * (lower + index / sums.length);
      }
      sums = longer;
    }
    return sums;
  }

  private List<BigInteger> values(int index, int from, int to) {
    List<BigInteger> values = new ArrayList<>();
    int digits = index;
    for (int variable = from; variable < to; variable++) {
      values.add(model.bounds(variable).lower().add(BigInteger.valueOf(digits % radix(variable))));
      digits /= radix(variable);
    }
    return values;
  }

  private int radix(int variable) {
    return model.bounds(variable).width().intValueExact() + 1;
  }
}
