package org.tspagg.eclipse.editor;

import java.util.List;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.jspecify.annotations.Nullable;
import org.tspagg.eclipse.DioPlugin;
import org.tspagg.eclipse.Ui;
import org.tspagg.eclipse.document.OpenModel;

/** Ctrl+Space. The Generic Editor asks from a background thread. */
public final class Completions implements IContentAssistProcessor {
  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    return OpenModel.of(viewer.getDocument()).stream()
        .flatMap(model -> proposals(model, offset).stream())
        .toArray(ICompletionProposal[]::new);
  }

  private static List<Completion> proposals(OpenModel model, int offset) {
    var place = new CompletionParams(model.id(), model.positions().position(offset));
    // Not asked through the model: the list is narrowed, not voided, by typing on.
    var answer =
        DioPlugin.server().ask(server -> server.getTextDocumentService().completion(place));
    return Ui.await(answer)
        .map(either -> either.map(items -> items, CompletionList::getItems))
        .orElse(List.of())
        .stream()
        .map(item -> new Completion(item, model.positions(), offset))
        .filter(completion -> completion.validate(model.positions().document(), offset, null))
        .toList();
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[] {'.', '"'};
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return new IContextInformation[0];
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public @Nullable IContextInformationValidator getContextInformationValidator() {
    return null;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }
}
