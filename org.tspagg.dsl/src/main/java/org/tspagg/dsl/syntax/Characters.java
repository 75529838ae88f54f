package org.tspagg.dsl.syntax;

/** Folds a text to the few characters that the grammar knows, keeping every offset. */
final class Characters {
  private static final String PASTED = "−–—‐‑‒×·⋅∙∗•÷∕⁄“”„⩽≦⩾≧∶";
  private static final String MEANT = "------******///\"\"\"≤≤≥≥:";
  private static final String RELATIONS = "≤≥≠";
  private static final int ZERO_WIDTH_NON_JOINER = 0x200C;
  private static final int ZERO_WIDTH_JOINER = 0x200D;

  private Characters() {}

  static char[] fold(String text) {
    char[] folded = text.toCharArray();
    for (int at = 0; at < folded.length; at++) {
      if (folded[at] > '~' || isOddBlank(folded[at])) {
        int character = text.codePointAt(at);
        folded[at] = fold(character, at > 0 && continuesName(folded[at - 1]));
        if (Character.isSupplementaryCodePoint(character)) {
          folded[at + 1] = folded[at];
          at++;
        }
      }
    }
    return folded;
  }

  private static char fold(int character, boolean inName) {
    if (Character.isLetter(character) || (inName && isNamePart(character))) {
      return '_';
    }
    if (isOddBlank(character)
        || Character.isSpaceChar(character)
        || Character.getType(character) == Character.FORMAT) {
      return ' ';
    }
    if (character >= '！' && character <= '～' && !Character.isDigit(character)) {
      // The full-width signs of East Asian keyboards.
      return (char) (character - '！' + '!');
    }
    int pasted = PASTED.indexOf(character);
    if (pasted >= 0) {
      return MEANT.charAt(pasted);
    }
    return RELATIONS.indexOf(character) >= 0 ? (char) character : '?';
  }

  /** A page break, a word processor's line break, or the mark with which DOS ends a file. */
  private static boolean isOddBlank(int character) {
    return character == '\f' || character == 0x0B || character == 0x1A;
  }

  private static boolean continuesName(char folded) {
    return folded == '_' || Character.isLetterOrDigit(folded);
  }

  /** Accents, digits of other scripts, subscripts, and the joiners of Persian and Indic words. */
  private static boolean isNamePart(int character) {
    int type = Character.getType(character);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.DECIMAL_DIGIT_NUMBER
        || (character >= '₀' && character <= '₉')
        || character == ZERO_WIDTH_NON_JOINER
        || character == ZERO_WIDTH_JOINER;
  }
}
