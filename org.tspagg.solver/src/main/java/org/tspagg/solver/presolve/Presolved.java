package org.tspagg.solver.presolve;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tspagg.core.model.Model;
import org.tspagg.core.solution.Solution;

/** What {@link Presolve} made of a model. */
public sealed interface Presolved {
  /** The rows with these indices have no solution together, by the named rule. */
  record Refuted(Rule rule, String reason, List<Integer> rows) implements Presolved {}

  /**
   * A model with the same variables, objective and solutions.
   *
   * @param witness a solution that the tests came upon, if the model has only one row
   */
  record Reduced(Model model, @Nullable Solution witness) implements Presolved {}

  /** The ways to refute a model without a search. */
  enum Rule {
    GRAPH("graph test"),
    RANGE("range test"),
    GCD("gcd test"),
    FROBENIUS("Frobenius test"),
    BOUNDS("bound tightening"),
    LATTICE("integer elimination");

    private final String label;

    Rule(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }
}
