package org.tspagg.solver.enumeration;

import java.math.BigInteger;
import java.util.List;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.lattice.BoxSearch;
import org.tspagg.core.model.Row;

/** What the points of a box are wanted for. */
interface Goal {
  /** Takes a point that may break a side row. Returns whether more are wanted. */
  boolean accept(List<BigInteger> point);

  /** Drives the search. Returns whether no wanted point is left. */
  boolean pursue(BoxSearch search, List<Row> sideRows, Budget budget);
}
