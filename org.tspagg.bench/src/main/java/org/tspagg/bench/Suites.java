package org.tspagg.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.tspagg.bench.latency.EditLatency;
import org.tspagg.bench.report.Plot;
import org.tspagg.bench.report.Table;
import org.tspagg.bench.run.Cbc;
import org.tspagg.bench.run.Contender;
import org.tspagg.bench.run.CpSat;
import org.tspagg.bench.run.Dio;
import org.tspagg.bench.run.Glpsol;
import org.tspagg.bench.run.Instance;
import org.tspagg.bench.run.Race;
import org.tspagg.core.input.InputException;

/** What is measured. Each suite gives the Markdown of its section of the performance page. */
record Suites(Path project, Instances instances) {
  private static final Contender GLPSOL = new Glpsol("glpsol", "plain");
  private static final List<Contender> ALL = List.of(Dio.AUTO, GLPSOL, new Cbc(), new CpSat());
  private static final List<Contender> FOR_TOURS = List.of(Dio.AUTO, GLPSOL, new CpSat());
  private static final List<Contender> FOR_THE_PAPER =
      List.of(
          GLPSOL,
          new Glpsol("glpsol, aggregated", "aggregate"),
          new Dio("Dio plain", "plain"),
          new Dio("Dio aggregate", "aggregate"),
          new Dio("Dio auto", "auto"));

  Map<String, Callable<String>> byName() {
    Path examples = project.resolve("examples");
    Map<String, Callable<String>> suites = new LinkedHashMap<>();
    suites.put(
        "knapsacks", () -> plotted("knapsacks", new Race(instances.knapsacks(), ALL, false)));
    suites.put(
        "market-split",
        () -> plotted("market-split", new Race(instances.marketSplit(), ALL, true)));
    suites.put("miplib", () -> table(new Race(miplib(), ALL, false)));
    suites.put(
        "paper",
        () -> table(new Race(written(PaperModels.models(examples), 10), FOR_THE_PAPER, false)));
    suites.put(
        "small-tours", () -> plotted("small-tours", new Race(smallTours(), FOR_TOURS, false)));
    suites.put("medium-tours", () -> table(new Race(mediumTours(), FOR_TOURS, true)));
    suites.put("large-tours", () -> table(new Race(largeTours(), List.of(Dio.AUTO), false)));
    suites.put(
        "side-constraints", () -> table(new Race(written(tourFamilies(), 15), FOR_TOURS, false)));
    suites.put("editing", () -> EditLatency.table(Dio.command(), instances.data()));
    suites.put("commands", () -> CommandTimes.table(examples, instances.scratch()));
    return suites;
  }

  private List<Instance> miplib() throws IOException {
    return instances.published("miplib", 30, 30, "p0033", "enigma", "lseu", "p0201", "stein27");
  }

  private List<Instance> smallTours() throws IOException {
    return instances.published(
        "tsplib", 20, 20, "berlin52", "st70", "ftv70", "kro124p", "kroA100", "ch150");
  }

  private List<Instance> mediumTours() throws IOException {
    return both(
        instances.published("tsplib", 60, 15, "ftv170", "d198", "a280", "lin318"),
        instances.published("tsplib", 90, 60, "pr76", "si175", "pcb442"));
  }

  private List<Instance> largeTours() throws IOException {
    return both(
        instances.published("tsplib", 10, 10, "dsj1000", "pr2392"),
        instances.published("tsplib", 30, 30, "usa13509"));
  }

  private static Map<String, String> tourFamilies() {
    Map<String, String> models = new LinkedHashMap<>();
    for (int seed = 1; seed <= 2; seed++) {
      for (Map.Entry<String, String> model : TourFamilies.models(seed).entrySet()) {
        // A race needs every objective to minimise.
        models.put(
            model.getKey() + ", seed " + seed, model.getValue().replace("maximize ", "minimize -"));
      }
    }
    return models;
  }

  private List<Instance> written(Map<String, String> models, int seconds) throws IOException {
    List<Instance> written = new ArrayList<>();
    for (Map.Entry<String, String> model : models.entrySet()) {
      written.add(
          instances.written(
              model.getKey(), model.getValue(), seconds, seconds, Instance.Truth.UNKNOWN));
    }
    return written;
  }

  private String table(Race race) throws IOException, InterruptedException, InputException {
    return Table.ofRace(race.names(), race.run(instances.scratch()));
  }

  private String plotted(String name, Race race)
      throws IOException, InterruptedException, InputException {
    List<Race.Heat> heats = race.run(instances.scratch());
    String image = "images/" + name + ".png";
    Plot.write(project.resolve("docs").resolve(image), name.replace('-', ' '), race.names(), heats);
    return "![Instances settled over time](" + image + ")\n\n" + Table.ofRace(race.names(), heats);
  }

  private static List<Instance> both(List<Instance> first, List<Instance> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
