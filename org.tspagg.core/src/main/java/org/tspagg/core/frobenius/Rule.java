package org.tspagg.core.frobenius;

/** What gave a Frobenius number, or a bound on one. */
public enum Rule {
  UNIT("unit", "a coefficient of 1, which makes every number from 0 up"),
  TWO_COEFFICIENTS("two-coefficients", "Sylvester's formula for two coefficients, ab - a - b"),
  DIVIDES_SUM(
      "divides-sum",
      "the formula for three coefficients of which one divides the sum of the others"),
  OFFSETS("offsets", "the formula for a, a+1, a+2 and one of a+4, a+5 or a+6"),
  THREE_COEFFICIENTS("three-coefficients", "Rodseth's continued fraction for three coefficients"),
  RESIDUE_TABLE("residue-table", "the table of residues modulo the smallest coefficient"),
  COPRIME_PAIR("coprime-pair", "the best coprime pair"),
  BEST_TRIPLE("best-triple", "the best triple of small coefficients"),
  GCD_CHAIN("gcd-chain", "Brauer's chain of greatest common divisors"),
  ERDOS_GRAHAM("erdos-graham", "the bound of Erdos and Graham"),
  COUNTING("counting", "counting the sums needed to reach every residue"),
  VOLUME("volume", "the volume of the simplex of sums");

  private final String id;
  private final String description;

  Rule(String id, String description) {
    this.id = id;
    this.description = description;
  }

  /** The name in JSON. */
  public String id() {
    return id;
  }

  /** A noun phrase. */
  public String description() {
    return description;
  }
}
