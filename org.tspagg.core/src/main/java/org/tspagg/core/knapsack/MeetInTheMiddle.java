package org.tspagg.core.knapsack;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Decides a knapsack of few choices and any weights: it lists the sums of each half of the items,
 * and walks one list up and the other down (Horowitz and Sahni).
 */
final class MeetInTheMiddle {
  /** What making and sorting one sum costs, in word operations, if it has a word or two. */
  private static final int WORK_OF_SUM = 200;

  /** A sum of one half, and its counts as the digits of a number whose radices are the caps + 1. */
  private record Sum(BigInteger value, int choice) implements Comparable<Sum> {
    @Override
    public int compareTo(Sum other) {
      return value.compareTo(other.value);
    }
  }

  private final List<Item> items;
  private final List<Integer> members = new ArrayList<>();
  private double choices = 1;

  private MeetInTheMiddle(List<Item> items) {
    this.items = items;
  }

  static double work(Knapsack knapsack) {
    MeetInTheMiddle[] halves = halves(knapsack);
    double words = knapsack.total().bitLength() / (double) Long.SIZE;
    return (halves[0].choices + halves[1].choices) * (WORK_OF_SUM + 16 * words);
  }

  static Packing pack(Knapsack knapsack) {
    MeetInTheMiddle[] halves = halves(knapsack);
    List<Sum> rising = halves[0].sums();
    List<Sum> falling = halves[1].sums();
    BigInteger down = knapsack.target();
    BigInteger up = knapsack.complement().target();
    int low = 0;
    int high = falling.size() - 1;
    while (low < rising.size() && high >= 0) {
      BigInteger excess =
          rising.get(low).value().add(falling.get(high).value()).subtract(knapsack.target());
      if (excess.signum() == 0) {
        BigInteger[] counts = new BigInteger[knapsack.size()];
        halves[0].decode(rising.get(low), counts);
        halves[1].decode(falling.get(high), counts);
        return new Packing.Hit(Arrays.asList(counts));
      } else if (excess.signum() < 0) {
        down = down.min(excess.negate());
        low++;
      } else {
        up = up.min(excess);
        high--;
      }
    }
    return new Packing.Miss(down, up);
  }

  private static MeetInTheMiddle[] halves(Knapsack knapsack) {
    MeetInTheMiddle[] halves = {
      new MeetInTheMiddle(knapsack.items()), new MeetInTheMiddle(knapsack.items())
    };
    for (int item = 0; item < knapsack.size(); item++) {
      MeetInTheMiddle smaller = halves[halves[0].choices <= halves[1].choices ? 0 : 1];
      smaller.members.add(item);
      smaller.choices *= knapsack.items().get(item).cap().doubleValue() + 1;
    }
    return halves;
  }

  private List<Sum> sums() {
    List<Sum> sums = new ArrayList<>(List.of(new Sum(ZERO, 0)));
    for (int member : members) {
      Item item = items.get(member);
      int place = sums.size();
      for (int index = 0; index < place * item.cap().intValueExact(); index++) {
        Sum fewer = sums.get(index);
        sums.add(new Sum(fewer.value().add(item.weight()), fewer.choice() + place));
      }
      // The list is now a few sorted runs, which the sort merges in linear time.
      sums.sort(null);
    }
    return sums;
  }

  private void decode(Sum sum, BigInteger[] counts) {
    int digits = sum.choice();
    for (int member : members) {
      int radix = items.get(member).cap().intValueExact() + 1;
      counts[member] = BigInteger.valueOf(digits % radix);
      digits /= radix;
    }
  }
}
