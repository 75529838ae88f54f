package org.tspagg.solver.glpk;

import static org.gnu.glpk.GLPKConstants.GLP_DB;
import static org.gnu.glpk.GLPKConstants.GLP_DUALP;
import static org.gnu.glpk.GLPKConstants.GLP_ETMLIM;
import static org.gnu.glpk.GLPKConstants.GLP_FR;
import static org.gnu.glpk.GLPKConstants.GLP_FX;
import static org.gnu.glpk.GLPKConstants.GLP_IV;
import static org.gnu.glpk.GLPKConstants.GLP_LO;
import static org.gnu.glpk.GLPKConstants.GLP_MSG_OFF;
import static org.gnu.glpk.GLPKConstants.GLP_RT_FLIP;
import static org.gnu.glpk.GLPKConstants.GLP_SF_2N;
import static org.gnu.glpk.GLPKConstants.GLP_SF_EQ;
import static org.gnu.glpk.GLPKConstants.GLP_SF_GM;
import static org.gnu.glpk.GLPKConstants.GLP_SF_SKIP;
import static org.gnu.glpk.GLPKConstants.GLP_UP;

import java.math.BigInteger;
import org.gnu.glpk.GLPK;
import org.gnu.glpk.SWIGTYPE_p_double;
import org.gnu.glpk.SWIGTYPE_p_int;
import org.gnu.glpk.glp_prob;
import org.gnu.glpk.glp_smcp;
import org.jspecify.annotations.Nullable;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;

/** A model without tours, copied into GLPK, whose rows and columns count from 1. */
final class GlpkProblem {
  private static final int SIMPLEX_SLICE_MILLIS = 250;

  private final glp_prob handle;
  private final glp_smcp simplexSettings;
  private final int iterationLimit;

  GlpkProblem(Model model) {
    Glpk.prepareThread();
    handle = GLPK.glp_create_prob();
    addColumns(model);
    if (!model.rows().isEmpty()) {
      addRows(model);
    }
    scale(model);

    simplexSettings = new glp_smcp();
    GLPK.glp_init_smcp(simplexSettings);
    simplexSettings.setMsg_lev(GLP_MSG_OFF);
    simplexSettings.setMeth(GLP_DUALP);
    simplexSettings.setR_test(GLP_RT_FLIP);
    simplexSettings.setTm_lim(SIMPLEX_SLICE_MILLIS);
    iterationLimit = 1000 + 100 * (model.rows().size() + model.variables().size());
  }

  glp_prob handle() {
    return handle;
  }

  void setBounds(int variable, Bounds bounds) {
    GLPK.glp_set_col_bnds(
        handle, variable + 1, type(bounds), orZero(bounds.lower()), orZero(bounds.upper()));
  }

  /**
   * Returns GLPK's code. It runs in slices, since the simplex method has no callback to cancel it
   * through, and under an iteration limit, since it can cycle on hard numbers.
   */
  int solveRelaxation(Budget budget) {
    GLPK.glp_set_it_cnt(handle, 0);
    int code;
    do {
      simplexSettings.setIt_lim(Math.max(0, iterationLimit - GLPK.glp_get_it_cnt(handle)));
      code = GLPK.glp_simplex(handle, simplexSettings);
    } while (code == GLP_ETMLIM && !budget.isSpent());
    return code;
  }

  /** Not after a {@code GlpkException}, which has freed everything already. */
  void delete() {
    GLPK.glp_delete_prob(handle);
  }

  /**
   * Where GLPK is to be believed, its columns stay in the model's units: scaled ones can shrink a
   * whole unit of cost below its tolerance.
   */
  private void scale(Model model) {
    if (!DoubleRange.decides(model)) {
      GLPK.glp_scale_prob(handle, GLP_SF_GM | GLP_SF_EQ | GLP_SF_2N | GLP_SF_SKIP);
      return;
    }
    for (int row = 1; row <= model.rows().size(); row++) {
      int bits = model.rows().get(row - 1).form().largestCoefficient().abs().bitLength();
      GLPK.glp_set_rii(handle, row, Math.scalb(1.0, Math.min(0, 1 - bits)));
    }
  }

  private void addColumns(Model model) {
    GLPK.glp_add_cols(handle, model.variables().size());
    for (int variable = 0; variable < model.variables().size(); variable++) {
      GLPK.glp_set_col_kind(handle, variable + 1, GLP_IV);
      setBounds(variable, model.bounds(variable));
    }
    LinearForm cost = model.costForm();
    for (int term = 0; term < cost.size(); term++) {
      GLPK.glp_set_obj_coef(handle, cost.variable(term) + 1, cost.coefficient(term).doubleValue());
    }
  }

  private void addRows(Model model) {
    GLPK.glp_add_rows(handle, model.rows().size());
    SWIGTYPE_p_int columns = GLPK.new_intArray(model.variables().size() + 1);
    SWIGTYPE_p_double values = GLPK.new_doubleArray(model.variables().size() + 1);
    for (int row = 1; row <= model.rows().size(); row++) {
      LinearForm form = model.rows().get(row - 1).form();
      Bounds allowed = model.rows().get(row - 1).allowed();
      for (int term = 0; term < form.size(); term++) {
        GLPK.intArray_setitem(columns, term + 1, form.variable(term) + 1);
        GLPK.doubleArray_setitem(values, term + 1, form.coefficient(term).doubleValue());
      }
      GLPK.glp_set_mat_row(handle, row, form.size(), columns, values);
      GLPK.glp_set_row_bnds(
          handle, row, type(allowed), orZero(allowed.lower()), orZero(allowed.upper()));
    }
    GLPK.delete_intArray(columns);
    GLPK.delete_doubleArray(values);
  }

  private static int type(Bounds bounds) {
    if (bounds.isFinite()) {
      return bounds.isFixed() ? GLP_FX : GLP_DB;
    }
    return bounds.lower() != null ? GLP_LO : bounds.upper() != null ? GLP_UP : GLP_FR;
  }

  private static double orZero(@Nullable BigInteger bound) {
    return bound == null ? 0 : bound.doubleValue();
  }
}
