package org.tspagg.core.text;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Users' text, numbers and lists as messages show them: short, and on one line. */
public final class Phrases {
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_NUMBER = 40;
  private static final int DIGITS_AT_EACH_END = 10;
  private static final int LONGEST_LIST = 10;
  private static final int ITEMS_OF_LONG_LIST = 6;

  private Phrases() {}

  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + oneLine(shown) + "'";
  }

  public static String quotes(List<String> texts) {
    return list(texts, Phrases::quote);
  }

  /** {@code 42}, or {@code 1234567890...0987654321 (100 digits)}. */
  public static String number(BigInteger number) {
    String digits = number.abs().toString();
    if (digits.length() <= LONGEST_NUMBER) {
      return number.toString();
    }
    return (number.signum() < 0 ? "-" : "")
        + digits.substring(0, DIGITS_AT_EACH_END)
        + "..."
        + digits.substring(digits.length() - DIGITS_AT_EACH_END)
        + " ("
        + digits.length()
        + " digits)";
  }

  public static String numbers(List<BigInteger> numbers) {
    return list(numbers, Phrases::number);
  }

  /** {@code a, b and c}, or {@code a, b, c, d, e, f and 94 more}. */
  public static String list(List<String> items) {
    return list(items, Function.identity());
  }

  public static <T> String list(List<T> items, Function<T, String> words) {
    int shown = items.size() > LONGEST_LIST ? ITEMS_OF_LONG_LIST : items.size();
    StringBuilder text = new StringBuilder();
    for (int item = 0; item < shown; item++) {
      text.append(item == 0 ? "" : item == items.size() - 1 ? " and " : ", ");
      text.append(words.apply(items.get(item)));
    }
    if (shown < items.size()) {
      text.append(" and ").append(count(items.size() - shown)).append(" more");
    }
    return text.toString();
  }

  public static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  public static String pastLimit(String things, long limit) {
    return "there are more " + things + " than the limit of " + count(limit);
  }

  /** With a space for each line break and control character. */
  public static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
  }
}
