package org.tspagg.bench.run;

import java.nio.file.Path;
import java.util.List;

/** COIN-OR's CBC, with its default settings. */
public final class Cbc extends MpsPeer {
  public Cbc() {
    super("plain");
  }

  @Override
  public String name() {
    return "CBC";
  }

  @Override
  List<String> command(Path model, int seconds, Path solution) {
    return List.of(
        "cbc", model.toString(), "sec", "" + seconds, "solve", "solu", solution.toString());
  }

  @Override
  Verdict verdict(List<String> solution) {
    String heading = solution.get(0);
    if (heading.startsWith("Optimal")) {
      return Verdict.OPTIMAL;
    }
    if (heading.startsWith("Infeasible") || heading.startsWith("Integer infeasible")) {
      return Verdict.INFEASIBLE;
    }
    return heading.contains("no integer solution") ? Verdict.NOTHING : Verdict.FEASIBLE;
  }

  /** A line is {@code INDEX NAME VALUE COST}, after two stars if the value breaks a bound. */
  @Override
  List<Value> values(List<String> solution) {
    return solution.stream()
        .skip(1)
        .map(line -> line.replace("**", "").strip().split("\\s+", -1))
        .map(line -> new Value(Integer.parseInt(line[0]), line[2]))
        .toList();
  }
}
