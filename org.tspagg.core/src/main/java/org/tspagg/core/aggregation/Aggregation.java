package org.tspagg.core.aggregation;

import java.math.BigInteger;
import java.util.List;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.LinearForm;

/** Rows made one equation with the same solutions over the declared bounds, or why they are not. */
public sealed interface Aggregation {
  /**
   * The equation {@code form = rhs}: the sum of the rows, each with its slack, times its
   * multiplier.
   *
   * @param form over the model's variables, then the slacks: slack k has index {@code
   *     model.variables().size() + k}
   * @param multipliers one for each row, in the order selected
   * @param warnings sentences on where this equation is known to hurt
   */
  record Merged(
      LinearForm form,
      BigInteger rhs,
      List<BigInteger> multipliers,
      List<Slack> slacks,
      List<String> warnings)
      implements Aggregation {}

  /** The reason is a sentence, which names any variables that need bounds. */
  record Refused(String reason) implements Aggregation {}

  /** A variable to declare: added to the model's row if that is {@code <=}, else subtracted. */
  record Slack(int row, Bounds bounds) {}
}
