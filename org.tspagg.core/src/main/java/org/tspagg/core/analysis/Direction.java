package org.tspagg.core.analysis;

import java.math.BigInteger;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.Division;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Row;

/**
 * A row in lowest terms: {@code form} lies in {@code allowed}. Rows that are multiples of each
 * other get the same form, with gcd 1 and a positive first coefficient.
 */
public record Direction(LinearForm form, Bounds allowed) {
  public static Direction of(Row row) {
    if (row.form().size() == 0) {
      return new Direction(row.form(), row.allowed());
    }
    BigInteger gcd = row.form().gcd();
    boolean negated = row.form().coefficient(0).signum() < 0;
    Bounds allowed = negated ? row.allowed().times(BigInteger.ONE.negate()) : row.allowed();
    BigInteger divisor = negated ? gcd.negate() : gcd;
    return new Direction(
        divisor.equals(BigInteger.ONE) ? row.form() : row.form().dividedBy(divisor),
        new Bounds(
            allowed.lower() == null ? null : Division.ceiling(allowed.lower(), gcd),
            allowed.upper() == null ? null : Division.floor(allowed.upper(), gcd)));
  }
}
