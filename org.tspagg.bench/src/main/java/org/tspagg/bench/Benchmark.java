package org.tspagg.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.tspagg.bench.report.Page;

/** Runs the named suites, or all, and puts their results in docs/performance.md. */
public final class Benchmark {
  private Benchmark() {}

  /** The arguments are the project's folder, the public data's, a scratch folder, then suites. */
  public static void main(String[] arguments) throws Exception {
    Path project = Path.of(arguments[0]);
    Path data = Path.of(arguments[1]);
    Map<String, Callable<String>> suites =
        new Suites(project, new Instances(data, Path.of(arguments[2]))).byName();
    List<String> chosen = List.of(arguments).subList(3, arguments.length);
    if (!suites.keySet().containsAll(chosen)) {
      refuse("the suites are " + String.join(", ", suites.keySet()));
    }
    if (!Files.isDirectory(data)) {
      refuse(
          "the public instances are not in " + data + "; set DIO_DATA (see docs/performance.md)");
    }
    Page page = new Page(project.resolve("docs/performance.md"));
    for (Map.Entry<String, Callable<String>> suite : suites.entrySet()) {
      if (chosen.isEmpty() || chosen.contains(suite.getKey())) {
        String section = suite.getValue().call();
        System.out.println(section);
        page.replace(suite.getKey(), section);
      }
    }
  }

  private static void refuse(String reason) {
    System.err.println("benchmark: " + reason);
    System.exit(2);
  }
}
