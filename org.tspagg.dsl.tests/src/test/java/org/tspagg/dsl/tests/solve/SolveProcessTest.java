package org.tspagg.dsl.tests.solve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.tspagg.dsl.tests.DioProcess;
import org.tspagg.dsl.tests.DioRun;

/** What only a real process shows: signals, a dying worker, and a machine without GLPK. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SolveProcessTest {
  @TempDir Path folder;
  private Process process;

  @AfterEach
  void stop() {
    if (process != null) {
      process.destroyForcibly();
    }
  }

  @Test
  void aSignalGivesTheBestTourSoFar() throws Exception {
    startEndlessSolve();
    process.toHandle().destroy();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .startsWith("feasible: best ");
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void aKilledWorkerIsExplained() throws Exception {
    startEndlessSolve();
    process.children().forEach(ProcessHandle::destroyForcibly);
    assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8))
        .contains("ended unexpectedly", "dio doctor")
        .doesNotContain("\tat ");
    assertThat(process.waitFor()).isEqualTo(4);
  }

  @Test
  void theWorkerDiesWithItsParent() throws Exception {
    startEndlessSolve();
    ProcessHandle worker = process.children().findFirst().orElseThrow();
    process.destroyForcibly();
    // An orphan that nobody reaps stays listed, but no longer has a command.
    while (worker.isAlive() && worker.info().arguments().isPresent()) {
      Thread.sleep(50);
    }
    assertThat(worker.info().arguments()).isEmpty();
  }

  @Test
  void withoutGlpkSolveAndDoctorSayWhatToInstall() throws Exception {
    Map<String, String> nothing =
        Map.of("DIO_GLPK", folder.toString(), "DIO_GLPSOL", folder.resolve("none").toString());
    DioRun solve = run(nothing, "solve", ExamplesTest.example("brazil").toString());
    assertThat(solve.code()).isEqualTo(4);
    assertThat(solve.err()).contains("libglpk-java");

    DioRun doctor = run(nothing, "doctor");
    assertThat(doctor.code()).isEqualTo(4);
    assertThat(doctor.out()).contains("glpk-java  not found", "libglpk-java");
  }

  @Test
  void doctorFindsTheInstalledGlpk() {
    DioRun doctor = DioRun.of("doctor");
    assertThat(doctor.out()).contains("glpk-java.jar", "Solving    works");
    assertThat(doctor.code()).isZero();
  }

  private static DioRun run(Map<String, String> settings, String... arguments) throws Exception {
    ProcessBuilder builder = DioProcess.builder(arguments);
    builder.environment().putAll(settings);
    return DioProcess.run(builder);
  }

  /** Returns once the progress line shows a tour. */
  private void startEndlessSolve() throws IOException {
    StringBuilder text = new StringBuilder("x,y\n");
    Random random = new Random(1);
    for (int node = 0; node < 3000; node++) {
      text.append(random.nextInt(100_000)).append(',').append(random.nextInt(100_000)).append('\n');
    }
    Path file = Files.writeString(folder.resolve("stops.csv"), text);
    ProcessBuilder builder = DioProcess.builder("solve", file.toString());
    builder.command().add(1, "-Ddio.terminal=true");
    process = builder.start();
    InputStream progress = process.getErrorStream();
    StringBuilder seen = new StringBuilder();
    while (seen.indexOf("s: best ") < 0) {
      int next = progress.read();
      assertThat(next).as(seen.toString()).isNotNegative();
      seen.append((char) next);
    }
  }
}
