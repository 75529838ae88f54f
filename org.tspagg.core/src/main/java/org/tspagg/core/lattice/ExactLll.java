package org.tspagg.core.lattice;

import java.math.BigInteger;
import java.util.Arrays;
import org.tspagg.core.budget.Budget;

/**
 * De Weger's LLL in integers alone, for numbers that doubles cannot follow. With n vectors of b
 * bits it takes O(n⁴b) operations on numbers of O(nb) bits.
 */
final class ExactLll {
  private static final BigInteger DELTA_PERCENT = BigInteger.valueOf(99);
  private static final BigInteger HUNDRED = BigInteger.valueOf(100);

  private final BigInteger[][] basis;
  private final BigInteger[] point;
  private final BigInteger[] squaredWeights;

  /** The Gram determinant of the first i vectors. */
  private final BigInteger[] determinant;

  /** Gram–Schmidt coefficients, times the determinant that makes them integers; the point last. */
  private final BigInteger[][] scaledMu;

  ExactLll(BigInteger[][] basis, BigInteger[] point, BigInteger[] weights) {
    this.basis = basis;
    this.point = point;
    this.squaredWeights = Arrays.stream(weights).map(w -> w.pow(2)).toArray(BigInteger[]::new);
    this.determinant = new BigInteger[basis.length + 2];
    this.scaledMu = new BigInteger[basis.length + 1][basis.length];
  }

  /** Reduces the basis, and then the point by it, in place. */
  void reduce(Budget budget) {
    determinant[0] = BigInteger.ONE;
    int known = 0;
    int row = 0;
    while (row <= basis.length && !budget.isSpent()) {
      if (row == known) {
        orthogonalise(known++);
      }
      if (row > 0) {
        sizeReduce(row, row - 1);
      }
      if (row > 0 && row < basis.length && isOutOfOrder(row)) {
        swap(row--, known);
      } else {
        for (int earlier = row - 2; earlier >= 0; earlier--) {
          sizeReduce(row, earlier);
        }
        row++;
      }
    }
  }

  static void subtract(BigInteger[] target, BigInteger times, BigInteger[] source) {
    for (int column = 0; column < target.length; column++) {
      target[column] = target[column].subtract(times.multiply(source[column]));
    }
  }

  private BigInteger[] vector(int row) {
    return row < basis.length ? basis[row] : point;
  }

  private void orthogonalise(int row) {
    for (int other = 0; other <= row; other++) {
      BigInteger value = dot(vector(row), vector(other));
      for (int earlier = 0; earlier < other; earlier++) {
        value =
            determinant[earlier + 1]
                .multiply(value)
                .subtract(scaledMu[row][earlier].multiply(scaledMu[other][earlier]))
                .divide(determinant[earlier]);
      }
      if (other < row) {
        scaledMu[row][other] = value;
      } else {
        determinant[row + 1] = value;
      }
    }
  }

  private BigInteger dot(BigInteger[] left, BigInteger[] right) {
    BigInteger sum = BigInteger.ZERO;
    for (int column = 0; column < left.length; column++) {
      sum = sum.add(left[column].multiply(right[column]).multiply(squaredWeights[column]));
    }
    return sum;
  }

  private void sizeReduce(int row, int by) {
    BigInteger unit = determinant[by + 1];
    BigInteger twice = scaledMu[row][by].abs().shiftLeft(1);
    if (twice.compareTo(unit) <= 0) {
      return;
    }
    BigInteger size = twice.add(unit).divide(unit.shiftLeft(1));
    BigInteger times = scaledMu[row][by].signum() < 0 ? size.negate() : size;
    subtract(vector(row), times, basis[by]);
    scaledMu[row][by] = scaledMu[row][by].subtract(times.multiply(unit));
    for (int earlier = 0; earlier < by; earlier++) {
      scaledMu[row][earlier] =
          scaledMu[row][earlier].subtract(times.multiply(scaledMu[by][earlier]));
    }
  }

  private boolean isOutOfOrder(int row) {
    BigInteger allowed = determinant[row].pow(2).multiply(DELTA_PERCENT);
    return swappedProduct(row).multiply(HUNDRED).compareTo(allowed) < 0;
  }

  /** The determinant of the first {@code row} vectors times what a swap would make of it. */
  private BigInteger swappedProduct(int row) {
    return determinant[row - 1].multiply(determinant[row + 1]).add(scaledMu[row][row - 1].pow(2));
  }

  private void swap(int row, int known) {
    BigInteger[] vector = basis[row];
    basis[row] = basis[row - 1];
    basis[row - 1] = vector;
    for (int earlier = 0; earlier < row - 1; earlier++) {
      BigInteger held = scaledMu[row][earlier];
      scaledMu[row][earlier] = scaledMu[row - 1][earlier];
      scaledMu[row - 1][earlier] = held;
    }
    BigInteger mu = scaledMu[row][row - 1];
    BigInteger swapped = swappedProduct(row).divide(determinant[row]);
    for (int later = row + 1; later < known; later++) {
      BigInteger[] line = scaledMu[later];
      BigInteger held = line[row];
      line[row] =
          determinant[row + 1]
              .multiply(line[row - 1])
              .subtract(mu.multiply(held))
              .divide(determinant[row]);
      line[row - 1] =
          swapped.multiply(held).add(mu.multiply(line[row])).divide(determinant[row + 1]);
    }
    determinant[row] = swapped;
  }
}
