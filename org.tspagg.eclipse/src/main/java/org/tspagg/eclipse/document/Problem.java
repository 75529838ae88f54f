package org.tspagg.eclipse.document;

import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.IRegion;
import org.eclipse.lsp4j.Diagnostic;

/**
 * A diagnostic in Eclipse's terms.
 *
 * @param severity one of {@link IMarker}'s
 * @param line counts from 1
 */
record Problem(int severity, String message, int line, int start, int end) {
  static Problem of(Diagnostic diagnostic, Positions positions) {
    int severity =
        switch (diagnostic.getSeverity()) {
          case Error -> IMarker.SEVERITY_ERROR;
          case Warning -> IMarker.SEVERITY_WARNING;
          case Information, Hint -> IMarker.SEVERITY_INFO;
        };
    IRegion region = positions.region(diagnostic.getRange());
    // Eclipse cannot underline nothing, so a missing token marks the character before it.
    int start = region.getLength() == 0 ? Math.max(0, region.getOffset() - 1) : region.getOffset();
    return new Problem(
        severity,
        diagnostic.getMessage().getLeft(),
        diagnostic.getRange().getStart().getLine() + 1,
        start,
        region.getOffset() + region.getLength());
  }
}
