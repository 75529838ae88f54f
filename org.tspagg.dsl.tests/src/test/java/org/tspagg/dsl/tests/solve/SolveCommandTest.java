package org.tspagg.dsl.tests.solve;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tspagg.core.testing.PublicData;
import org.tspagg.dsl.tests.DioRun;

class SolveCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"1000000x + 1000000y = 1000001", "6x - 4y = 1"})
  void whatMisleadsGlpkIsProvedInfeasible(String equation) throws IOException {
    DioRun run = DioRun.of("solve", model("var x, y; constraint c: " + equation + ";"), "--json");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out())
        .contains("\"status\":\"infeasible\"", "\"exact\":true", "\"conflict\":[\"c\"]");
  }

  @Test
  void longNumbersKeepEveryDigit() throws IOException {
    String text =
        """
        var x, y;
        constraint 100000000000000000000000000003x + 100000000000000000000000000019y
          = 1200000000000000000000000000148;
        maximize 1000000000000000000000000000000x + y;
        """;
    assertThat(DioRun.of("solve", model(text), "--json").out())
        .contains("\"optimal\"", "\"objective\":5000000000000000000000000000007")
        .contains("\"values\":{\"x\":5,\"y\":7}");
  }

  @Test
  void anUnboundedObjectiveIsAProvedNo() throws IOException {
    DioRun run = DioRun.of("solve", model("var x, y; constraint 2x - 3y = 1; maximize x;"));
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out()).startsWith("unbounded");
  }

  @Test
  void decimalsStayExact() throws IOException {
    Path file = model("var x in 0..3; maximize 0.1x + 0.2;");
    assertThat(DioRun.of("solve", file).out()).startsWith("optimal: 0.5\n");
  }

  @Test
  void aListSaysWhenThereAreInfinitelyMany() throws IOException {
    Path file = model("var x, y; constraint x = 2y;");
    JsonObject result = DioRun.of("solve", file, "--solutions", "3", "--json").json();
    assertThat(result.getAsJsonArray("solutions")).hasSize(3).doesNotHaveDuplicates();
    assertThat(result.get("listing").getAsString()).isEqualTo("infinite");
  }

  @ParameterizedTest
  @CsvSource({
    "--time-limit=soon, not a number of seconds",
    "--time-limit=-1, not a number of seconds",
    "--solutions=0, neither a positive number",
    "--strategy=best, --strategy",
    "--svg=out.svg, has no tour",
    "--fast, Unknown option"
  })
  void badUsageIsExplained(String option, String explanation) {
    DioRun run = DioRun.of("solve", ExamplesTest.example("coins"), option);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(explanation).doesNotContain("Exception");
  }

  @Test
  void anErrorInTheModelHasItsPlace() throws IOException {
    DioRun run = DioRun.of("solve", model("var x;\nconstraint x + z = 1;"));
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("model.dio:2:16");
  }

  @Test
  void aTourIsSavedAndCanBeStartedFrom() throws IOException {
    Path example = ExamplesTest.example("precedence");
    Path svg = folder.resolve("a.svg");
    Path csv = folder.resolve("a.csv");
    Path tour = folder.resolve("a.tour");
    DioRun first =
        DioRun.of("solve", example, "--svg", svg, "--csv", csv, "--tour", tour, "--json");
    assertThat(Files.readString(svg)).contains("<svg", "bakery");
    assertThat(Files.readString(csv)).contains("bakery");

    DioRun again = DioRun.of("solve", example, "--start", tour, "--time-limit", 0, "--json");
    assertThat(again.json().get("tours")).isEqualTo(first.json().get("tours"));
  }

  @Test
  void anOutputThatCannotBeWrittenIsFoundBeforeSolving() {
    Path svg = folder.resolve("absent").resolve("a.svg");
    DioRun run = DioRun.of("solve", ExamplesTest.example("brazil"), "--svg", svg);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"berlin52, tsp", "br17, atsp"})
  void publishedToursAreProved(String name, String extension) throws IOException {
    DioRun run = DioRun.of("solve", PublicData.file("tsplib/" + name + "." + extension));
    assertThat(run.out()).startsWith("optimal: " + PublicData.optimum(name) + "\n");
  }

  private Path model(String text) throws IOException {
    return Files.writeString(folder.resolve("model.dio"), text);
  }
}
