package org.tspagg.dsl.text;

import java.text.Normalizer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the word that was probably meant. */
public final class Spelling {
  private static final int LONGEST_WORD = 60;
  private static final int LETTERS_PER_SLIP = 3;
  private static final int MOST_SLIPS = 2;

  private Spelling() {}

  /** The first candidate with the fewest slips, if those are few for a word so long. */
  public static @Nullable String closest(String word, Iterable<String> candidates) {
    if (word.length() > LONGEST_WORD) {
      return null;
    }
    String typed = plain(word);
    String best = null;
    int fewest = Math.min(MOST_SLIPS, typed.length() / LETTERS_PER_SLIP) + 1;
    for (String candidate : candidates) {
      String known = candidate.length() > 2 * LONGEST_WORD ? candidate : plain(candidate);
      if (Math.abs(known.length() - typed.length()) < fewest && !candidate.equals(word)) {
        int slips = slips(typed, known);
        if (slips < fewest) {
          fewest = slips;
          best = candidate;
        }
      }
    }
    return best;
  }

  /** Without case, and with the italics, subscripts and ligatures of pasted formulas undone. */
  private static String plain(String word) {
    return Normalizer.normalize(word, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
  }

  /** Letters added, dropped, changed or swapped: the optimal string alignment distance. */
  private static int slips(String a, String b) {
    int[][] distance = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          distance[i][j] = i + j;
          continue;
        }
        int changed = distance[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        distance[i][j] = Math.min(changed, Math.min(distance[i - 1][j], distance[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          distance[i][j] = Math.min(distance[i][j], distance[i - 2][j - 2] + 1);
        }
      }
    }
    return distance[a.length()][b.length()];
  }
}
