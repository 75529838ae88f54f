package org.tspagg.core.aggregation;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.tspagg.core.model.LinearForm;

/** The numbers p > 0 for which an equation's residual is never a negative multiple of p. */
final class SafeModuli {
  /** Up to this many steps, the heights above the floor are tabled, which finds every gap. */
  private static final long TABLE_STEPS = 200_000;

  private final BigInteger depth;
  private final BigInteger leastStep;
  private final boolean @Nullable [] reachable;

  private SafeModuli(BigInteger depth, BigInteger leastStep, boolean @Nullable [] reachable) {
    this.depth = depth;
    this.leastStep = leastStep;
    this.reachable = reachable;
  }

  static SafeModuli of(Equation equation) {
    BigInteger depth = equation.depth().max(ZERO);
    LinearForm form = equation.form();
    BigInteger leastStep = depth.add(ONE);
    for (int term = 0; term < form.size(); term++) {
      leastStep = leastStep.min(form.coefficient(term).abs());
    }
    boolean small = depth.compareTo(BigInteger.valueOf(TABLE_STEPS / (form.size() + 1))) <= 0;
    return new SafeModuli(depth, leastStep, small ? heights(equation, depth.intValue()) : null);
  }

  BigInteger leastCoprimeTo(BigInteger other) {
    return leastCoprimeTo(other, ONE);
  }

  BigInteger leastCoprimeTo(BigInteger other, BigInteger from) {
    BigInteger modulus = reachable == null ? depth.subtract(leastStep).add(ONE).max(from) : from;
    while (!isSafe(modulus) || !other.gcd(modulus).equals(ONE)) {
      modulus = modulus.add(ONE);
    }
    return modulus;
  }

  private boolean isSafe(BigInteger modulus) {
    if (reachable == null) {
      // Under the least step, the floor itself is the only height.
      return depth.mod(modulus).signum() != 0;
    }
    int step = modulus.intValueExact();
    for (int height = reachable.length - step; height >= 0; height -= step) {
      if (reachable[height]) {
        return false;
      }
    }
    return true;
  }

  /** Which heights under {@code depth} the residual can have above its floor. */
  private static boolean[] heights(Equation equation, int depth) {
    boolean[] reachable = new boolean[depth];
    if (depth > 0) {
      reachable[0] = true;
    }
    BigInteger cap = BigInteger.valueOf(depth);
    int[] copies = new int[depth];
    for (int term = 0; term < equation.form().size(); term++) {
      int step = equation.form().coefficient(term).abs().min(cap).intValue();
      BigInteger width = equation.domain().get(equation.form().variable(term)).width();
      int most = width == null ? depth : width.min(cap).intValue();
      for (int height = 0; height < depth; height++) {
        copies[height] = 0;
        int below = height - step;
        if (!reachable[height] && below >= 0 && reachable[below] && copies[below] < most) {
          reachable[height] = true;
          copies[height] = copies[below] + 1;
        }
      }
    }
    return reachable;
  }
}
