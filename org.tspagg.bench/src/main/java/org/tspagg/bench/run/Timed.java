package org.tspagg.bench.run;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a command printed, how long it took, and the sum of its processes' peak resident sizes. */
public record Timed(int exitCode, String output, double seconds, long megabytes) {
  private static final long SAMPLE_MILLIS = 150;
  private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+)");
  private static final Pattern LAST_NUMBER = Pattern.compile("(\\d+)\\s*\\z");

  /** Kills the command if it is still running after that many seconds. */
  public static Timed run(List<String> command, int patienceSeconds, Path scratch)
      throws IOException, InterruptedException {
    Path output = scratch.resolve("output");
    Path usage = Files.writeString(scratch.resolve("usage"), "");
    // Samples miss short runs, and GNU time knows only the largest process: take the greater.
    List<String> timed = new ArrayList<>(List.of("time", "-f", "%M", "-o", usage.toString()));
    timed.addAll(command);
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(timed)
            .redirectOutput(output.toFile())
            .redirectError(scratch.resolve("errors").toFile())
            .start();
    Map<Long, Long> peaks = new HashMap<>();
    while (!process.waitFor(SAMPLE_MILLIS, MILLISECONDS)) {
      List<ProcessHandle> family = process.descendants().toList();
      family.forEach(member -> peaks.merge(member.pid(), peakKilobytes(member), Math::max));
      if (secondsSince(start) > patienceSeconds) {
        family.forEach(ProcessHandle::destroyForcibly);
      }
    }
    double seconds = secondsSince(start);
    long sampled = peaks.values().stream().mapToLong(Long::longValue).sum();
    long kilobytes = Math.max(sampled, number(LAST_NUMBER, Files.readString(usage)));
    return new Timed(
        process.exitValue(), Files.readString(output), seconds, Math.round(kilobytes / 1024.0));
  }

  public Timed requireSuccess() throws IOException {
    if (exitCode != 0) {
      throw new IOException("a timed command ended with exit code " + exitCode + ": " + output);
    }
    return this;
  }

  private static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }

  private static long peakKilobytes(ProcessHandle process) {
    try {
      return number(PEAK, Files.readString(Path.of("/proc/" + process.pid(), "status")));
    } catch (IOException ended) {
      return 0;
    }
  }

  private static long number(Pattern pattern, String text) {
    Matcher match = pattern.matcher(text);
    return match.find() ? Long.parseLong(match.group(1)) : 0;
  }
}
