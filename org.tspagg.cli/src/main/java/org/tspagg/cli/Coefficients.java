package org.tspagg.cli;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import org.tspagg.core.input.InputException;
import org.tspagg.core.input.Limits;
import org.tspagg.core.input.Place;

/** Reads the arguments of `dio frobenius`, which may be a list pasted with its commas. */
final class Coefficients {
  private static final Pattern INTEGER = Pattern.compile("[-+]?\\d+");
  private static final Pattern GROUPED_DIGITS = Pattern.compile("\\d{1,3}(,\\d{3})++,?");

  private Coefficients() {}

  /** The positive coefficients. A 0 adds nothing to any sum, and is dropped. */
  static List<BigInteger> parse(List<String> arguments) throws InputException {
    List<BigInteger> coefficients = new ArrayList<>();
    for (String argument : arguments) {
      if (GROUPED_DIGITS.matcher(argument).matches()) {
        throw problem(
            "'"
                + argument
                + "' could be one number or several; write numbers without commas inside them, and put spaces between them");
      }
      for (StringTokenizer words = new StringTokenizer(argument, ", \t\r\n");
          words.hasMoreTokens(); ) {
        coefficients.add(number(words.nextToken()));
      }
    }
    coefficients.removeIf(coefficient -> coefficient.signum() == 0);
    if (coefficients.isEmpty()) {
      throw problem("a Frobenius number needs a coefficient above 0");
    }
    return coefficients;
  }

  private static BigInteger number(String word) throws InputException {
    if (word.length() > Limits.DIGITS) {
      throw problem("a coefficient may have at most " + Limits.DIGITS + " digits");
    }
    if (!INTEGER.matcher(word).matches()) {
      throw problem("'" + word + "' is not a whole number");
    }
    BigInteger number = new BigInteger(word);
    if (number.signum() < 0) {
      throw problem(
          word
              + " is negative. Frobenius numbers are for positive coefficients: with both signs,"
              + " every multiple of their gcd can be made");
    }
    return number;
  }

  private static InputException problem(String cause) {
    return new InputException(Place.NOWHERE, cause);
  }
}
