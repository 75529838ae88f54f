package org.tspagg.core.frobenius;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.frobenius.FrobeniusNumber.Bound;

/** Bounds on the Frobenius number of three or more ascending coefficients with gcd 1. */
final class FrobeniusBounds {
  private static final int COEFFICIENTS_IN_TRIPLES = 10;

  /** Keeps the bisections short when the coefficients have thousands of digits. */
  private static final int SIGNIFICANT_BITS = 64;

  private static final int MOST_BITS_OF_VOLUME = 100_000;

  private FrobeniusBounds() {}

  static Bound lower(List<BigInteger> sorted) {
    Bound counting = new Bound(counting(sorted), Rule.COUNTING);
    if ((long) sorted.size() * sorted.get(sorted.size() - 1).bitLength() > MOST_BITS_OF_VOLUME) {
      return counting;
    }
    BigInteger volume = volume(sorted);
    return volume.compareTo(counting.value()) > 0 ? new Bound(volume, Rule.VOLUME) : counting;
  }

  static Bound upper(List<BigInteger> sorted, Budget budget) {
    List<Bound> bounds = new ArrayList<>();
    CoprimePair.best(sorted, budget)
        .ifPresent(pair -> bounds.add(new Bound(pair.bound(), Rule.COPRIME_PAIR)));
    bounds.add(new Bound(gcdChain(sorted), Rule.GCD_CHAIN));
    bounds.add(new Bound(erdosGraham(sorted), Rule.ERDOS_GRAHAM));
    int few = Math.min(sorted.size(), COEFFICIENTS_IN_TRIPLES);
    for (int third = 2; third < few; third++) {
      for (int second = 1; second < third; second++) {
        for (int first = 0; first < second && !budget.isSpent(); first++) {
          BigInteger a = sorted.get(first);
          BigInteger b = sorted.get(second);
          BigInteger c = sorted.get(third);
          if (a.gcd(b).gcd(c).equals(ONE)) {
            bounds.add(new Bound(Rodseth.of(a, b, c), Rule.BEST_TRIPLE));
          }
        }
      }
    }
    return Collections.min(bounds, Comparator.comparing(Bound::value));
  }

  /**
   * If the sums of up to k of the larger coefficients are fewer than the residues of the smallest,
   * some residue needs k + 1 of them.
   */
  private static BigInteger counting(List<BigInteger> sorted) {
    BigInteger smallest = sorted.get(0);
    BigInteger tooFew =
        largeValueWhere(k -> fewerSumsThan(smallest, k, sorted.size() - 1), smallest.bitLength());
    return tooFew.add(ONE).multiply(sorted.get(1)).subtract(smallest).max(smallest.subtract(ONE));
  }

  private static boolean fewerSumsThan(BigInteger limit, BigInteger terms, int coefficients) {
    BigInteger sums = ONE;
    for (int used = 1; used <= coefficients && sums.compareTo(limit) < 0; used++) {
      sums = sums.multiply(terms.add(BigInteger.valueOf(used))).divide(BigInteger.valueOf(used));
    }
    return sums.compareTo(limit) < 0;
  }

  /** From {@code (g + sum a)^(n-1) >= (n-1)! prod a}. */
  private static BigInteger volume(List<BigInteger> sorted) {
    int dimension = sorted.size() - 1;
    BigInteger product = sorted.get(0);
    for (int index = 1; index <= dimension; index++) {
      product = product.multiply(sorted.get(index)).multiply(BigInteger.valueOf(index));
    }
    BigInteger volume = product;
    BigInteger root =
        largeValueWhere(
            side -> side.pow(dimension).compareTo(volume) <= 0, volume.bitLength() / dimension + 1);
    return root.subtract(sorted.stream().reduce(ZERO, BigInteger::add));
  }

  /** Rounds down the last value below {@code 2^bits} that passes a test which 0 passes. */
  private static BigInteger largeValueWhere(Predicate<BigInteger> holds, int bits) {
    int length = 0;
    for (int step = Integer.highestOneBit(bits); step > 0; step >>= 1) {
      if (length + step <= bits && holds.test(ONE.shiftLeft(length + step - 1))) {
        length += step;
      }
    }
    BigInteger value = ZERO;
    for (int bit = length - 1; bit >= Math.max(0, length - SIGNIFICANT_BITS); bit--) {
      if (holds.test(value.setBit(bit))) {
        value = value.setBit(bit);
      }
    }
    return value;
  }

  private static BigInteger gcdChain(List<BigInteger> sorted) {
    BigInteger gcd = sorted.get(0);
    BigInteger bound = gcd.negate();
    for (BigInteger coefficient : sorted) {
      BigInteger next = gcd.gcd(coefficient);
      bound = bound.add(coefficient.multiply(gcd.divide(next).subtract(ONE)));
      gcd = next;
    }
    return bound;
  }

  private static BigInteger erdosGraham(List<BigInteger> sorted) {
    BigInteger largest = sorted.get(sorted.size() - 1);
    BigInteger share = largest.divide(BigInteger.valueOf(sorted.size()));
    return sorted.get(sorted.size() - 2).multiply(share).shiftLeft(1).subtract(largest);
  }
}
