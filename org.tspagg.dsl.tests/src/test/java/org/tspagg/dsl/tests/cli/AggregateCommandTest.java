package org.tspagg.dsl.tests.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tspagg.core.input.InputException;
import org.tspagg.core.model.Row;
import org.tspagg.dsl.DioLanguage;
import org.tspagg.dsl.tests.DioRun;

class AggregateCommandTest {
  private static final String CAPACITY =
      """
      var x1, x2, x3, x4, x5, x6, x7, x8;
      constraint a: 2x1 + 5x2 + 13x3 + 12x4 + 11x5 + 10x6 + 9x7 + 10x8 = 27; // weight
      constraint b: 7x1 + 10x2 + 10x3 + 15x4 + 21x5 + 10x6 + 18x7 + 26x8 = 35;
      constraint c: 13x1 + 8x2 + 9x3 + 10x4 + 17x5 + 20x6 + 11x7 + 5x8 = 38;
      constraint x1 <= 4;
      """;

  private static final String FAMILY =
      """
      var x[1..2, 1..2] in 0..3;
      constraint cell[i in 1..2, j in 1..2]: x[i, j] + x[j, 1] = 2;
      constraint x[1, 2] <= 2;
      constraint band: 1 <= x[2, 2] <= 2;
      """;

  @TempDir Path folder;

  @Test
  void givesThePapersEquationForTheNamedRows() throws IOException {
    JsonObject result = aggregate(CAPACITY, "a", "b", "--method", "mathews", "--json").json();
    assertThat(coefficients(result))
        .containsExactly(324L, 465L, 473L, 702L, 977L, 470L, 837L, 1206L);
    assertThat(result.getAsJsonObject("coefficients").keySet()).startsWith("x1", "x2");
    assertThat(result.get("rhs").getAsLong()).isEqualTo(1637);
    assertThat(result.get("multipliers").toString()).isEqualTo("[1,46]");
    assertThat(result.get("model").getAsString()).contains("324 x1", "// weight", "\nconstraint c");
    assertThat(file()).content().isEqualTo(CAPACITY);
  }

  @Test
  void takesAllEquationsAndTheSmallestMethodByDefault() throws IOException {
    JsonObject result = aggregate(CAPACITY, "--json").json();
    assertThat(result.getAsJsonArray("multipliers")).hasSize(3);
    assertThat(coefficients(result)).hasSize(8).allMatch(coefficient -> coefficient <= 1000);
    assertThat(aggregate(CAPACITY).out().strip())
        .isEqualTo(result.get("model").getAsString().strip())
        .contains("\nconstraint x1 <= 4;");
  }

  @Test
  void warnsOnStandardError() throws IOException {
    DioRun run = aggregate(CAPACITY, "--method", "mathews");
    assertThat(run.code()).isZero();
    assertThat(run.out()).contains("183790 x6").doesNotContain("warning");
    assertThat(run.err()).contains("warning", "too large for other solvers");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cell                  | 4
          cell;line 3;band      | 1
          cell[1,2];cell[2, 1]  | 6
          cell[1, 1];3          | 6
          """)
  void writesAnySelection(String names, int rowsLeft) throws IOException, InputException {
    assertThat(aggregate(FAMILY, (names + ";--write").split(";", -1)).code()).isZero();
    assertThat(DioLanguage.compile(file()).requireModel().rows())
        .map(Row::name)
        .contains("aggregated")
        .hasSize(rowsLeft);
  }

  @Test
  void writesInTheFilesOwnEncoding() throws IOException {
    Files.writeString(file(), "\ufeff// ação\r\n" + CAPACITY.replace("\n", "\r\n"), UTF_16LE);
    DioRun run = DioRun.of("aggregate", file(), "--write");
    assertThat(run.out()).contains("3 constraints made one");
    String text = Files.readString(file(), UTF_16LE);
    assertThat(text).startsWith("\ufeff// ação\r\n").contains("\r\nconstraint aggregated: ");
    assertThat(text.replace("\r\n", "")).doesNotContain("\n");
  }

  @Test
  void isNotStoppedByAProofOfInfeasibility() throws IOException {
    assertThat(aggregate("var x, y; constraint 2x + 4y = 7; constraint x + y = 2;").out())
        .contains("constraint aggregated");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          var x, y, z; constraint x - y = 1; constraint y - z = 2; |      | an upper bound on x
          var x; constraint x <= 1;                                |      | no equations
          var x; constraint load: x = 1;                           | laod | did you mean 'load'?
          var x; constraint r[i in 1..2]: x = i;                   | r[3] | 'r[1]' and 'r[2]'
          var x; constraint x = 1; constraint y = 2;               |      | 'y' is not declared
          """)
  void saysWhyNotAndLeavesTheFile(String text, String name, String reason) throws IOException {
    DioRun run = name == null ? aggregate(text, "--write") : aggregate(text, name, "--write");
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(reason);
    assertThat(file()).content().isEqualTo(text);
  }

  private Path file() {
    return folder.resolve("model.dio");
  }

  private DioRun aggregate(String text, String... arguments) throws IOException {
    Files.writeString(file(), text);
    return DioRun.of(Stream.concat(Stream.of("aggregate", file()), Stream.of(arguments)).toArray());
  }

  private static List<Long> coefficients(JsonObject result) {
    return result.getAsJsonObject("coefficients").asMap().values().stream()
        .map(JsonElement::getAsLong)
        .toList();
  }
}
