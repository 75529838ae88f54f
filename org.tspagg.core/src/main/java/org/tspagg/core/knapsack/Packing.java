package org.tspagg.core.knapsack;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whether a sum can hit its target exactly. */
public sealed interface Packing {
  /** It does, with these values. */
  record Hit(List<BigInteger> values) implements Packing {}

  /** It cannot. The distances are to the nearest sums on each side; null if not found in time. */
  record Miss(@Nullable BigInteger down, @Nullable BigInteger up) implements Packing {
    public boolean isComplete() {
      return down != null && up != null;
    }
  }

  /** No method was within the limits. */
  record Unknown() implements Packing {}
}
