package org.tspagg.core.simplex;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.tspagg.core.model.LinearForm;

/**
 * The basic variables and the cost, each written over the non-basic variables. Those always have
 * integer values. Variable {@code columns + i} is the value of the i-th form.
 */
final class Tableau {
  private static final int NOT_BASIC = -1;

  /** The last row is the cost. */
  private final TableauRow[] rows;

  private final Fraction[] rowValues;
  private final int[] basics;
  private final int[] rowOfVariable;
  private final BigInteger[] nonBasicValues;

  Tableau(int columns, List<LinearForm> forms) {
    rows = new TableauRow[forms.size() + 1];
    rowValues = new Fraction[rows.length];
    basics = new int[forms.size()];
    rowOfVariable = new int[columns + forms.size()];
    nonBasicValues = new BigInteger[rowOfVariable.length];
    Arrays.fill(rowOfVariable, NOT_BASIC);
    Arrays.fill(nonBasicValues, BigInteger.ZERO);
    for (int row = 0; row < basics.length; row++) {
      basics[row] = columns + row;
      rowOfVariable[columns + row] = row;
      set(row, TableauRow.of(forms.get(row)));
    }
    setCost(LinearForm.ZERO);
  }

  int rowCount() {
    return basics.length;
  }

  TableauRow row(int row) {
    return rows[row];
  }

  int basic(int row) {
    return basics[row];
  }

  boolean isBasic(int variable) {
    return rowOfVariable[variable] != NOT_BASIC;
  }

  BigInteger nonBasicValue(int variable) {
    return nonBasicValues[variable];
  }

  Fraction value(int variable) {
    return isBasic(variable)
        ? rowValues[rowOfVariable[variable]]
        : Fraction.of(nonBasicValues[variable]);
  }

  TableauRow costRow() {
    return rows[basics.length];
  }

  Fraction cost() {
    return rowValues[basics.length];
  }

  void setCost(LinearForm cost) {
    TableauRow row = TableauRow.of(cost);
    for (int term = 0; term < cost.size(); term++) {
      if (isBasic(cost.variable(term))) {
        row = row.substituted(cost.variable(term), rows[rowOfVariable[cost.variable(term)]]);
      }
    }
    set(basics.length, row);
  }

  void move(int nonBasic, BigInteger value) {
    if (value.equals(nonBasicValues[nonBasic])) {
      return;
    }
    BigInteger back = nonBasicValues[nonBasic].subtract(value);
    nonBasicValues[nonBasic] = value;
    for (int row = 0; row < rows.length; row++) {
      BigInteger rate = rows[row].numeratorOf(nonBasic);
      if (rate.signum() != 0) {
        BigInteger moved = rowValues[row].numerator().subtract(rate.multiply(back));
        rowValues[row] = new Fraction(moved, rows[row].denominator());
      }
    }
  }

  /** Makes {@code entering} basic in the row, whose variable comes to rest at {@code value}. */
  void pivot(int pivotRow, int entering, BigInteger value) {
    int leaving = basics[pivotRow];
    TableauRow definition = rows[pivotRow].solvedFor(entering, leaving);
    basics[pivotRow] = entering;
    rowOfVariable[entering] = pivotRow;
    rowOfVariable[leaving] = NOT_BASIC;
    nonBasicValues[leaving] = value;
    set(pivotRow, definition);
    for (int row = 0; row < rows.length; row++) {
      if (rows[row].numeratorOf(entering).signum() != 0) {
        set(row, rows[row].substituted(entering, definition));
      }
    }
  }

  private void set(int index, TableauRow row) {
    rows[index] = row;
    rowValues[index] = row.valueAt(nonBasicValues);
  }
}
