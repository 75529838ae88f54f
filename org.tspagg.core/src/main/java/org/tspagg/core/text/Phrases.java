package org.tspagg.core.text;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Users' text and figures as messages show them: short, and on one line. */
public final class Phrases {
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_LIST = 8;

  private Phrases() {}

  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + oneLine(shown) + "'";
  }

  /** The first few, quoted. */
  public static String list(List<String> texts) {
    String shown =
        texts.stream().limit(LONGEST_LIST).map(Phrases::quote).collect(Collectors.joining(", "));
    int hidden = texts.size() - LONGEST_LIST;
    return hidden > 0 ? shown + " and " + count(hidden) + " more" : shown;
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
