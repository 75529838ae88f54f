package org.tspagg.cli;

import org.tspagg.core.input.InputException;
import org.tspagg.solver.SolverException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ended a command into a message and an exit code. */
final class Failures {
  private Failures() {}

  static int report(Throwable failure, Console console, boolean debug) {
    int code = explain(failure, console);
    if (debug) {
      failure.printStackTrace(console.err());
    }
    return code;
  }

  private static int explain(Throwable failure, Console console) {
    if (failure instanceof ParameterException usage) {
      console.problem("dio: " + usage.getMessage());
      UnmatchedArgumentException.printSuggestions(usage, console.err());
      String command = usage.getCommandLine().getCommandSpec().qualifiedName();
      console.problem("See `" + command + " --help`.");
      return ExitCode.BAD_INPUT;
    }
    if (failure instanceof InputException input) {
      String place = input.place().file().isEmpty() ? "dio" : input.place().toString();
      console.problem(place + ": error: " + input.problem());
      return ExitCode.BAD_INPUT;
    }
    if (failure instanceof SolverException) {
      console.problem("dio: " + failure.getMessage());
      return ExitCode.SOLVER_FAILED;
    }
    if (failure instanceof OutOfMemoryError) {
      console.problem("dio: out of memory. Give Java more, as in DIO_JAVA_OPTIONS=-Xmx4g.");
      return ExitCode.LIMIT_REACHED;
    }
    console.problem("dio: internal error (" + failure + "). --debug shows where it happened.");
    return ExitCode.SOLVER_FAILED;
  }
}
