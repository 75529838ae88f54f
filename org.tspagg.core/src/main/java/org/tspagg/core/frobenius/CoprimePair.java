package org.tspagg.core.frobenius;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.tspagg.core.budget.Budget;

/** Two coprime coefficients, which alone make every number above their {@link #bound}. */
public record CoprimePair(BigInteger smaller, BigInteger larger) {
  /** Among positive coefficients, the pair with the least bound that the budget allows finding. */
  public static Optional<CoprimePair> best(List<BigInteger> coefficients, Budget budget) {
    List<BigInteger> sorted = List.copyOf(new TreeSet<>(coefficients));
    CoprimePair best = null;
    for (int first = 0; first < sorted.size() && (first == 0 || !budget.isSpent()); first++) {
      for (int second = first + 1; second < sorted.size(); second++) {
        CoprimePair pair = new CoprimePair(sorted.get(first), sorted.get(second));
        if (best != null && pair.bound().compareTo(best.bound()) >= 0) {
          break;
        }
        if (pair.smaller.gcd(pair.larger).equals(BigInteger.ONE)) {
          best = pair;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** The pair's Frobenius number, which is at least that of any list that holds the pair. */
  public BigInteger bound() {
    return smaller.multiply(larger).subtract(smaller).subtract(larger);
  }
}
