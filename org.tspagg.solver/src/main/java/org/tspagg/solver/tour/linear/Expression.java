package org.tspagg.solver.tour.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** An immutable linear expression over legs and over the columns that are not legs. */
public final class Expression {
  private final LegForm[] forms;
  private final double[] factors;
  private final int[] columns;
  private final double[] coefficients;

  private Expression(Builder builder) {
    this.forms = builder.forms.toArray(new LegForm[0]);
    this.factors = Arrays.copyOf(builder.factors, forms.length);
    this.columns = Arrays.copyOf(builder.columns, builder.terms);
    this.coefficients = Arrays.copyOf(builder.coefficients, builder.terms);
  }

  public static Builder builder() {
    return new Builder();
  }

  public List<LegForm> forms() {
    return Arrays.asList(forms);
  }

  /** No coefficient is the sum of more parts than this. */
  public int partCount() {
    return forms.length + columns.length;
  }

  public void addLegsTo(SparseSum sum, Legs legs, double weight) {
    for (int form = 0; form < forms.length; form++) {
      forms[form].addTo(sum, legs, weight * factors[form]);
    }
  }

  public void addColumnsTo(SparseSum sum, double weight) {
    for (int term = 0; term < columns.length; term++) {
      sum.add(columns[term], weight * coefficients[term]);
    }
  }

  public void underestimate(Potentials potentials, double weight) {
    for (int form = 0; form < forms.length; form++) {
      forms[form].underestimate(potentials, weight * factors[form]);
    }
  }

  /** The value, given the value of each form and of each column. */
  public double valueAt(ToDoubleFunction<LegForm> formValue, double[] columnValues) {
    double value = 0;
    for (int form = 0; form < forms.length; form++) {
      value += factors[form] * formValue.applyAsDouble(forms[form]);
    }
    for (int term = 0; term < columns.length; term++) {
      value += coefficients[term] * columnValues[columns[term]];
    }
    return value;
  }

  long fingerprint() {
    long sum = 0;
    for (int form = 0; form < forms.length; form++) {
      sum += Fingerprints.of(forms[form].fingerprint(), factors[form]);
    }
    for (int term = 0; term < columns.length; term++) {
      sum += 3 * Fingerprints.of(columns[term], coefficients[term]);
    }
    return sum;
  }

  /** Collects parts in any order; a column may come more than once. */
  public static final class Builder {
    private final List<LegForm> forms = new ArrayList<>();
    private double[] factors = new double[4];
    private int[] columns = new int[4];
    private double[] coefficients = new double[4];
    private int terms;

    private Builder() {}

    public Builder add(LegForm form, double factor) {
      if (forms.size() == factors.length) {
        factors = Arrays.copyOf(factors, 2 * factors.length);
      }
      factors[forms.size()] = factor;
      forms.add(form);
      return this;
    }

    public Builder add(int column, double coefficient) {
      if (terms == columns.length) {
        columns = Arrays.copyOf(columns, 2 * terms);
        coefficients = Arrays.copyOf(coefficients, 2 * terms);
      }
      columns[terms] = column;
      coefficients[terms++] = coefficient;
      return this;
    }

    public Expression build() {
      return new Expression(this);
    }

    public Constraint atLeast(double lower) {
      return within(lower, Double.POSITIVE_INFINITY);
    }

    public Constraint atMost(double upper) {
      return within(Double.NEGATIVE_INFINITY, upper);
    }

    public Constraint within(double lower, double upper) {
      return new Constraint(build(), lower, upper);
    }
  }
}
