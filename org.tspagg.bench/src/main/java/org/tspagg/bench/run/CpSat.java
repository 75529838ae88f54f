package org.tspagg.bench.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.tspagg.bench.cpsat.CpSatMain;
import org.tspagg.core.input.InputException;

/** OR-Tools' CP-SAT, through its Java binding. */
public final class CpSat implements Contender {
  @Override
  public String name() {
    return "CP-SAT";
  }

  @Override
  public Optional<Entry> run(Instance instance, Path scratch)
      throws IOException, InterruptedException, InputException {
    List<String> command =
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            CpSatMain.class.getName(),
            instance.file().toString(),
            Integer.toString(instance.peerSeconds()));
    Timed process = Timed.run(command, instance.peerSeconds() + GRACE_SECONDS, scratch);
    return Optional.of(
        new Entry(JsonAnswer.read(Instance.read(instance.file()), process), process));
  }
}
