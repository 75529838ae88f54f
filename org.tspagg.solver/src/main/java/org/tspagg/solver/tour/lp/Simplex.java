package org.tspagg.solver.tour.lp;

import static org.gnu.glpk.GLPKConstants.*;

import java.util.Arrays;
import java.util.BitSet;
import org.gnu.glpk.GLPK;
import org.gnu.glpk.SWIGTYPE_p_double;
import org.gnu.glpk.SWIGTYPE_p_int;
import org.gnu.glpk.glp_prob;
import org.gnu.glpk.glp_smcp;
import org.tspagg.core.budget.Budget;

/**
 * A linear program inside GLPK, with rows and columns counted from 0. Nothing that it says is
 * trusted: proofs are recomputed from its multipliers. It lives until its thread is released.
 */
final class Simplex {
  static final byte BASIC = (byte) GLP_BS;
  static final byte AT_LOWER = (byte) GLP_NL;

  /** GLPK cannot be interrupted, so it works in slices. */
  private static final int SLICE_MILLIS = 250;

  /** Smaller coefficients would only make the basis ill-conditioned. */
  private static final double NEGLIGIBLE = 1e-11;

  private final glp_prob problem = GLPK.glp_create_prob();
  private final glp_smcp parameters = new glp_smcp();
  private final Budget budget;
  private SWIGTYPE_p_int indices = GLPK.new_intArray(1);
  private SWIGTYPE_p_double values = GLPK.new_doubleArray(1);
  private int capacity;
  private int length;

  Simplex(Budget budget) {
    this.budget = budget;
    GLPK.glp_init_smcp(parameters);
    parameters.setMsg_lev(GLP_MSG_OFF);
  }

  /** Starts the vector that the next added row or column takes. */
  void startVector(int mostEntries) {
    if (mostEntries > capacity) {
      freeVector();
      capacity = 2 * mostEntries;
      indices = GLPK.new_intArray(capacity + 1);
      values = GLPK.new_doubleArray(capacity + 1);
    }
    length = 0;
  }

  void put(int index, double value) {
    if (Math.abs(value) > NEGLIGIBLE) {
      GLPK.intArray_setitem(indices, ++length, index + 1);
      GLPK.doubleArray_setitem(values, length, value);
    }
  }

  void addRow(double lower, double upper) {
    int row = GLPK.glp_add_rows(problem, 1);
    GLPK.glp_set_mat_row(problem, row, length, indices, values);
    GLPK.glp_set_row_bnds(problem, row, type(lower, upper), lower, upper);
  }

  void addColumn(double cost, double lower, double upper) {
    int column = GLPK.glp_add_cols(problem, 1);
    GLPK.glp_set_mat_col(problem, column, length, indices, values);
    GLPK.glp_set_obj_coef(problem, column, cost);
    setBounds(column - 1, lower, upper);
  }

  void setBounds(int column, double lower, double upper) {
    GLPK.glp_set_col_bnds(problem, column + 1, type(lower, upper), lower, upper);
  }

  private static int type(double lower, double upper) {
    if (Double.isInfinite(lower)) {
      return Double.isInfinite(upper) ? GLP_FR : GLP_UP;
    }
    return Double.isInfinite(upper) ? GLP_LO : lower == upper ? GLP_FX : GLP_DB;
  }

  void deleteRows(BitSet rows) {
    if (list(rows) > 0) {
      GLPK.glp_del_rows(problem, length, indices);
    }
  }

  void deleteColumns(BitSet columns) {
    if (list(columns) > 0) {
      GLPK.glp_del_cols(problem, length, indices);
    }
  }

  private int list(BitSet members) {
    startVector(members.cardinality());
    members.stream().forEach(member -> GLPK.intArray_setitem(indices, ++length, member + 1));
    return length;
  }

  /** Runs to the end, or until the dual objective passes the cutoff. */
  LpStatus solve(boolean primal, double cutoff) {
    parameters.setMeth(primal ? GLP_PRIMAL : GLP_DUALP);
    parameters.setObj_ul(Math.min(cutoff, Double.MAX_VALUE));
    int iterationsLeft = 20_000 + 50 * GLPK.glp_get_num_rows(problem);
    for (int restarts = 0; iterationsLeft > 0 && restarts < 3; ) {
      if (budget.isSpent()) {
        return LpStatus.STOPPED;
      }
      int before = iterations();
      parameters.setIt_lim(iterationsLeft);
      limitTime();
      int code = GLPK.glp_simplex(problem, parameters);
      iterationsLeft -= iterations() - before;
      if (code == 0 || code == GLP_EOBJUL) {
        return code == 0 ? status() : LpStatus.CUT_OFF;
      }
      if (code != GLP_ETMLIM) {
        restarts++;
        GLPK.glp_std_basis(problem);
      }
    }
    return LpStatus.FAILED;
  }

  /** The dual objective after a few iterations; the cutoff if it gets there or is infeasible. */
  double probe(int iterations, double cutoff) {
    parameters.setMeth(GLP_DUALP);
    parameters.setObj_ul(Math.min(cutoff, Double.MAX_VALUE));
    parameters.setIt_lim(iterations);
    limitTime();
    int code = GLPK.glp_simplex(problem, parameters);
    boolean closed = code == GLP_EOBJUL || (code == 0 && status() == LpStatus.INFEASIBLE);
    return closed ? cutoff : Math.min(cutoff, objective());
  }

  private void limitTime() {
    parameters.setTm_lim((int) Math.min(SLICE_MILLIS, budget.remainingMillis() + 1));
  }

  private LpStatus status() {
    int status = GLPK.glp_get_status(problem);
    if (status == GLP_OPT) {
      return LpStatus.OPTIMAL;
    }
    if (status == GLP_UNBND) {
      return LpStatus.UNBOUNDED;
    }
    return status == GLP_NOFEAS ? LpStatus.INFEASIBLE : LpStatus.FAILED;
  }

  /**
   * After the dual method found no feasible point: the row of the basis inverse that shows it, up
   * to its sign. All zero if GLPK has none.
   */
  double[] infeasibleCombination() {
    int rows = GLPK.glp_get_num_rows(problem);
    double[] multipliers = new double[rows];
    int variable = GLPK.glp_get_unbnd_ray(problem);
    if (variable == 0 || (GLPK.glp_bf_exists(problem) == 0 && GLPK.glp_factorize(problem) != 0)) {
      return multipliers;
    }
    int place =
        variable <= rows
            ? GLPK.glp_get_row_bind(problem, variable)
            : GLPK.glp_get_col_bind(problem, variable - rows);
    startVector(rows);
    for (int row = 1; row <= rows; row++) {
      GLPK.doubleArray_setitem(values, row, row == place ? 1 : 0);
    }
    GLPK.glp_btran(problem, values);
    Arrays.setAll(multipliers, row -> GLPK.doubleArray_getitem(values, row + 1));
    return multipliers;
  }

  int iterations() {
    return GLPK.glp_get_it_cnt(problem);
  }

  double objective() {
    return GLPK.glp_get_obj_val(problem);
  }

  double value(int column) {
    return GLPK.glp_get_col_prim(problem, column + 1);
  }

  double dual(int row) {
    return GLPK.glp_get_row_dual(problem, row + 1);
  }

  byte rowStatus(int row) {
    return (byte) GLPK.glp_get_row_stat(problem, row + 1);
  }

  byte columnStatus(int column) {
    return (byte) GLPK.glp_get_col_stat(problem, column + 1);
  }

  void setRowStatus(int row, byte status) {
    GLPK.glp_set_row_stat(problem, row + 1, status);
  }

  void setColumnStatus(int column, byte status) {
    GLPK.glp_set_col_stat(problem, column + 1, status);
  }

  /** The vector is the only native memory that releasing the thread does not free. */
  void freeVector() {
    GLPK.delete_intArray(indices);
    GLPK.delete_doubleArray(values);
  }
}
