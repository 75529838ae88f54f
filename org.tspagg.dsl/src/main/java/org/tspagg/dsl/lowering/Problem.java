package org.tspagg.dsl.lowering;

import org.tspagg.dsl.diagnostic.Diagnostic;

/** Ends the evaluation of a statement. */
final class Problem extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Diagnostic diagnostic;

  Problem(Diagnostic diagnostic) {
    super(diagnostic.message(), null, false, false);
    this.diagnostic = diagnostic;
  }

  Diagnostic diagnostic() {
    return diagnostic;
  }
}
