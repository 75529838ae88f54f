package org.tspagg.solver.route;

/** How a {@link Route} ended. */
public sealed interface Outcome {
  /**
   * Nothing is better than the incumbent: it is optimal or, if there is none, the model is
   * infeasible.
   *
   * @param exact false if the proof rests on floating point
   * @param how a sentence for the user
   */
  record Exhausted(boolean exact, String how) implements Outcome {}

  /** The incumbent holds a solution, from which the cost falls without end. */
  record Unbounded(String how) implements Outcome {}

  /** Out of budget, or beyond this route. It claims nothing. */
  record Undecided(String why) implements Outcome {}
}
