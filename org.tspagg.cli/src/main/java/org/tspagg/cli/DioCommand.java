package org.tspagg.cli;

import org.tspagg.core.input.InputException;

/** A subcommand: a picocli class named after it, as {@code SolveCommand} is after `solve`. */
interface DioCommand {
  /** Returns one of {@link ExitCode}. */
  int run(Console console) throws InputException;
}
