package org.tspagg.bench;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tspagg.bench.report.Table;
import org.tspagg.bench.run.Dio;
import org.tspagg.bench.run.Timed;

/** Whole commands: start-up, Frobenius numbers, and growth with the size of a file. */
final class CommandTimes {
  private static final int RUNS = 5;
  private static final int PATIENCE_SECONDS = 60;
  private static final int TERMS_IN_A_ROW = 10;
  private static final int BITS_OF_100_DIGITS = 331;

  private CommandTimes() {}

  static String table(Path examples, Path scratch) throws IOException, InterruptedException {
    List<List<String>> rows = new ArrayList<>();
    for (Map.Entry<String, List<String>> command : commands(examples, scratch).entrySet()) {
      List<Timed> runs = new ArrayList<>();
      for (int run = 0; run < RUNS; run++) {
        runs.add(Timed.run(command.getValue(), PATIENCE_SECONDS, scratch).requireSuccess());
      }
      runs.sort(Comparator.comparingDouble(Timed::seconds));
      Timed median = runs.get(RUNS / 2);
      rows.add(List.of(command.getKey(), Table.seconds(median.seconds()), "" + median.megabytes()));
    }
    return Table.of(List.of("Command", "Seconds", "MB"), rows);
  }

  private static Map<String, List<String>> commands(Path examples, Path scratch)
      throws IOException {
    Random random = new Random(1);
    Map<String, List<String>> commands = new LinkedHashMap<>();
    commands.put("`solve`, a tiny model", Dio.command("solve", examples.resolve("capacity.dio")));
    commands.put(
        "`frobenius`, 3 coefficients of 100 digits",
        frobenius(
            Stream.generate(() -> BigInteger.probablePrime(BITS_OF_100_DIGITS, random)).limit(3)));
    commands.put(
        "`frobenius`, 10 coefficients near 10^7",
        frobenius(random.ints(10, 9_000_000, 11_000_000).boxed()));
    for (int terms : List.of(10_000, 100_000)) {
      Path model = Files.writeString(scratch.resolve(terms + ".dio"), sparseModel(terms, random));
      Path lp = scratch.resolve(terms + ".lp");
      Path mps = scratch.resolve(terms + ".mps");
      commands.put("`check`, " + terms + " terms", Dio.command("check", model));
      commands.put("`convert` .dio to LP, " + terms + " terms", Dio.command("convert", model, lp));
      commands.put("`convert` LP to MPS, " + terms + " terms", Dio.command("convert", lp, mps));
    }
    return commands;
  }

  private static List<String> frobenius(Stream<?> coefficients) {
    return Dio.command(Stream.concat(Stream.of("frobenius"), coefficients).toArray());
  }

  private static String sparseModel(int terms, Random random) {
    int variables = terms / 4;
    StringBuilder text = new StringBuilder("var x[1.." + variables + "] in 0..9;\n");
    for (int row = 0; row < terms / TERMS_IN_A_ROW; row++) {
      text.append(
          IntStream.range(0, TERMS_IN_A_ROW)
              .mapToObj(
                  term -> random.nextInt(1, 50) + " x[" + (random.nextInt(variables) + 1) + "]")
              .collect(Collectors.joining(" + ", "constraint ", " <= 300;\n")));
    }
    return text.toString();
  }
}
