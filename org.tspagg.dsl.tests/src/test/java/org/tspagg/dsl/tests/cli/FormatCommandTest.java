package org.tspagg.dsl.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tspagg.dsl.tests.DioRun;

class FormatCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false, LF",
    "UTF-8, true, CRLF",
    "UTF-8, false, CR",
    "UTF-16LE, true, CRLF",
    "UTF-16BE, true, LF",
    "windows-1252, false, CRLF"
  })
  void keepsTheEncodingAndLineEnds(Charset charset, boolean marked, String ends)
      throws IOException {
    String mark = marked ? "\ufeff" : "";
    String lineEnd = ends.replace("CR", "\r").replace("LF", "\n");
    Path file = folder.resolve("a.dio");
    Files.writeString(file, mark + "var  ação; // é" + lineEnd + "minimize 2×ação ;", charset);
    assertThat(DioRun.of("format", file)).isEqualTo(new DioRun(0, "", ""));
    String formatted = mark + "var ação; // é" + lineEnd + "minimize 2 × ação;" + lineEnd;
    assertThat(file).hasBinaryContent(formatted.getBytes(charset));
    assertThat(folder.toFile().list()).containsExactly("a.dio");
  }

  @Test
  void onlyListsWhenChecking() throws IOException {
    Path messy = Files.writeString(folder.resolve("messy.dio"), "var  x;");
    Path tidy = Files.writeString(folder.resolve("tidy.dio"), "var x;\n");
    DioRun run = DioRun.of("format", "--check", messy, tidy);
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out().lines()).containsExactly(messy + " is not formatted");
    assertThat(messy).content().isEqualTo("var  x;");
  }

  @Test
  void leavesAFileWithASyntaxErrorAndFormatsTheNext() throws IOException {
    Path broken = Files.writeString(folder.resolve("broken.dio"), "var  x");
    Path next = Files.writeString(folder.resolve("next.dio"), "minimize  undeclared;");
    DioRun run = DioRun.of("format", broken, next);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("broken.dio:1:6", "missing ';'");
    assertThat(broken).content().isEqualTo("var  x");
    assertThat(next).content().isEqualTo("minimize undeclared;\n");
  }

  @Test
  void findsTheExamplesFormatted() throws IOException {
    try (Stream<Path> files = Files.list(Path.of(System.getProperty("dio.root"), "examples"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".dio")))
          .isNotEmpty()
          .allSatisfy(file -> assertThat(DioRun.of("format", "--check", file).code()).isZero());
    }
  }
}
