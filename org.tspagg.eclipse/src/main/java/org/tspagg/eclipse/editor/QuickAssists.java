package org.tspagg.eclipse.editor;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;
import org.tspagg.eclipse.Ui;
import org.tspagg.eclipse.document.OpenModel;

/** Ctrl+1: the fixes at the cursor, and aggregation of the selection. */
public final class QuickAssists implements IQuickAssistProcessor {
  private static final int LONGEST_PREVIEW = 2000;

  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    ISourceViewer viewer = context.getSourceViewer();
    return OpenModel.of(viewer.getDocument()).stream()
        .flatMap(model -> actions(model, viewer).stream())
        .toArray(ICompletionProposal[]::new);
  }

  private static List<Action> actions(OpenModel model, ISourceViewer viewer) {
    Point selection = viewer.getSelectedRange();
    int version = model.version();
    CodeActionParams place =
        new CodeActionParams(
            model.id(),
            model.positions().range(selection.x, selection.y),
            new CodeActionContext(List.of()));
    var answer = Ui.await(model.ask(server -> server.codeAction(place)));
    // The user was free to move on while the server thought.
    if (model.version() != version
        || viewer.getTextWidget() == null
        || !selection.equals(viewer.getSelectedRange())) {
      return List.of();
    }
    return answer.orElse(List.of()).stream()
        .map(either -> new Action(either.getRight(), model, version))
        .toList();
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return false;
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return true;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  /** One with no edits says why the selection cannot be aggregated. */
  private record Action(CodeAction action, OpenModel model, int version) implements Proposal {
    @Override
    public void apply(IDocument document) {
      if (model.version() == version) {
        model.apply(edits());
      }
    }

    @Override
    public String getDisplayString() {
      return action.getTitle();
    }

    /** Repeats the title, which with its warning may be too long for the list. */
    @Override
    public String getAdditionalProposalInfo() {
      String text = edits().stream().map(TextEdit::getNewText).collect(Collectors.joining("\n"));
      String preview =
          text.length() > LONGEST_PREVIEW ? text.substring(0, LONGEST_PREVIEW) + "…" : text;
      return "<b>" + Html.of(action.getTitle()) + "</b>" + Html.of("\n\n" + preview.strip());
    }

    @Override
    public Image getImage() {
      if (edits().isEmpty()) {
        return Icons.named("phrase");
      }
      return Icons.named(CodeActionKind.QuickFix.equals(action.getKind()) ? "fix" : "constraint");
    }

    private List<TextEdit> edits() {
      return model.editsOf(action.getEdit());
    }
  }
}
