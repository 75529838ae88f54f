package org.tspagg.eclipse.editor;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;

/** A row in a pop-up list, without the parts that Dio has no use for. */
interface Proposal extends ICompletionProposal {
  @Override
  default @Nullable Point getSelection(IDocument document) {
    return null;
  }

  @Override
  default @Nullable String getAdditionalProposalInfo() {
    return null;
  }

  @Override
  default @Nullable IContextInformation getContextInformation() {
    return null;
  }
}
