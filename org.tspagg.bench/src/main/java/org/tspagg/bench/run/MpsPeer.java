package org.tspagg.bench.run;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.tspagg.bench.run.Answer.Claim;
import org.tspagg.core.input.InputException;
import org.tspagg.core.model.Model;
import org.tspagg.core.solution.Solution;

/** A solver that gets the model through {@code dio convert}, which is not counted in its time. */
abstract class MpsPeer implements Contender {
  private static final int CONVERT_SECONDS = 60;

  private final String form;

  MpsPeer(String form) {
    this.form = form;
  }

  /** What a solution file says, before any check. */
  enum Verdict {
    OPTIMAL,
    FEASIBLE,
    INFEASIBLE,
    NOTHING
  }

  /** One line of a solution file; columns count from 0 in the order of the model's file. */
  record Value(int column, String number) {}

  abstract List<String> command(Path model, int seconds, Path solution);

  abstract Verdict verdict(List<String> solution);

  abstract List<Value> values(List<String> solution);

  @Override
  public Optional<Entry> run(Instance instance, Path scratch)
      throws IOException, InterruptedException, InputException {
    Path file = scratch.resolve("peer.mps");
    Path solution = scratch.resolve("peer.solution");
    Files.deleteIfExists(file);
    Files.deleteIfExists(solution);
    Timed.run(
        Dio.command("convert", instance.file(), file, "--form", form), CONVERT_SECONDS, scratch);
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    int limit = instance.peerSeconds();
    Timed process = Timed.run(command(file, limit, solution), limit + GRACE_SECONDS, scratch);
    List<String> lines = Files.exists(solution) ? Files.readAllLines(solution) : List.of();
    Verdict verdict = lines.isEmpty() ? Verdict.NOTHING : verdict(lines);
    Answer answer =
        switch (verdict) {
          case NOTHING -> Answer.without(Claim.STOPPED, process.seconds());
          case INFEASIBLE -> Answer.without(Claim.INFEASIBLE, process.seconds());
          case OPTIMAL, FEASIBLE -> {
            Model model = Instance.read(file);
            Solution point = rounded(values(lines), model.variables().size());
            yield Answer.of(model, point, verdict == Verdict.OPTIMAL, null, process.seconds());
          }
        };
    return Optional.of(new Entry(answer, process));
  }

  private static Solution rounded(List<Value> values, int columns) {
    List<BigInteger> point = new ArrayList<>(Collections.nCopies(columns, BigInteger.ZERO));
    for (Value value : values) {
      BigDecimal whole = new BigDecimal(value.number()).setScale(0, RoundingMode.HALF_EVEN);
      point.set(value.column(), whole.toBigInteger());
    }
    return new Solution(point);
  }
}
