package org.tspagg.dsl.ide;

import org.tspagg.core.budget.Budget;
import org.tspagg.dsl.DioLanguage;
import org.tspagg.dsl.check.Checker;

/** Loads the parser and the checks while the client is still introducing itself. */
final class Rehearsal {
  private static final String MODEL =
      """
      param w = [6, 9, 20];
      var x[1..3], y in 0..9;
      constraint gap: sum(i in 1..3) w[i] * x[i] = 43;
      constraint x[1] + 2y <= 7;
      """;

  private Rehearsal() {}

  static void run() {
    new Checker().complete(DioLanguage.compile(MODEL, "", null), Budget.unlimited());
  }
}
