package org.tspagg.core.frobenius;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The round robin for entries of any size: twice round each cycle of residues. */
final class WideRoundRobin implements RoundRobin {
  private final @Nullable BigInteger[] least;

  WideRoundRobin(int modulus) {
    least = new BigInteger[modulus];
    least[0] = BigInteger.ZERO;
  }

  @Override
  public void add(BigInteger coefficient) {
    BigInteger modulus = BigInteger.valueOf(least.length);
    int stride = coefficient.mod(modulus).intValue();
    int cycles = coefficient.gcd(modulus).intValue();
    for (int cycle = 0; cycle < cycles; cycle++) {
      int residue = cycle;
      for (int step = 2 * (least.length / cycles); step > 0; step--) {
        BigInteger from = least[residue];
        residue = (residue + stride) % least.length;
        if (from != null) {
          BigInteger known = least[residue];
          BigInteger sum = from.add(coefficient);
          least[residue] = known == null ? sum : known.min(sum);
        }
      }
    }
  }

  @Override
  public @Nullable BigInteger least(int residue) {
    return least[residue];
  }

  @Override
  public BigInteger greatest() {
    BigInteger greatest = BigInteger.ZERO;
    for (BigInteger entry : least) {
      greatest = entry == null ? greatest : greatest.max(entry);
    }
    return greatest;
  }
}
