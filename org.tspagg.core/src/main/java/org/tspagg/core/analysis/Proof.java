package org.tspagg.core.analysis;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.tspagg.core.model.Model;

/** What a test found out about all the rows of a model together. */
sealed interface Proof {
  /** A solution. */
  record Witness(List<BigInteger> values) implements Proof {}

  /** These rows have no solution together. The reason is a sentence that calls them "they". */
  record Refutation(List<Integer> rows, String reason) implements Proof {}

  /** A search covered every possibility and found no solution. */
  record Exhausted() implements Proof {}

  /** Nothing. */
  record Open() implements Proof {}

  static List<Integer> allRows(Model model) {
    return IntStream.range(0, model.rows().size()).boxed().toList();
  }

  default Feasibility feasibility() {
    if (this instanceof Open) {
      return Feasibility.UNKNOWN;
    }
    return this instanceof Witness ? Feasibility.FEASIBLE : Feasibility.INFEASIBLE;
  }
}
