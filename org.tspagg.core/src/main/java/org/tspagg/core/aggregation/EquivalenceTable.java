package org.tspagg.core.aggregation;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.tspagg.core.model.Bounds;

/**
 * Decides exactly whether given multipliers keep the solutions of a system. Dynamic programming
 * finds each equation's least and greatest value over the solutions of the weighted sum, in time
 * rows × variables × right-hand side.
 */
final class EquivalenceTable {
  /** With numbers and multipliers this short, nothing below overflows. */
  static final int NUMBER_BITS = 20;

  private static final int MOST_ROWS = 24;
  private static final int MOST_VARIABLES = 1000;
  private static final long ENDLESS = -1;
  private static final long UNREACHED = Long.MAX_VALUE / 2;

  // The system over variables moved to start at 0.
  private final long[][] coefficients;
  private final long[] rhs;
  private final long[] widths;
  private long steps;

  private EquivalenceTable(long[][] coefficients, long[] rhs, long[] widths) {
    this.coefficients = coefficients;
    this.rhs = rhs;
    this.widths = widths;
  }

  /** Empty if the system is too large for a table, or has a free variable. */
  static Optional<EquivalenceTable> of(List<Equation> equations) {
    TreeSet<Integer> mentioned = new TreeSet<>();
    for (Equation equation : equations) {
      for (int term = 0; term < equation.form().size(); term++) {
        mentioned.add(equation.form().variable(term));
      }
    }
    if (equations.size() > MOST_ROWS || mentioned.size() > MOST_VARIABLES) {
      return Optional.empty();
    }
    long[][] coefficients = new long[equations.size()][mentioned.size()];
    BigInteger[] rhs = equations.stream().map(Equation::rhs).toArray(BigInteger[]::new);
    long[] widths = new long[mentioned.size()];
    int column = 0;
    for (int variable : mentioned) {
      Bounds bounds = equations.get(0).domain().get(variable);
      BigInteger start = bounds.lower() != null ? bounds.lower() : bounds.upper();
      if (start == null) {
        return Optional.empty();
      }
      BigInteger width = bounds.width();
      // Forgetting a far bound only admits more points, so a proof stays a proof.
      widths[column] = width == null || !isShort(width) ? ENDLESS : width.longValue();
      for (int row = 0; row < rhs.length; row++) {
        BigInteger coefficient = equations.get(row).form().coefficientOf(variable);
        if (!isShort(coefficient)) {
          return Optional.empty();
        }
        rhs[row] = rhs[row].subtract(coefficient.multiply(start));
        coefficients[row][column] = coefficient.longValue() * (bounds.lower() != null ? 1 : -1);
      }
      column++;
    }
    if (!Arrays.stream(rhs).allMatch(EquivalenceTable::isShort)) {
      return Optional.empty();
    }
    long[] shortRhs = Arrays.stream(rhs).mapToLong(BigInteger::longValue).toArray();
    return Optional.of(new EquivalenceTable(coefficients, shortRhs, widths));
  }

  /** The work done so far, which callers ration so that every machine finds the same answer. */
  long steps() {
    return steps;
  }

  long largestCoefficient(long[] multipliers) {
    return Arrays.stream(weighted(multipliers)).map(Math::abs).max().orElse(0);
  }

  /** False also where the table would be too large to tell. */
  boolean proves(long[] multipliers) {
    long[] sum = weighted(multipliers);
    long target = 0;
    for (int row = 0; row < rhs.length; row++) {
      target += multipliers[row] * rhs[row];
    }
    for (int column = 0; column < sum.length; column++) {
      boolean endlessFall = sum[column] < 0 && widths[column] == ENDLESS;
      if (endlessFall || sum[column] == 0 || Math.abs(sum[column]) >> NUMBER_BITS != 0) {
        return false;
      }
      target -= sum[column] < 0 ? sum[column] * widths[column] : 0;
    }
    if (target < 0 || target >> NUMBER_BITS != 0) {
      return target < 0;
    }
    // The multipliers are positive, so if no residual can be negative, all are 0.
    for (int row = 0; row < rhs.length; row++) {
      if (leastValue(coefficients[row], sum, (int) target) < rhs[row]) {
        return false;
      }
    }
    return true;
  }

  private long[] weighted(long[] multipliers) {
    long[] sum = new long[widths.length];
    for (int row = 0; row < rhs.length; row++) {
      for (int column = 0; column < sum.length; column++) {
        sum[column] += multipliers[row] * coefficients[row][column];
      }
    }
    steps += (long) rhs.length * sum.length;
    return sum;
  }

  /** A variable with a negative weight is counted down from its upper bound. */
  private long leastValue(long[] costs, long[] weights, int target) {
    long[] least = new long[target + 1];
    Arrays.fill(least, 1, least.length, UNREACHED);
    long offset = 0;
    for (int column = 0; column < weights.length; column++) {
      int weight = (int) Math.abs(weights[column]);
      long cost = Long.signum(weights[column]) * costs[column];
      offset += weights[column] < 0 ? costs[column] * widths[column] : 0;
      if (widths[column] == ENDLESS || widths[column] >= target / weight) {
        addFreely(least, weight, cost);
      } else {
        for (long left = widths[column], batch = 1; left > 0; left -= batch, batch *= 2) {
          batch = Math.min(batch, left);
          addOnce(least, (int) (batch * weight), batch * cost);
        }
      }
    }
    return least[target] + offset;
  }

  private void addFreely(long[] least, int weight, long cost) {
    for (int total = weight; total < least.length; total++) {
      least[total] = Math.min(least[total], least[total - weight] + cost);
    }
    steps += least.length;
  }

  private void addOnce(long[] least, int weight, long cost) {
    for (int total = least.length - 1; total >= weight; total--) {
      least[total] = Math.min(least[total], least[total - weight] + cost);
    }
    steps += least.length;
  }

  private static boolean isShort(BigInteger number) {
    return number.bitLength() <= NUMBER_BITS;
  }
}
