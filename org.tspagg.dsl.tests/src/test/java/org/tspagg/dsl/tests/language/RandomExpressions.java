package org.tspagg.dsl.tests.language;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;

/** Writes expressions over {@link #DECLARATIONS}, each with its value worked out independently. */
final class RandomExpressions {
  static final String DECLARATIONS =
      """
      param n = 3;
      param w = [2, -1, 1.5];
      param A = [[1, 0, -2], [3, 1, 1], [0, 2, 1]];
      var x in -1..2;
      var y, b[1..n] in 0..1;
      """;

  private static final int[] HALVES_OF_W = {4, -2, 3};
  private static final int[][] A = {{1, 0, -2}, {3, 1, 1}, {0, 2, 1}};
  private static final List<String> SIGNS = List.of("=", "==", "<=", "≤", ">=", "≥", "<", ">");

  private final Random random;
  private final List<String> indices = new ArrayList<>();

  /** The values of variables and indices are given by name. */
  record Term(String text, Function<Map<String, Integer>, Fraction> value) {
    Fraction at(Map<String, Integer> names) {
      return value.apply(names);
    }

    int wholeAt(Map<String, Integer> names) {
      return at(names).top().intValueExact();
    }
  }

  record Claim(String text, Predicate<Map<String, Integer>> holds) {}

  RandomExpressions(Random random) {
    this.random = random;
  }

  /** A whole statement: one comparison, or a family of them. */
  Claim constraint(String name) {
    if (random.nextBoolean()) {
      Claim body = comparison(true);
      return new Claim("constraint " + name + ": " + body.text() + ";", body.holds());
    }
    Loop loop = open();
    Claim body = comparison(true);
    indices.remove(loop.index());
    return new Claim(
        "constraint " + name + "[" + loop.text() + "]: " + body.text() + ";",
        names -> loop.runs(names).stream().allMatch(body.holds()));
  }

  Term addition(boolean linear, int depth) {
    Term total = product(linear, depth);
    for (int more = random.nextInt(3); more > 0; more--) {
      Term left = total;
      Term right = product(linear && random.nextInt(4) > 0, depth);
      boolean minus = random.nextBoolean();
      total =
          new Term(
              left.text() + (minus ? pick(" - ", " − ", "-") : " + ") + right.text(),
              names -> left.at(names).plus(minus ? right.at(names).negate() : right.at(names)));
    }
    return total;
  }

  private Claim comparison(boolean linear) {
    Term left = linear ? addition(true, 2) : index();
    Term right = linear ? addition(random.nextBoolean(), 1) : index();
    String sign = !linear && random.nextBoolean() ? "!=" : SIGNS.get(random.nextInt(SIGNS.size()));
    return new Claim(
        left.text() + " " + sign + " " + right.text(),
        names -> holds(sign, left.at(names).compareTo(right.at(names))));
  }

  private static boolean holds(String sign, int order) {
    return switch (sign) {
      case "<" -> order < 0;
      case ">" -> order > 0;
      case "<=", "≤" -> order <= 0;
      case ">=", "≥" -> order >= 0;
      case "!=" -> order != 0;
      default -> order == 0;
    };
  }

  private Term product(boolean linear, int depth) {
    if (random.nextInt(8) == 0) {
      Term inner = product(linear, depth);
      return new Term("-" + inner.text(), names -> inner.at(names).negate());
    }
    if (depth > 0 && random.nextInt(5) == 0) {
      Loop loop = open();
      Term body = product(linear, depth - 1);
      indices.remove(loop.index());
      return new Term(
          "sum(" + loop.text() + ") " + body.text(),
          names ->
              loop.runs(names).stream().map(body::at).reduce(Fraction.of(0, 1), Fraction::plus));
    }
    Term subject = factor(linear, depth);
    Term scale = factor(false, 0);
    int divisor = random.nextInt(1, 5);
    Function<Map<String, Integer>, Fraction> scaled =
        names -> scale.at(names).times(subject.at(names));
    return switch (random.nextInt(5)) {
      case 0 -> new Term(scale.text() + (linear ? " " : "*") + subject.text(), scaled);
      case 1 -> new Term(subject.text() + pick(" * ", "×", " · ") + scale.text(), scaled);
      case 2 ->
          new Term(
              subject.text() + " / " + divisor,
              names -> subject.at(names).times(Fraction.of(1, divisor)));
      default -> subject;
    };
  }

  private Term factor(boolean linear, int depth) {
    if (depth > 0 && random.nextInt(5) == 0) {
      Term inner = addition(linear, depth - 1);
      return new Term("(" + inner.text() + ")", inner.value());
    }
    Term i = index();
    if (linear) {
      return random.nextBoolean()
          ? named(pick("x", "y"))
          : new Term(
              "b[" + i.text() + "]",
              names -> Fraction.of(names.get("b[" + i.wholeAt(names) + "]"), 1));
    }
    Term j = index();
    int tenths = random.nextInt(30);
    return switch (random.nextInt(6)) {
      case 0 ->
          new Term(BigDecimal.valueOf(tenths, 1).toString(), names -> Fraction.of(tenths, 10));
      case 1 ->
          new Term(
              "w[" + i.text() + "]", names -> Fraction.of(HALVES_OF_W[i.wholeAt(names) - 1], 2));
      case 2 ->
          new Term(
              "A[" + i.text() + ", " + j.text() + "]",
              names -> Fraction.of(A[i.wholeAt(names) - 1][j.wholeAt(names) - 1], 1));
      case 3 -> new Term("2^" + i.text(), names -> Fraction.of(1L << i.wholeAt(names), 1));
      default -> i;
    };
  }

  /** Always 1, 2 or 3. */
  private Term index() {
    if (indices.isEmpty() || random.nextInt(4) == 0) {
      int value = random.nextInt(1, 4);
      return new Term(value == 3 ? pick("3", "n") : "" + value, names -> Fraction.of(value, 1));
    }
    String index = indices.get(random.nextInt(indices.size()));
    return random.nextInt(4) > 0
        ? named(index)
        : new Term(
            "((" + index + " - 2) % n + 1)",
            names -> Fraction.of(Math.floorMod(names.get(index) - 2, 3) + 1, 1));
  }

  private static Term named(String name) {
    return new Term(name, names -> Fraction.of(names.get(name), 1));
  }

  private Loop open() {
    Term first = random.nextBoolean() ? new Term("1", names -> Fraction.of(1, 1)) : index();
    String index = "i" + indices.size();
    indices.add(index);
    return new Loop(index, first, random.nextBoolean() ? new Claim("", names -> true) : filter());
  }

  private Claim filter() {
    Claim a = comparison(false);
    Claim b = comparison(false);
    Claim c = comparison(false);
    return switch (random.nextInt(3)) {
      case 0 ->
          new Claim(
              " where " + a.text() + " or not " + b.text() + " and " + c.text(),
              a.holds().or(b.holds().negate().and(c.holds())));
      case 1 ->
          new Claim(
              " where (" + a.text() + " or " + b.text() + ") and " + c.text(),
              a.holds().or(b.holds()).and(c.holds()));
      default -> new Claim(" where " + a.text(), a.holds());
    };
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private record Loop(String index, Term first, Claim filter) {
    String text() {
      return index + " in " + first.text() + "..n" + filter.text();
    }

    List<Map<String, Integer>> runs(Map<String, Integer> outer) {
      List<Map<String, Integer>> runs = new ArrayList<>();
      for (int value = first.wholeAt(outer); value <= 3; value++) {
        Map<String, Integer> names = new HashMap<>(outer);
        names.put(index, value);
        if (filter.holds().test(names)) {
          runs.add(names);
        }
      }
      return runs;
    }
  }
}
