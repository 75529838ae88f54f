package org.tspagg.solver;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.model.Model;
import org.tspagg.core.solution.Listing;
import org.tspagg.core.solution.Solution;
import org.tspagg.core.solution.SolutionChecker;
import org.tspagg.core.solution.SolveResult;
import org.tspagg.core.solution.Standing;
import org.tspagg.core.solution.Status;

/** A solve that is stopped keeps what it has found, and claims no more. */
@Timeout(120)
class StoppingTest {
  private final Classics.Solved hard = Classics.oneMachine(1, 25);
  private final Budget budget = Budget.unlimited();

  @Test
  void aCancelKeepsTheBestSolution() {
    SolveListener impatient =
        new SolveListener() {
          @Override
          public void improved(Standing standing) {
            if (standing.best() != null) {
              budget.cancel();
            }
          }
        };
    SolveResult result = Solver.solve(hard.model(), SolveOptions.DEFAULT, impatient, budget);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.reason()).isEqualTo("The solve was cancelled.");
    assertThat(SolutionChecker.fault(hard.model(), result.standing().best())).isEmpty();
  }

  @Test
  void aTimeLimitEndsEveryStrategy() {
    for (Strategy strategy : Strategy.values()) {
      for (long millis : new long[] {0, 100}) {
        SolveOptions options = new SolveOptions(strategy, millis, 0);
        SolveResult result = Solver.solve(hard.model(), options, SolveListener.SILENT, budget);
        assertThat(result.status()).isIn(Status.UNKNOWN, Status.FEASIBLE);
        assertThat(result.exact()).isFalse();
        assertThat(result.reason()).isEqualTo("The time limit was reached.");
      }
    }
  }

  @Test
  void aListStreamsAndCanBeCancelled() {
    Model endless = Classics.queens(20);
    SolveListener sated =
        new SolveListener() {
          private int count;

          @Override
          public void listed(Solution solution) {
            if (++count == 50) {
              budget.cancel();
            }
          }
        };
    SolveOptions all =
        new SolveOptions(Strategy.AUTO, SolveOptions.NO_TIME_LIMIT, SolveOptions.ALL);
    assertThat(Solver.solve(endless, all, sated, budget).listing()).isEqualTo(Listing.PARTIAL);
  }
}
