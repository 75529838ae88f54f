package org.tspagg.core.simplex;

import java.math.BigInteger;
import java.util.Arrays;
import org.tspagg.core.model.LinearForm;

/**
 * An immutable sparse sum of variables over one positive denominator, in lowest terms. Keeping one
 * denominator for a row, not for each entry, needs few gcds.
 */
final class TableauRow {
  private final int[] variables;
  private final BigInteger[] numerators;
  private final BigInteger denominator;

  private TableauRow(int[] variables, BigInteger[] numerators, BigInteger denominator) {
    this.variables = variables;
    this.numerators = numerators;
    this.denominator = denominator;
  }

  static TableauRow of(LinearForm form) {
    int[] variables = new int[form.size()];
    BigInteger[] numerators = new BigInteger[form.size()];
    for (int term = 0; term < variables.length; term++) {
      variables[term] = form.variable(term);
      numerators[term] = form.coefficient(term);
    }
    return new TableauRow(variables, numerators, BigInteger.ONE);
  }

  int size() {
    return variables.length;
  }

  int variable(int term) {
    return variables[term];
  }

  BigInteger numerator(int term) {
    return numerators[term];
  }

  BigInteger denominator() {
    return denominator;
  }

  BigInteger numeratorOf(int variable) {
    int term = Arrays.binarySearch(variables, variable);
    return term < 0 ? BigInteger.ZERO : numerators[term];
  }

  Fraction valueAt(BigInteger[] values) {
    BigInteger sum = BigInteger.ZERO;
    for (int term = 0; term < variables.length; term++) {
      if (values[variables[term]].signum() != 0) {
        sum = sum.add(numerators[term].multiply(values[variables[term]]));
      }
    }
    return new Fraction(sum, denominator);
  }

  /** Given that this row equals {@code basic}, the row that equals {@code entering}. */
  TableauRow solvedFor(int entering, int basic) {
    BigInteger pivot = numeratorOf(entering);
    BigInteger sign = BigInteger.valueOf(pivot.signum());
    TableauRow unit = new TableauRow(new int[] {basic}, new BigInteger[] {sign}, BigInteger.ONE);
    return combine(entering, sign.negate(), unit, denominator, pivot.abs());
  }

  /** This row with {@code variable} replaced by its definition. */
  TableauRow substituted(int variable, TableauRow definition) {
    BigInteger weight = numeratorOf(variable);
    BigInteger common = weight.gcd(definition.denominator);
    BigInteger own = definition.denominator.divide(common);
    return combine(variable, own, definition, weight.divide(common), denominator.multiply(own));
  }

  /** {@code (own * this without dropped + theirs * other) / divisor}, over the numerators. */
  private TableauRow combine(
      int dropped, BigInteger own, TableauRow other, BigInteger theirs, BigInteger divisor) {
    int[] merged = new int[size() + other.size()];
    BigInteger[] sums = new BigInteger[merged.length];
    int count = 0;
    for (int left = 0, right = 0; left < size() || right < other.size(); ) {
      int mine = left < size() ? variables[left] : Integer.MAX_VALUE;
      int yours = right < other.size() ? other.variables[right] : Integer.MAX_VALUE;
      BigInteger sum = mine <= yours ? numerators[left++].multiply(own) : BigInteger.ZERO;
      if (yours <= mine) {
        sum = sum.add(other.numerators[right++].multiply(theirs));
      }
      if (sum.signum() != 0 && Math.min(mine, yours) != dropped) {
        merged[count] = Math.min(mine, yours);
        sums[count++] = sum;
      }
    }
    return inLowestTerms(Arrays.copyOf(merged, count), Arrays.copyOf(sums, count), divisor);
  }

  private static TableauRow inLowestTerms(
      int[] variables, BigInteger[] numerators, BigInteger denominator) {
    BigInteger common = denominator;
    for (int term = 0; term < numerators.length && common.bitLength() > 1; term++) {
      common = common.gcd(numerators[term].remainder(common));
    }
    if (common.bitLength() > 1) {
      for (int term = 0; term < numerators.length; term++) {
        numerators[term] = numerators[term].divide(common);
      }
    }
    return new TableauRow(variables, numerators, denominator.divide(common));
  }
}
