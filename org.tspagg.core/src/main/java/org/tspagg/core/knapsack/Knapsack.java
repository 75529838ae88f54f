package org.tspagg.core.knapsack;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Items of strictly ascending weight, and a target between 0 and their total. */
record Knapsack(List<Item> items, BigInteger target) {
  int size() {
    return items.size();
  }

  List<BigInteger> weights() {
    List<BigInteger> weights = new ArrayList<>();
    for (Item item : items) {
      weights.add(item.weight());
    }
    return weights;
  }

  BigInteger total() {
    BigInteger total = ZERO;
    for (Item item : items) {
      total = total.add(item.total());
    }
    return total;
  }

  BigInteger weigh(List<BigInteger> counts) {
    BigInteger sum = ZERO;
    for (int item = 0; item < size(); item++) {
      sum = sum.add(items.get(item).weight().multiply(counts.get(item)));
    }
    return sum;
  }

  boolean allows(List<BigInteger> counts) {
    for (int item = 0; item < size(); item++) {
      BigInteger count = counts.get(item);
      if (count.signum() < 0 || count.compareTo(items.get(item).cap()) > 0) {
        return false;
      }
    }
    return true;
  }

  /** Heaviest first, as many as fit. It falls short by less than the largest weight. */
  List<BigInteger> greedy() {
    BigInteger[] counts = new BigInteger[size()];
    BigInteger left = target;
    for (int index = size() - 1; index >= 0; index--) {
      Item item = items.get(index);
      counts[index] = left.divide(item.weight()).min(item.cap());
      left = left.subtract(counts[index].multiply(item.weight()));
    }
    return Arrays.asList(counts);
  }

  /** The same question, asked of what is left out. */
  Knapsack complement() {
    return new Knapsack(items, total().subtract(target));
  }
}
