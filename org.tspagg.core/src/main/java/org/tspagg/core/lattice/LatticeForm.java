package org.tspagg.core.lattice;

import java.math.BigInteger;
import java.util.List;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.model.Model;

/**
 * A model with its equations solved in integers and substituted away, after Aardal, Hurkens and
 * Lenstra. Equations on the quantities of a tour stay as rows.
 */
public sealed interface LatticeForm {
  /**
   * A model whose solutions match the original's one to one, with the same objective values.
   *
   * @param model its variables are the kernel coordinates, in the order to branch on them (longest
   *     vector first), and then the variables that are in no equation, as they were
   * @param coordinates how many of the variables are kernel coordinates
   * @param solutions its kernel has one vector for each variable of {@code model}
   * @param costOffset the original's cost less the cost in {@code model}
   */
  record Reformulated(
      Model model, int coordinates, IntegerSolutions.Found solutions, BigInteger costOffset)
      implements LatticeForm {
    /** The values of the original variables. */
    public List<BigInteger> lift(List<BigInteger> values) {
      return solutions.at(values);
    }
  }

  /**
   * The equations have no integer solution.
   *
   * @param rows indices of rows of the model that cannot hold together, given its fixed variables
   */
  record Infeasible(String reason, List<Integer> rows) implements LatticeForm {}

  /** Out of time or memory. */
  record Undecided(String why) implements LatticeForm {}

  /** Tighter bounds give a better basis, as lengths count each variable in units of its range. */
  static LatticeForm of(Model model, Budget budget) {
    return new Reformulation(model).build(budget);
  }
}
