package org.tspagg.cli;

import org.tspagg.core.solution.Status;

/** What the process tells a script. */
final class ExitCode {
  static final int DONE = 0;
  static final int PROVED_NO = 1;
  static final int BAD_INPUT = 2;
  static final int LIMIT_REACHED = 3;
  static final int SOLVER_FAILED = 4;

  static final String HELP =
      "%nExit codes: 0 done; 1 a proved \"no\"; 2 bad input or usage; 3 a limit was reached with no"
          + " solution; 4 the solver is missing or failed.";

  private ExitCode() {}

  static int of(Status status) {
    return switch (status) {
      case OPTIMAL, FEASIBLE -> DONE;
      case INFEASIBLE, UNBOUNDED -> PROVED_NO;
      case UNKNOWN -> LIMIT_REACHED;
    };
  }
}
