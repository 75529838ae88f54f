package org.tspagg.solver.tour.subsets;

import java.util.Arrays;

/** All subsets of a few keys, as bit masks, found by their sum modulo 2^64. */
final class SubsetTable {
  static final int NONE = -1;

  private final int bits;
  private final int lowBits;
  private final long[] lowSums;
  private final long[] highSums;
  private final int[] firstInBucket;
  private final int[] nextInBucket;

  SubsetTable(long[] keys) {
    bits = keys.length;
    lowBits = bits / 2;
    lowSums = sums(Arrays.copyOf(keys, lowBits));
    highSums = sums(Arrays.copyOfRange(keys, lowBits, bits));
    firstInBucket = new int[2 << bits];
    nextInBucket = new int[1 << bits];
    Arrays.fill(firstInBucket, NONE);
    for (int subset = nextInBucket.length - 1; subset >= 0; subset--) {
      int bucket = bucket(sum(subset));
      nextInBucket[subset] = firstInBucket[bucket];
      firstInBucket[bucket] = subset;
    }
  }

  private static long[] sums(long[] keys) {
    long[] sums = new long[1 << keys.length];
    for (int subset = 1; subset < sums.length; subset++) {
      sums[subset] = sums[subset & (subset - 1)] + keys[Integer.numberOfTrailingZeros(subset)];
    }
    return sums;
  }

  /** The first subset with this sum, or {@link #NONE}. */
  int first(long sum) {
    return matching(firstInBucket[bucket(sum)], sum);
  }

  /** The next subset with the same sum, or {@link #NONE}. */
  int next(int subset) {
    return matching(nextInBucket[subset], sum(subset));
  }

  private int matching(int start, long sum) {
    int subset = start;
    while (subset != NONE && sum(subset) != sum) {
      subset = nextInBucket[subset];
    }
    return subset;
  }

  private long sum(int subset) {
    return lowSums[subset & (lowSums.length - 1)] + highSums[subset >>> lowBits];
  }

  private int bucket(long sum) {
    return (int) ((sum * 0x9e3779b97f4a7c15L) >>> (63 - bits));
  }
}
