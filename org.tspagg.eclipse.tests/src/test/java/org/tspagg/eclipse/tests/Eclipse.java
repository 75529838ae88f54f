package org.tspagg.eclipse.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tspagg.eclipse.tests.inside.Scenarios;

/** An Eclipse in a folder of its own, into which p2 can install. */
final class Eclipse {
  private static final int PATIENCE_MINUTES = 15;
  private static final String FRAMEWORK = "org.eclipse.osgi";

  private final Path home;
  private final List<Path> bundles;

  Eclipse(Path home) throws IOException {
    delete(home);
    this.home = home;
    this.bundles = Bundles.platform(home.resolve("platform/plugins"));
  }

  /** Has p2's director resolve the feature against this platform and install it. */
  void install(Path site, String feature) throws IOException, InterruptedException {
    // Eclipse takes its locations unescaped.
    String platform = "file:" + home.resolve("repository");
    Path target = home.resolve("installed with spaces");
    // Only this publisher can describe Java to p2, and it wants a site to publish.
    Files.writeString(home.resolve("platform/site.xml"), "<site/>");
    run(
        "publisher",
        List.of(),
        "org.eclipse.equinox.p2.publisher.UpdateSitePublisher",
        "-source",
        home.resolve("platform").toString(),
        "-metadataRepository",
        platform,
        "-artifactRepository",
        platform,
        "-publishArtifacts",
        "-addJREIU");
    run(
        "director",
        List.of(),
        "org.eclipse.equinox.p2.director",
        "-repository",
        "jar:file:" + site + "!/," + platform,
        "-installIU",
        feature + ".feature.group",
        "-destination",
        target.toString(),
        "-bundlepool",
        target.toString(),
        "-profile",
        "test");
    try (var installed = Files.newDirectoryStream(target.resolve("plugins"), "org.tspagg.*")) {
      installed.forEach(bundles::add);
    }
  }

  /** Returns when the scenarios have closed the workbench. */
  void runScenarios() throws IOException, InterruptedException {
    bundles.add(Bundles.scenarios(home.resolve("scenarios.jar")));
    // Otherwise Eclipse tries to register itself with the desktop as a handler of links.
    Path defaults =
        Files.writeString(
            home.resolve("defaults.ini"), "org.eclipse.urischeme/skipAutoRegistration=true\n");
    try {
      run(
          "workbench",
          List.of("xvfb-run", "--auto-servernum", "--server-args=-screen 0 1280x800x24"),
          "org.eclipse.ui.ide.workbench",
          "-pluginCustomization",
          defaults.toString(),
          "-data",
          home.resolve("workspace").toString());
    } finally {
      // In an ASCII locale, `mvn clean` cannot delete the accented names in there.
      delete(home.resolve(Scenarios.OUTSIDE));
    }
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> old = Files.walk(folder)) {
        for (Path path : old.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }

  private void run(String name, List<String> wrapper, String application, String... arguments)
      throws IOException, InterruptedException {
    Path log = home.resolve(name + ".log");
    List<String> command = new ArrayList<>(wrapper);
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-Xms256m"));
    command.addAll(List.of("-Ddio.work=" + home, "-Duser.home=" + home));
    command.add("-Ddio.root=" + System.getProperty("dio.root"));
    command.addAll(List.of("-jar", bundle("org.eclipse.equinox.launcher").toString()));
    command.addAll(List.of("-nosplash", "-consoleLog"));
    command.addAll(List.of("-configuration", configure(name).toString()));
    command.addAll(List.of("-application", application));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("NO_AT_BRIDGE", "1");
    builder.environment().put("GDK_BACKEND", "x11");
    builder.environment().put("LC_ALL", "C.UTF-8");
    Process process = builder.redirectOutput(log.toFile()).start();
    try {
      assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)).as("%s ends", name).isTrue();
      assertThat(process.exitValue()).as("%s:%n%s", name, Files.readString(log)).isZero();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  private Path configure(String name) throws IOException {
    Properties settings = new Properties();
    settings.setProperty(
        "osgi.bundles",
        bundles.stream()
            .filter(bundle -> !bundle.getFileName().toString().startsWith(FRAMEWORK))
            .map(bundle -> "reference:file:" + bundle + startLevel(bundle))
            .collect(Collectors.joining(",")));
    settings.setProperty("osgi.framework", "file:" + bundle(FRAMEWORK));
    settings.setProperty(
        "osgi.framework.extensions",
        "reference:file:" + bundle(FRAMEWORK + ".compatibility.state"));
    settings.setProperty("osgi.bundles.defaultStartLevel", "4");
    settings.setProperty("osgi.install.area", "file:" + home.resolve("platform"));
    settings.setProperty("org.osgi.framework.bootdelegation", "org.xml.*,javax.*,org.w3c.dom");
    Path folder = Files.createDirectories(home.resolve(name));
    try (OutputStream out = Files.newOutputStream(folder.resolve("config.ini"))) {
      settings.store(out, null);
    }
    return folder;
  }

  private static String startLevel(Path bundle) {
    String name = bundle.getFileName().toString();
    if (name.matches(".*\\.(felix\\.scr|equinox\\.common|equinox\\.event)-.*")) {
      return "@2:start";
    }
    return name.startsWith("org.eclipse.core.runtime-") ? "@4:start" : "";
  }

  private Path bundle(String name) {
    return bundles.stream()
        .filter(bundle -> bundle.getFileName().toString().startsWith(name + "-"))
        .findAny()
        .orElseThrow();
  }
}
