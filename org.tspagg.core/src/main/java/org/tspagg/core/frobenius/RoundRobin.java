package org.tspagg.core.frobenius;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The entries of a residue table, updated by Böcker and Lipták's round robin. */
sealed interface RoundRobin permits NarrowRoundRobin, WideRoundRobin {
  /** Lets sums use one more coefficient, which is no multiple of the modulus. */
  void add(BigInteger coefficient);

  /** Null while no sum has this residue. */
  @Nullable BigInteger least(int residue);

  /** The largest entry, once every residue has one. */
  BigInteger greatest();
}
