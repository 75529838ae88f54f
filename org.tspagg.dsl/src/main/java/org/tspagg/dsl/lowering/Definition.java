package org.tspagg.dsl.lowering;

import java.util.List;

/** A statement whose expressions are bound, ready to be evaluated. */
interface Definition {
  /** The names that it gives a meaning, which are broken if it fails. */
  default List<? extends Entity> defines() {
    return List.of();
  }

  /** Throws a {@link Problem} for an error that only values show. */
  void evaluate(Expansion expansion);
}
