package org.tspagg.dsl.lowering;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.tspagg.core.model.LinearForm;
import org.tspagg.dsl.lowering.Meter.Stock;

/** A linear expression being added up, with fractions still allowed. */
final class Terms {
  private final Meter meter;
  private final Map<Integer, Rational> coefficients = new HashMap<>();
  private Rational constant = Rational.ZERO;

  Terms(Meter meter) {
    this.meter = meter;
  }

  void add(Rational value) {
    constant = meter.add(constant, value);
  }

  void add(int variable, Rational coefficient) {
    Rational earlier = coefficients.put(variable, coefficient);
    if (earlier != null) {
      coefficients.put(variable, meter.add(earlier, coefficient));
    }
  }

  Rational constant() {
    return constant;
  }

  /** The least factor that makes every coefficient and the constant whole. */
  Rational commonDenominator() {
    Rational common = Rational.of(constant.denominator());
    for (Rational coefficient : coefficients.values()) {
      if (!coefficient.isWhole()) {
        BigInteger lacking = meter.multiply(common, coefficient).denominator();
        common = meter.multiply(common, Rational.of(lacking));
      }
    }
    return common;
  }

  /** The scale must be a multiple of the common denominator. */
  LinearForm form(Rational scale) {
    meter.take(Stock.TERMS, coefficients.size());
    LinearForm.Builder form = LinearForm.builder();
    for (Map.Entry<Integer, Rational> term : coefficients.entrySet()) {
      form.add(term.getKey(), meter.multiply(term.getValue(), scale).numerator());
    }
    return form.build();
  }
}
