package org.tspagg.solver.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.model.Model;
import org.tspagg.core.solution.SolveResult;
import org.tspagg.solver.SolveListener;
import org.tspagg.solver.SolveOptions;
import org.tspagg.solver.Strategy;
import org.tspagg.solver.worker.SolverProcess;

/** The paper's experiment: one model under each strategy in turn. */
public final class Comparison {
  /** Some strategies never end on some models, so a trial always has a limit. */
  private static final long DEFAULT_TRIAL_MILLIS = 10_000;

  private static final long REHEARSAL_MILLIS = 200;
  private static final List<Strategy> ORDER =
      List.of(Strategy.PLAIN, Strategy.AGGREGATE, Strategy.LATTICE, Strategy.AUTO);

  private Comparison() {}

  /** If the budget is cancelled, the trial under way is the last. */
  public static List<Trial> run(
      SolverProcess solver,
      Model model,
      long timeLimitMillis,
      Consumer<Trial> onTrial,
      Budget budget) {
    long limit =
        timeLimitMillis == SolveOptions.NO_TIME_LIMIT ? DEFAULT_TRIAL_MILLIS : timeLimitMillis;
    List<Trial> trials = new ArrayList<>();
    for (Strategy strategy : ORDER) {
      if (!budget.isSpent()) {
        // Otherwise a strategy would be charged for loading the code that later ones reuse.
        solve(solver, model, strategy, Math.min(limit, REHEARSAL_MILLIS), budget);
        SolveResult result = solve(solver, model, strategy, limit, budget);
        Trial trial = new Trial(strategy, result, Shape.of(model, strategy, budget.child(limit)));
        trials.add(trial);
        onTrial.accept(trial);
      }
    }
    return trials;
  }

  private static SolveResult solve(
      SolverProcess solver, Model model, Strategy strategy, long millis, Budget budget) {
    return solver.solve(model, new SolveOptions(strategy, millis, 0), SolveListener.SILENT, budget);
  }
}
