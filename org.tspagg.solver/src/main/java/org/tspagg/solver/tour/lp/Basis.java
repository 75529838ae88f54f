package org.tspagg.solver.tour.lp;

import org.tspagg.solver.tour.linear.Constraint;

/** A simplex basis that can be restored after rows and legs have come and gone. */
public final class Basis {
  final Constraint[] tightRows;
  final byte[] rowStatus;
  final byte[] columnStatus;

  Basis(Constraint[] tightRows, byte[] rowStatus, byte[] columnStatus) {
    this.tightRows = tightRows;
    this.rowStatus = rowStatus;
    this.columnStatus = columnStatus;
  }

  /** About how much memory it takes. */
  public int bytes() {
    return 5 * tightRows.length + columnStatus.length;
  }
}
