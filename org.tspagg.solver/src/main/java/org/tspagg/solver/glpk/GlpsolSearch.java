package org.tspagg.solver.glpk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.model.Model;
import org.tspagg.solver.SolverException;
import org.tspagg.solver.glpk.GlpsolFiles.Answer;

/** One branch and bound by the glpsol program, in a private temporary folder. */
final class GlpsolSearch {
  /** glpsol prunes within 10^-7 of the best cost, and has no flag to change that. */
  static final double LARGEST_COST = 1e6;

  private static final long POLL_MILLIS = 50;
  private static final String PROBLEM = "problem.glp";
  private static final String LATEST = "latest.sol";
  private static final String FINAL = "final.sol";

  private final Path folder;
  private final Model model;
  private final Referee referee;

  private GlpsolSearch(Path folder, Model model, Referee referee) {
    this.folder = folder;
    this.model = model;
    this.referee = referee;
  }

  static Claim run(Path glpsol, Model model, Tuning tuning, Referee referee, Budget budget) {
    try {
      Path folder = Files.createTempDirectory("dio-glpsol-");
      try {
        return new GlpsolSearch(folder, model, referee).search(glpsol, tuning, budget);
      } finally {
        for (String name : List.of(PROBLEM, LATEST, FINAL, "")) {
          Files.deleteIfExists(folder.resolve(name));
        }
      }
    } catch (IOException failure) {
      throw new SolverException(
          "Could not run "
              + glpsol
              + " ("
              + failure.getMessage()
              + "). "
              + GlpkRemedy.forThisSystem(),
          failure);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return Claim.STOPPED;
    }
  }

  private static List<String> command(Path glpsol, Tuning tuning) {
    List<String> command =
        new ArrayList<>(
            List.of(glpsol.toString(), "--glp", PROBLEM, "--save", LATEST, "-w", FINAL));
    command.addAll(
        switch (tuning) {
          case STANDARD -> List.of();
          case THOROUGH, MIXED -> List.of("--pcost", "--mir", "--cover");
          case IN_ORDER -> List.of("--first");
        });
    return command;
  }

  private Claim search(Path glpsol, Tuning tuning, Budget budget)
      throws IOException, InterruptedException {
    GlpsolFiles.write(model, tuning.continuous(model), folder.resolve(PROBLEM));
    Process process =
        new ProcessBuilder(command(glpsol, tuning))
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        report(LATEST);
        if (budget.isSpent() || referee.isRefuted()) {
          return Claim.STOPPED;
        }
      }
    } finally {
      process.destroyForcibly().waitFor();
    }
    boolean settled = report(FINAL).filter(Answer::isFinal).isPresent();
    return settled && process.exitValue() == 0 ? Claim.EXHAUSTED : Claim.FAILED;
  }

  private Optional<Answer> report(String name) throws IOException {
    Optional<Answer> answer = GlpsolFiles.read(folder.resolve(name), model.variables().size());
    if (answer.isPresent() && answer.get().hasPoint() && referee.isNew(answer.get().cost())) {
      referee.point(answer.get().values(), answer.get().cost());
    }
    return answer;
  }
}
