package org.tspagg.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.math.BigInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrobeniusCommandTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          6 9 20 | 0 | 43 | The best coprime pair, 9 and 20, gives the upper bound 151.
          6, 9, 20 | 0 | 43 | three coefficients
          6,9,20 | 0 | 43 | three coefficients
          0 3 5 | 0 | 7 | two coefficients
          1 5 | 0 | -1 | a coefficient of 1
          4 6 | 1 | none | multiple of 2
          7 | 1 | none | multiple of 7
          """)
  void answersOnTheFirstLine(String arguments, int code, String answer, String how) {
    DioRun run = frobenius(arguments);
    assertThat(run.code()).isEqualTo(code);
    assertThat(run.out().lines().findFirst()).contains(answer);
    assertThat(run.out()).contains(how);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3 -5 | -5 is negative
          -3 5 | -3 is negative
          3 -500000000000000000000000 | is negative
          0 0 | above 0
          2.5 3 | is not a whole number
          1,000 3 | one number or several
          --json | COEFFICIENT
          """)
  void refusesBadInput(String arguments, String cause) {
    DioRun run = frobenius(arguments);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(cause);
  }

  @Test
  void jsonKeepsEveryDigit() {
    BigInteger a = BigInteger.TEN.pow(99);
    BigInteger b = a.add(BigInteger.ONE);
    JsonObject json = frobenius(a + " " + b + " --json").json();
    assertThat(json.get("frobenius").getAsString())
        .isEqualTo(a.multiply(b).subtract(a).subtract(b).toString());
    assertThat(json.get("rule").getAsString()).isEqualTo("two-coefficients");
  }

  @Test
  void pastTheLimitsComeLabelledBounds() {
    String coefficients = "1000000000039 1200000000053 1500000000047 1900000000009";
    DioRun run = frobenius(coefficients);
    assertThat(run.code()).isEqualTo(3);
    JsonObject json = frobenius(coefficients + " --json").json();
    assertThat(json.has("frobenius")).isFalse();
    assertThat(json.get("lower").getAsBigInteger()).isLessThan(json.get("upper").getAsBigInteger());
    assertThat(run.out())
        .startsWith("at least " + json.get("lower") + " and at most " + json.get("upper"));
  }

  private static DioRun frobenius(String arguments) {
    return DioRun.of(
        Stream.concat(Stream.of("frobenius"), Stream.of(arguments.split(" "))).toArray());
  }
}
