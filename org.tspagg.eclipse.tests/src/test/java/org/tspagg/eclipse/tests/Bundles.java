package org.tspagg.eclipse.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tspagg.eclipse.tests.inside.Scenarios;

/** Turns the jars that Maven put on the class path into the bundles of an Eclipse. */
final class Bundles {
  private static final String JUNIT = "(junit-|opentest4j|apiguardian|assertj|byte-buddy).*";
  private static final String BATIK = "(batik-|xml-apis-ext|xmlgraphics-).*";
  private static final String JXPATH = "commons-jxpath.*";
  private static final String UNUSED = "(jqwik|commons-logging|surefire|common-java5).*";

  private Bundles() {}

  static List<Path> platform(Path folder) throws IOException {
    Files.createDirectories(folder);
    List<Path> bundles = new ArrayList<>();
    for (Path jar : classPath("(?!%s|%s|%s|%s).*\\.jar".formatted(JUNIT, BATIK, JXPATH, UNUSED))) {
      bundles.add(Files.copy(jar, folder.resolve(jar.getFileName())));
    }
    // Maven Central has these only as plain jars, or with imports that nothing there satisfies.
    bundles.add(
        wrap(
            folder.resolve("batik.jar"),
            classPath(BATIK),
            Map.of(
                "Bundle-SymbolicName", "org.apache.batik.css",
                "Bundle-Version", "1.17.0",
                "Export-Package",
                    "org.apache.batik.css.parser;org.apache.batik.css.engine;version=1.17.0,"
                        + "org.w3c.css.sac;org.w3c.css.sac.helpers;version=1.3.0"),
            ""));
    bundles.add(
        wrap(
            folder.resolve("jxpath.jar"),
            classPath(JXPATH),
            Map.of(
                "Bundle-SymbolicName", "org.apache.commons.jxpath",
                "Bundle-Version", "1.3.0",
                "Export-Package",
                    Stream.of("", ".ri", ".ri.compiler", ".ri.model", ".ri.model.beans", ".util")
                        .map(part -> "org.apache.commons.jxpath" + part + ";version=1.3.0")
                        .collect(Collectors.joining(","))),
            ""));
    return bundles;
  }

  /** The bundle that runs the scenarios once the workbench is up. */
  static Path scenarios(Path jar) throws IOException {
    return wrap(
        jar,
        classPath(JUNIT + "|test-classes"),
        Map.of(
            "Bundle-SymbolicName",
            "org.tspagg.eclipse.tests;singleton:=true",
            "Require-Bundle",
            Stream.of(
                    "core.runtime",
                    "core.resources",
                    "core.filesystem",
                    "jface.text",
                    "ui",
                    "ui.console",
                    "ui.ide",
                    "ui.workbench.texteditor")
                .map(name -> "org.eclipse." + name)
                .collect(Collectors.joining(","))),
        "<extension point='org.eclipse.ui.startup'><startup class='%s'/></extension>"
            .formatted(Scenarios.class.getName()));
  }

  private static List<Path> classPath(String namePattern) {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(Path::of)
        .filter(entry -> entry.getFileName().toString().matches(namePattern))
        .toList();
  }

  private static Path wrap(
      Path jar, List<Path> content, Map<String, String> headers, String extensions)
      throws IOException {
    Manifest manifest = new Manifest();
    Attributes main = manifest.getMainAttributes();
    main.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    main.putValue("Bundle-ManifestVersion", "2");
    main.putValue(
        "Bundle-ClassPath",
        content.stream().map(path -> "\"external:" + path + '"').collect(Collectors.joining(",")));
    headers.forEach(main::putValue);
    try (var out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
      if (!extensions.isEmpty()) {
        out.putNextEntry(new JarEntry("plugin.xml"));
        out.write(("<plugin>" + extensions + "</plugin>").getBytes(UTF_8));
      }
    }
    return jar;
  }
}
