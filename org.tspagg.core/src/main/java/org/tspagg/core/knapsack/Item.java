package org.tspagg.core.knapsack;

import java.math.BigInteger;

/** A positive weight that may be taken from 0 to {@code cap} times. */
record Item(BigInteger weight, BigInteger cap) {
  BigInteger total() {
    return weight.multiply(cap);
  }
}
