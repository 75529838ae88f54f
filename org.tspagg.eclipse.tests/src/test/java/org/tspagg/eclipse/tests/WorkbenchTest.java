package org.tspagg.eclipse.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.tspagg.eclipse.tests.inside.Scenarios;

/** Installs the update site, runs the scenarios inside the workbench, and reports on them. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
final class WorkbenchTest {
  private static final Path WORK = Path.of(System.getProperty("dio.work"));

  @BeforeAll
  static void installAndUse() throws IOException, InterruptedException {
    Eclipse eclipse = new Eclipse(WORK);
    eclipse.install(Path.of(System.getProperty("dio.site")), "org.tspagg.eclipse.feature");
    eclipse.runScenarios();
  }

  @TestFactory
  Stream<DynamicTest> inTheWorkbench() throws IOException {
    Properties failures = new Properties();
    try (InputStream in = Files.newInputStream(WORK.resolve(Scenarios.RESULTS))) {
      failures.load(in);
    }
    assertThat(failures).isNotEmpty();
    return failures.stringPropertyNames().stream()
        .sorted()
        .map(name -> dynamicTest(name, () -> report(name, failures.getProperty(name))));
  }

  private static void report(String scenario, String failure) {
    System.out.println((failure.isEmpty() ? "passed  " : "FAILED  ") + scenario);
    assertThat(failure).withFailMessage("%s: %s", scenario, failure).isEmpty();
  }

  @Test
  void closingDuringARunLeavesNoProcess() throws IOException {
    List<String> processes = Files.readAllLines(WORK.resolve(Scenarios.PROCESSES));
    assertThat(processes).as("the server and a solver").hasSizeGreaterThanOrEqualTo(2);
    for (String process : processes) {
      // An ended process that nothing has reaped still has an id, but no command.
      Waiting.until(
          "process " + process + " ends",
          () ->
              ProcessHandle.of(Long.parseLong(process))
                  .flatMap(handle -> handle.info().command())
                  .isEmpty());
    }
  }

  @Test
  void closingDuringARunBreaksNoJob() {
    assertThat(WORK.resolve("workbench.log")).content(UTF_8).doesNotContain("An internal error");
  }

  @Test
  void theInstalledBundleHasTheServerAndNoTests() throws IOException {
    try (Stream<Path> files = Files.walk(WORK.resolve("installed with spaces/plugins"))) {
      assertThat(files.map(WORK::relativize).map(Path::toString))
          .filteredOn(name -> name.contains("org.tspagg"))
          .anyMatch(name -> name.endsWith("server/dio.jar"))
          .noneMatch(name -> name.matches("(?i).*(test|junit|scenario).*"));
    }
  }
}
