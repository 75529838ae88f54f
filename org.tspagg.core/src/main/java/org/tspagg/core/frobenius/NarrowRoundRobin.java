package org.tspagg.core.frobenius;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * The round robin for entries that fit a {@code long}. Walking a large table one residue at a time
 * misses the cache at every step, so a window of neighbouring residues walks together until it has
 * covered the table. Only the residues where it stops can then improve others, and each of those
 * walks on alone for as long as it does.
 */
final class NarrowRoundRobin implements RoundRobin {
  /** The most bits of the modulus times a coefficient, which no entry exceeds. */
  static final int BITS = 61;

  private static final long UNREACHED = 1L << BITS;

  /** A window is about this fraction of the table, so small tables get the plain round robin. */
  private static final int WINDOWS = 4096;

  private final long[] least;
  private boolean onlyZero = true;

  NarrowRoundRobin(int modulus) {
    least = new long[modulus];
    Arrays.fill(least, 1, modulus, UNREACHED);
  }

  @Override
  public void add(BigInteger coefficient) {
    long weight = coefficient.longValueExact();
    int stride = (int) (weight % least.length);
    if (onlyZero) {
      fillWithMultiples(stride, weight);
      onlyZero = false;
    } else {
      sweep(stride, weight);
    }
  }

  /** In the order of the residues, not of the multiples, which would be one long cache miss. */
  private void fillWithMultiples(int stride, long weight) {
    int gcd = BigInteger.valueOf(stride).gcd(BigInteger.valueOf(least.length)).intValue();
    int period = least.length / gcd;
    int inverse =
        BigInteger.valueOf(stride / gcd).modInverse(BigInteger.valueOf(period)).intValue();
    int copies = 0;
    for (int residue = 0; residue < least.length; residue += gcd) {
      least[residue] = copies * weight;
      copies = wrap(copies + inverse, period);
    }
  }

  private void sweep(int stride, long weight) {
    Cover cover = Cover.of(least.length, stride);
    int start = 0;
    for (long step = 0; step < cover.steps(); step++) {
      int next = wrap(start + stride);
      relaxWindow(start, next, cover.width(), weight);
      start = next;
    }
    if (cover.hasOneLanePerCycle()) {
      for (int lane = 0; lane < cover.width(); lane++) {
        walkOn(wrap(start + lane), stride, weight);
      }
    } else {
      for (int residue : cheapestFirst(start, cover.width())) {
        walkOn(residue, stride, weight);
      }
    }
  }

  private void relaxWindow(int start, int next, int width, long weight) {
    int done = 0;
    while (done < width) {
      int from = wrap(start + done);
      int to = wrap(next + done);
      int length = Math.min(width - done, least.length - Math.max(from, to));
      relax(least, from, to, length, weight);
      done += length;
    }
  }

  /** Takes the minimum without a branch, which would be mispredicted half the time. */
  private static void relax(long[] least, int from, int to, int length, long weight) {
    for (int lane = 0; lane < length; lane++) {
      long known = least[to + lane];
      long change = least[from + lane] + weight - known;
      least[to + lane] = known + (change & (change >> 63));
    }
  }

  /** In this order no walk overtakes an earlier one, so each entry changes at most once. */
  private Integer[] cheapestFirst(int start, int width) {
    Integer[] residues = new Integer[width];
    Arrays.setAll(residues, lane -> wrap(start + lane));
    Arrays.sort(residues, Comparator.comparingLong(residue -> least[residue]));
    return residues;
  }

  private void walkOn(int start, int stride, long weight) {
    long sum = least[start] + weight;
    for (int at = wrap(start + stride); sum < least[at]; at = wrap(at + stride)) {
      least[at] = sum;
      sum += weight;
    }
  }

  private int wrap(int residue) {
    return wrap(residue, least.length);
  }

  /** Reduces a number below twice the modulus, again without a branch. */
  private static int wrap(int number, int modulus) {
    int less = number - modulus;
    return less + (modulus & (less >> 31));
  }

  @Override
  public @Nullable BigInteger least(int residue) {
    return least[residue] == UNREACHED ? null : BigInteger.valueOf(least[residue]);
  }

  @Override
  public BigInteger greatest() {
    long greatest = 0;
    for (long entry : least) {
      greatest = Math.max(greatest, entry);
    }
    return BigInteger.valueOf(greatest);
  }

  /**
   * A window that covers the table in so many strides, at most twice over. By the three-distance
   * theorem, each remainder of Euclid's algorithm is such a width.
   */
  private record Cover(int width, long steps, boolean hasOneLanePerCycle) {
    static Cover of(int modulus, int stride) {
      int wider = modulus;
      int width = stride;
      long earlier = 0;
      long denominator = 1;
      while (true) {
        int narrower = wider % width;
        long later = earlier + wider / width * denominator;
        if (narrower == 0) {
          return new Cover(width, later, true);
        }
        if (width <= modulus / WINDOWS) {
          return new Cover(width, denominator + later, false);
        }
        wider = width;
        width = narrower;
        earlier = denominator;
        denominator = later;
      }
    }
  }
}
