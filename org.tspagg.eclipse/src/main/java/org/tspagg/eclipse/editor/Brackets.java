package org.tspagg.eclipse.editor;

import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;

/** Marks the partner of the bracket at the cursor. */
public final class Brackets extends DefaultCharacterPairMatcher {
  public Brackets() {
    super("()[]{}".toCharArray(), IDocumentExtension3.DEFAULT_PARTITIONING, true);
  }
}
