package org.tspagg.solver.tour.heuristic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.LinearForm;

/** A row that may be broken at a price. Doubles only steer: the incumbent checks exactly. */
final class SoftRow {
  private static final double WEIGHT_RANGE = 1e3;
  private static final double HEAVIEST = 1e9;

  final int[] variables;
  final double[] coefficients;
  final double lower;
  final double upper;

  /** Whether it reads the order of stops, which is dear to work out. */
  boolean ordered;

  /** A reward for slack, so that a tour under a length budget stays short and makes room. */
  double lean;

  /** How far off it may stay during annealing, since a {@link Rebalancer} mends the rest. */
  double tolerance;

  double activity;
  double committed;
  boolean touched;
  private double weight = 1;
  private double firstWeight = 1;

  SoftRow(LinearForm form, Bounds allowed) {
    variables = IntStream.range(0, form.size()).map(form::variable).toArray();
    coefficients =
        IntStream.range(0, form.size())
            .mapToDouble(t -> form.coefficient(t).doubleValue())
            .toArray();
    lower = end(allowed.lower(), Double.NEGATIVE_INFINITY);
    upper = end(allowed.upper(), Double.POSITIVE_INFINITY);
  }

  static double end(@Nullable BigInteger end, double otherwise) {
    return end == null ? otherwise : end.doubleValue();
  }

  double coefficientOf(int variable) {
    int term = Arrays.binarySearch(variables, variable);
    return term < 0 ? 0 : coefficients[term];
  }

  /** By about how much a small move changes it, given the same of each variable. */
  double typicalChange(IntToDoubleFunction stride) {
    return IntStream.range(0, variables.length)
        .mapToDouble(term -> Math.abs(coefficients[term]) * stride.applyAsDouble(variables[term]))
        .average()
        .orElse(1);
  }

  double excess(double value) {
    return value < lower ? lower - value : value > upper ? value - upper : 0;
  }

  boolean isBroken() {
    return excess(activity) > 0;
  }

  boolean isFarOff() {
    return excess(activity) > tolerance;
  }

  double priceChange() {
    return weight * (excess(activity) - excess(committed) + lean * (activity - committed));
  }

  /** The most that any move could save here. */
  double committedPrice() {
    return weight * excess(committed);
  }

  void startAt(double startingWeight) {
    firstWeight = startingWeight;
    weight = startingWeight;
  }

  void resetWeight() {
    weight = Math.min(weight, firstWeight);
  }

  void reweigh(double factor) {
    weight =
        Math.max(firstWeight / WEIGHT_RANGE, Math.min(firstWeight * HEAVIEST, weight * factor));
  }
}
