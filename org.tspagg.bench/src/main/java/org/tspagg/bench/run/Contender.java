package org.tspagg.bench.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.tspagg.core.input.InputException;

/** A solver, run as a process of its own. */
public interface Contender {
  /** How long past its own limit a solver may take to start and to stop. */
  int GRACE_SECONDS = 10;

  String name();

  /** Empty if the instance cannot be put to this solver. */
  Optional<Entry> run(Instance instance, Path scratch)
      throws IOException, InterruptedException, InputException;
}
