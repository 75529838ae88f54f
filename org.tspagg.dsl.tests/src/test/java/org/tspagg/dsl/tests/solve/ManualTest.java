package org.tspagg.dsl.tests.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.tspagg.core.testing.PublicData;
import org.tspagg.dsl.tests.DioRun;

/** Runs every model that the manual shows. */
class ManualTest {
  private static final Path ROOT = PublicData.projectRoot();

  /** A model, and the start of its result if an `output` fence is the next one. */
  private static final Pattern MODEL =
      Pattern.compile("```dio\n(.*?)```\n(?:(?:(?!```).)*+```output\n(.*?)```)?", Pattern.DOTALL);

  private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:|#)([^)#]+)");

  @TempDir Path folder;

  @TestFactory
  List<DynamicTest> everyModelIsSettledAsShown() throws IOException {
    for (Path example : filesIn("examples")) {
      Files.copy(example, folder.resolve(example.getFileName()));
    }
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      for (MatchResult model : MODEL.matcher(Files.readString(page)).results().toList()) {
        tests.add(DynamicTest.dynamicTest(page.getFileName().toString(), () -> solve(model)));
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    for (Path page : pages()) {
      LINK.matcher(Files.readString(page).replaceAll("(?s)```.*?```|`.*?`", ""))
          .results()
          .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
    }
  }

  @Test
  void everyExampleIsFormatted() throws IOException {
    Stream<Path> models = filesIn("examples").stream().filter(file -> isA(file, ".dio"));
    DioRun run = DioRun.of(Stream.concat(Stream.of("format", "--check"), models).toArray());
    assertThat(run.code()).as(run.toString()).isZero();
  }

  private void solve(MatchResult model) throws IOException {
    DioRun run = DioRun.of("solve", Files.writeString(folder.resolve("shown.dio"), model.group(1)));
    assertThat(run.code()).as(model.group(1) + run).isIn(0, 1);
    if (model.group(2) != null) {
      assertThat(run.out()).startsWith(model.group(2));
    }
  }

  private static List<Path> pages() throws IOException {
    return Stream.concat(Stream.of(ROOT.resolve("README.md")), filesIn("docs").stream())
        .filter(file -> isA(file, ".md"))
        .toList();
  }

  private static boolean isA(Path file, String extension) {
    return file.toString().endsWith(extension);
  }

  private static List<Path> filesIn(String name) throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve(name))) {
      return files.sorted().toList();
    }
  }
}
