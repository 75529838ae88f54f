package org.tspagg.solver.glpk;

import static org.gnu.glpk.GLPKConstants.GLP_DB;
import static org.gnu.glpk.GLPKConstants.GLP_FR;
import static org.gnu.glpk.GLPKConstants.GLP_FX;
import static org.gnu.glpk.GLPKConstants.GLP_IV;
import static org.gnu.glpk.GLPKConstants.GLP_LO;
import static org.gnu.glpk.GLPKConstants.GLP_UP;

import java.math.BigInteger;
import org.gnu.glpk.GLPK;
import org.gnu.glpk.SWIGTYPE_p_double;
import org.gnu.glpk.SWIGTYPE_p_int;
import org.gnu.glpk.glp_prob;
import org.jspecify.annotations.Nullable;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;

/** Copies a model without tours into GLPK, whose rows and columns count from 1. */
final class GlpkProblem {
  private GlpkProblem() {}

  static glp_prob of(Model model) {
    glp_prob problem = GLPK.glp_create_prob();
    addColumns(problem, model);
    if (!model.rows().isEmpty()) {
      addRows(problem, model);
    }
    return problem;
  }

  private static void addColumns(glp_prob problem, Model model) {
    GLPK.glp_add_cols(problem, model.variables().size());
    for (int column = 1; column <= model.variables().size(); column++) {
      Bounds bounds = model.bounds(column - 1);
      GLPK.glp_set_col_kind(problem, column, GLP_IV);
      GLPK.glp_set_col_bnds(
          problem, column, type(bounds), orZero(bounds.lower()), orZero(bounds.upper()));
    }
    LinearForm cost = model.costForm();
    for (int term = 0; term < cost.size(); term++) {
      GLPK.glp_set_obj_coef(problem, cost.variable(term) + 1, cost.coefficient(term).doubleValue());
    }
  }

  private static void addRows(glp_prob problem, Model model) {
    GLPK.glp_add_rows(problem, model.rows().size());
    SWIGTYPE_p_int columns = GLPK.new_intArray(model.variables().size() + 1);
    SWIGTYPE_p_double values = GLPK.new_doubleArray(model.variables().size() + 1);
    for (int row = 1; row <= model.rows().size(); row++) {
      LinearForm form = model.rows().get(row - 1).form();
      Bounds allowed = model.rows().get(row - 1).allowed();
      for (int term = 0; term < form.size(); term++) {
        GLPK.intArray_setitem(columns, term + 1, form.variable(term) + 1);
        GLPK.doubleArray_setitem(values, term + 1, form.coefficient(term).doubleValue());
      }
      GLPK.glp_set_mat_row(problem, row, form.size(), columns, values);
      GLPK.glp_set_row_bnds(
          problem, row, type(allowed), orZero(allowed.lower()), orZero(allowed.upper()));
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
