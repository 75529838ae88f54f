package org.tspagg.core.analysis;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.frobenius.CoprimePair;
import org.tspagg.core.frobenius.Frobenius;
import org.tspagg.core.frobenius.FrobeniusNumber;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.Row;

/**
 * What there is to say about one row. The pair and the Frobenius number are those of the sizes of
 * the coefficients <em>divided by the gcd</em>. They are given for an equation of two or more terms
 * of one sign whose variables have lower bounds; the pair also has to exist.
 *
 * @param gcd of the coefficients
 * @param range of the left side over the bounds
 */
public record RowFacts(
    BigInteger gcd,
    Bounds range,
    @Nullable CoprimePair pair,
    @Nullable FrobeniusNumber frobenius,
    Verdict verdict) {
  /** A table of 16 MB, which takes well under a second. */
  private static final int MOST_RESIDUES = 2_000_000;

  public static RowFacts of(Row row, IntFunction<Bounds> boundsOfVariable, Budget budget) {
    BoxedRow boxed = BoxedRow.of(row, boundsOfVariable);
    Verdict verdict = RowAnalysis.decide(boxed, Effort.THOROUGH, budget);
    BigInteger gcd = row.form().gcd();
    if (!row.isEquation() || boxed.size() < 2 || !boxed.isFrobeniusProblem()) {
      return new RowFacts(gcd, boxed.range(), null, null, verdict);
    }
    List<BigInteger> reduced = new ArrayList<>();
    for (BigInteger coefficient : boxed.coefficients()) {
      reduced.add(coefficient.abs().divide(gcd));
    }
    return new RowFacts(
        gcd,
        boxed.range(),
        CoprimePair.best(reduced, budget).orElse(null),
        Frobenius.of(reduced, MOST_RESIDUES, budget),
        verdict);
  }
}
