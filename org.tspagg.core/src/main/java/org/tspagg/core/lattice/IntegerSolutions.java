package org.tspagg.core.lattice;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Row;

/** All integer solutions of a system of equations, bounds aside. Exact for numbers of any size. */
public sealed interface IntegerSolutions {
  /**
   * There is no integer solution.
   *
   * @param reason a sentence for the user
   * @param rows positions, in the given list, of equations that cannot hold together; not minimal
   */
  record None(String reason, List<Integer> rows) implements IntegerSolutions {}

  /**
   * Each solution is the origin plus exactly one integer combination of the kernel's vectors.
   *
   * @param kernel sparse vectors over the variables; those that share variables are adjacent and in
   *     reduced order, roughly shortest first
   */
  record Found(List<BigInteger> origin, List<LinearForm> kernel) implements IntegerSolutions {
    /** The solution with one coordinate for each vector of the kernel. */
    public List<BigInteger> at(List<BigInteger> coordinates) {
      BigInteger[] values = origin.toArray(new BigInteger[0]);
      for (int index = 0; index < kernel.size(); index++) {
        LinearForm vector = kernel.get(index);
        for (int term = 0; term < vector.size(); term++) {
          BigInteger step = vector.coefficient(term).multiply(coordinates.get(index));
          values[vector.variable(term)] = values[vector.variable(term)].add(step);
        }
      }
      return List.of(values);
    }
  }

  /** Out of time, or the kernel would not fit in memory. */
  record Undecided(String why) implements IntegerSolutions {}

  /** With a short origin and an LLL-reduced kernel. */
  static IntegerSolutions of(List<Row> equations, int variableCount, Budget budget) {
    return scaledTo(equations, Collections.nCopies(variableCount, Bounds.FREE), budget);
  }

  /**
   * As {@link #of}, but lengths count each variable in units of its range, and the origin lies near
   * the box. The box excludes no solution.
   */
  static IntegerSolutions scaledTo(List<Row> equations, List<Bounds> box, Budget budget) {
    return new Elimination(equations, box, budget).solve(true);
  }

  /** Quicker, for callers that only ask whether there is a solution: nothing need be short. */
  static IntegerSolutions unreduced(List<Row> equations, int variableCount, Budget budget) {
    return new Elimination(equations, Collections.nCopies(variableCount, Bounds.FREE), budget)
        .solve(false);
  }
}
