package org.tspagg.core.lattice;

import java.math.BigInteger;
import java.util.List;
import org.tspagg.core.model.LinearForm;

/** The rank of a small matrix and the gcd of its minors of that size, by expanding them all. */
record Minors(int rank, BigInteger gcd) {
  static Minors of(List<LinearForm> matrix, int columns) {
    Minors top = new Minors(0, BigInteger.ONE);
    for (int rank = 1; rank <= matrix.size(); rank++) {
      BigInteger gcd = BigInteger.ZERO;
      for (int rowSet = 0; rowSet < 1 << matrix.size(); rowSet++) {
        for (int columnSet = 0; columnSet < 1 << columns; columnSet++) {
          if (Integer.bitCount(rowSet) == rank && Integer.bitCount(columnSet) == rank) {
            gcd = gcd.gcd(determinant(matrix, rowSet, columnSet));
          }
        }
      }
      top = gcd.signum() == 0 ? top : new Minors(rank, gcd);
    }
    return top;
  }

  private static BigInteger determinant(List<LinearForm> matrix, int rowSet, int columnSet) {
    if (rowSet == 0) {
      return BigInteger.ONE;
    }
    LinearForm row = matrix.get(Integer.numberOfTrailingZeros(rowSet));
    BigInteger sum = BigInteger.ZERO;
    boolean plus = true;
    for (int rest = columnSet; rest != 0; rest &= rest - 1, plus = !plus) {
      int column = Integer.numberOfTrailingZeros(rest);
      BigInteger term =
          row.coefficientOf(column)
              .multiply(determinant(matrix, rowSet & (rowSet - 1), columnSet ^ (1 << column)));
      sum = plus ? sum.add(term) : sum.subtract(term);
    }
    return sum;
  }
}
