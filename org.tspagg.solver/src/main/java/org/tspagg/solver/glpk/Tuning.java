package org.tspagg.solver.glpk;

/** How GLPK branches and cuts. */
public enum Tuning {
  /** GLPK's defaults: cheap nodes, which is quickest on easy models. */
  STANDARD,
  /** Pseudocost branching and cutting planes: dearer nodes, far fewer on hard models. */
  THOROUGH,
  /** The first fractional variable, for the coordinates of a reduced basis. */
  IN_ORDER
}
