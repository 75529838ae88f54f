package org.tspagg.core.analysis;

import java.util.List;
import org.tspagg.core.model.Bounds;

/** What the rows of a model imply for the bounds of its variables. */
public sealed interface Propagation {
  /** Bounds for each variable that every solution obeys; not always the tightest. */
  record Tightened(List<Bounds> bounds) implements Propagation {}

  /** These rows have no solution together, though fewer may do. The reason is a sentence. */
  record Contradiction(List<Integer> rows, String reason) implements Propagation {}
}
