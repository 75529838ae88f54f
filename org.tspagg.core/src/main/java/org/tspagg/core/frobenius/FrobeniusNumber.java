package org.tspagg.core.frobenius;

import java.math.BigInteger;
import org.tspagg.core.text.Phrases;

/** What is known of the largest integer that is no sum of some positive coefficients. */
public sealed interface FrobeniusNumber {
  /** How it was found, in whole sentences. */
  String how();

  /**
   * The number itself: -1 if every number from 0 up is a sum.
   *
   * @param reduced whether the rule was applied to fewer or smaller coefficients than those given
   */
  record Exact(BigInteger value, Rule rule, boolean reduced) implements FrobeniusNumber {
    @Override
    public String how() {
      return "Found by "
          + rule.description()
          + (reduced ? ", after removing needless coefficients and shared factors." : ".");
    }
  }

  /** The number lies between two bounds, ends included. */
  record Between(Bound lower, Bound upper) implements FrobeniusNumber {
    @Override
    public String how() {
      return "The exact number is past the limits of time or memory. The lower bound is from "
          + lower.rule().description()
          + "; the upper bound is from "
          + upper.rule().description()
          + ".";
    }
  }

  /** There is no largest, since the coefficients share a factor. */
  record Infinite(BigInteger gcd) implements FrobeniusNumber {
    @Override
    public String how() {
      return "Every sum is a multiple of "
          + Phrases.number(gcd)
          + ", so there is no largest number that cannot be made.";
    }
  }

  /** One end of {@link Between}. */
  record Bound(BigInteger value, Rule rule) {}
}
