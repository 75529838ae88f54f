package org.tspagg.dsl.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tspagg.dsl.tests.DioRun;

class CheckCommandTest {
  @TempDir Path folder;

  @Test
  void showsThePlaceAndAnExcerpt() throws IOException {
    Path file = write("a.dio", "var x;\r\n\tminimize x + cost;\r\n");
    DioRun run = DioRun.of("check", file);
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).isEmpty();
    assertThat(run.out().lines())
        .containsExactly(
            file + ":2:15: error: 'cost' is not declared [name.undeclared]",
            " 2 |  minimize x + cost;",
            "   |               ^^^^",
            "1 error, 0 warnings");
  }

  @Test
  void countsCharactersFromOneInJson() throws IOException {
    Path file = write("a.dio", "var 𝑥, y;\n/* 𝑥 */ constraint 3𝑥 + 5y = 7;");
    DioRun run = DioRun.of("check", file, "--json");
    assertThat(run.code()).isEqualTo(1);
    JsonObject error = run.json().getAsJsonArray("diagnostics").get(0).getAsJsonObject();
    assertThat(error.get("file").getAsString()).isEqualTo(file.toString());
    assertThat(error.get("line").getAsInt()).isEqualTo(2);
    assertThat(error.get("column").getAsInt()).isEqualTo(9);
    assertThat(error.get("severity").getAsString()).isEqualTo("error");
    assertThat(error.get("code").getAsString()).isEqualTo("infeasible.frobenius");
    assertThat(error.get("message").getAsString()).contains("6 and 8");
  }

  @Test
  void passesACleanModelAndOneWithOnlyWarnings() throws IOException {
    DioRun clean = DioRun.of("check", write("a.dio", "var x; minimize x;"), write("b.dio", ""));
    assertThat(clean.code()).isZero();
    assertThat(clean.out()).startsWith("No problems found.");
    DioRun warned = DioRun.of("check", write("c.dio", "var x;"));
    assertThat(warned.code()).isZero();
    assertThat(warned.out()).contains("never used", "0 errors, 1 warning");
  }

  @Test
  void checksTheOtherFilesWhenOneCannotBeRead() throws IOException {
    DioRun run = DioRun.of("check", folder.resolve("gone.dio"), write("a.dio", "var"), "--json");
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("gone.dio", "no such file");
    assertThat(run.json().getAsJsonArray("diagnostics")).hasSize(1);
  }

  @Test
  void cutsALongLineAndKeepsControlCharactersOffTheTerminal() throws IOException {
    String terms = "x + ".repeat(5000);
    DioRun run = DioRun.of("check", write("a.dio", "var x; minimize " + terms + "\033[2J" + terms));
    assertThat(run.out()).contains("U+001B").doesNotContain("\033").hasSizeLessThan(600);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
