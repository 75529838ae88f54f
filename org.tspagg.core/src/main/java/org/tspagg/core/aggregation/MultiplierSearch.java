package org.tspagg.core.aggregation;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.tspagg.core.budget.Budget;

/**
 * Looks for small multipliers that an {@link EquivalenceTable} proves. Larger ones are likelier to
 * hold but dearer to prove, so it samples on a ladder of sizes, and again more densely below each
 * success. Seeded, and rationed by steps, so that its answer does not depend on the machine.
 */
final class MultiplierSearch {
  private static final double RUNG = 1.2;
  private static final int FIRST_SAMPLES = 4;
  private static final int MOST_SAMPLES = 256;
  private static final long LARGEST = 1L << EquivalenceTable.NUMBER_BITS;

  private final List<Equation> equations;
  private final EquivalenceTable table;
  private final long[] scales;
  private final long steps;
  private final Budget budget;
  private final Random random = new Random(0);
  private final Set<List<Long>> tried = new HashSet<>();
  private Equation best;
  private long ceiling;

  private MultiplierSearch(
      List<Equation> equations, EquivalenceTable table, Equation known, long steps, Budget budget) {
    this.equations = equations;
    this.table = table;
    this.scales =
        equations.stream()
            .mapToLong(equation -> Math.max(1, equation.form().largestCoefficient().longValue()))
            .toArray();
    this.steps = steps;
    this.budget = budget;
    this.best = known;
    this.ceiling = known.form().largestCoefficient().min(BigInteger.valueOf(LARGEST)).longValue();
  }

  /** An equation equivalent to the system, no larger than the known one. */
  static Equation improve(List<Equation> equations, Equation known, long steps, Budget budget) {
    return EquivalenceTable.of(equations)
        .map(table -> new MultiplierSearch(equations, table, known, steps, budget).run())
        .orElse(known);
  }

  private Equation run() {
    long firstRung = Arrays.stream(scales).min().orElse(1);
    for (int samples = FIRST_SAMPLES; samples <= MOST_SAMPLES; samples *= 4) {
      for (double size = (double) firstRung; size < ceiling * RUNG; size *= RUNG) {
        for (int sample = 0; sample < samples; sample++) {
          if (table.steps() > steps || budget.isSpent()) {
            return best;
          }
          attempt(draw(size));
        }
      }
    }
    return best;
  }

  private long[] draw(double size) {
    long[] multipliers = new long[scales.length];
    Arrays.setAll(multipliers, row -> 1 + (long) (random.nextDouble() * size / scales[row]));
    return multipliers;
  }

  private void attempt(long[] multipliers) {
    long largest = table.largestCoefficient(multipliers);
    if (largest < ceiling
        && tried.add(Arrays.stream(multipliers).boxed().toList())
        && table.proves(multipliers)) {
      ceiling = largest;
      best =
          Equation.sum(
              equations, Arrays.stream(multipliers).mapToObj(BigInteger::valueOf).toList());
    }
  }
}
