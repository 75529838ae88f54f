package org.tspagg.solver.worker;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** How to start a worker: this Java, these classes, and glpk-java where it is installed. */
final class WorkerCommand {
  /** The launcher's class-data archive, which shortens start-up. */
  private static final String ARCHIVE_PROPERTY = "dio.archive";

  private WorkerCommand() {}

  static ProcessBuilder builder() {
    ProcessBuilder builder = new ProcessBuilder().redirectErrorStream(true);
    Map<String, String> environment = builder.environment();
    List<String> command = builder.command();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-XX:+UseSerialGC");
    command.add("-Xms64m");
    command.add("-XX:-UsePerfData");
    command.add("-XX:-CreateCoredumpOnCrash");
    command.add("-XX:ErrorFile=" + Path.of(System.getProperty("java.io.tmpdir"), "dio-%p.log"));
    String archive = System.getProperty(ARCHIVE_PROPERTY, "");
    if (!archive.isEmpty()) {
      command.add("-XX:SharedArchiveFile=" + archive);
      command.addAll(List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:ArchiveRelocationMode=0"));
    }
    List<String> classPath = ownClassPath();
    GlpkBinding.find(environment)
        .ifPresent(
            binding -> {
              classPath.add(binding.jar().toString());
              command.add("-Djava.library.path=" + binding.libraryFolder());
              if (File.separatorChar == '\\') {
                // Windows finds the DLL that the binding's DLL needs only through the PATH.
                environment.merge(
                    "PATH", binding.libraryFolder().toString(), (path, glpk) -> glpk + ";" + path);
              }
            });
    command.addAll(
        List.of("-cp", String.join(File.pathSeparator, classPath), WorkerMain.class.getName()));
    return builder;
  }

  private static List<String> ownClassPath() {
    List<String> entries =
        new ArrayList<>(
            Arrays.asList(System.getProperty("java.class.path").split(File.pathSeparator)));
    entries.removeIf(entry -> entry.endsWith("glpk-java.jar"));
    return entries;
  }
}
