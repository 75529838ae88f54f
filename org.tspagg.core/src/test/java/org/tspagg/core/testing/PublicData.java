package org.tspagg.core.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The public instances kept beside the checkout. A test that needs an absent one is skipped. */
public final class PublicData {
  private PublicData() {}

  public static Path projectRoot() {
    return Path.of(System.getProperty("dio.root", "..")).toAbsolutePath().normalize();
  }

  public static Path file(String name) {
    Path file = projectRoot().resolveSibling("shared").resolve("data").resolve(name);
    assumeTrue(Files.exists(file), "the public instance " + name + " is absent");
    return file;
  }

  /** The words of each line that is neither blank nor a comment. */
  public static List<List<String>> records(String name) throws IOException {
    return Files.readAllLines(file(name)).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(line -> List.of(line.strip().split("\\s+")))
        .toList();
  }

  public static long optimum(String instance) throws IOException {
    return records("optima.txt").stream()
        .filter(words -> words.get(0).equals(instance))
        .mapToLong(words -> Long.parseLong(words.get(1)))
        .findFirst()
        .orElseThrow();
  }
}
