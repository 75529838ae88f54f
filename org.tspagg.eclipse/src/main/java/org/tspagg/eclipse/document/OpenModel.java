package org.tspagg.eclipse.document;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ISynchronizable;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.tspagg.eclipse.DioPlugin;
import org.tspagg.eclipse.Ui;
import org.tspagg.eclipse.server.SyncedText;

/** A model's text while any editor shows it. An edit voids all questions about the old text. */
public final class OpenModel implements SyncedText, IDocumentListener {
  private static final Map<IDocument, OpenModel> OPEN = new ConcurrentHashMap<>();

  /** Shared, so that a late answer about a closed file never fits the same file reopened. */
  private static final AtomicInteger VERSIONS = new AtomicInteger();

  private final IDocument document;
  private final Home home;
  private final Set<CompletableFuture<?>> unanswered = ConcurrentHashMap.newKeySet();
  private final ListenerList<Runnable> followers = new ListenerList<>();
  private volatile int version = VERSIONS.incrementAndGet();
  private int viewers;

  private OpenModel(IDocument document) {
    this.document = document;
    this.home = Home.of(document);
  }

  public static Optional<OpenModel> of(@Nullable IDocument document) {
    return Optional.ofNullable(document).map(OPEN::get);
  }

  public static Optional<OpenModel> in(ITextEditor editor) {
    return Optional.ofNullable(editor.getDocumentProvider())
        .flatMap(provider -> of(provider.getDocument(editor.getEditorInput())));
  }

  /** On the UI thread, and once for each {@link #release}. */
  public static OpenModel acquire(IDocument document) {
    OpenModel model = OPEN.computeIfAbsent(document, OpenModel::new);
    if (model.viewers++ == 0) {
      if (document instanceof ISynchronizable shared && shared.getLockObject() == null) {
        shared.setLockObject(new Object());
      }
      document.addPrenotifiedDocumentListener(model);
      DioPlugin.server().open(model);
    }
    return model;
  }

  public void release() {
    if (--viewers == 0) {
      OPEN.remove(document);
      document.removePrenotifiedDocumentListener(this);
      voidAnswers();
      DioPlugin.server().close(this);
      home.problems.accept(List.of());
    }
  }

  public TextDocumentIdentifier id() {
    return new TextDocumentIdentifier(uri());
  }

  public Positions positions() {
    return new Positions(document);
  }

  /** They run on the UI thread whenever the server has checked the text as it now stands. */
  public ListenerList<Runnable> followers() {
    return followers;
  }

  /** The answer is cancelled if the text changes first. */
  @SuppressWarnings("CollectionUndefinedEquality") // A future equals only itself, as is wanted.
  public <T> CompletableFuture<T> ask(
      Function<TextDocumentService, CompletableFuture<T>> question) {
    CompletableFuture<T> answer =
        DioPlugin.server().ask(server -> question.apply(server.getTextDocumentService()));
    unanswered.add(answer);
    var unused = answer.whenComplete((value, failure) -> unanswered.remove(answer));
    return answer;
  }

  /** Gives the answer or the reason for none to the UI thread, unless the text changes first. */
  public <T> void ask(
      Function<TextDocumentService, CompletableFuture<T>> question,
      Consumer<T> answered,
      Consumer<String> refused) {
    int asked = version;
    var unused =
        ask(question)
            .whenComplete(
                (value, failure) ->
                    ifStillAt(
                        asked,
                        failure == null
                            ? () -> answered.accept(value)
                            : () -> refused.accept(Ui.reason(failure))));
  }

  public void apply(List<? extends TextEdit> edits) {
    Edits.apply(document, edits);
  }

  /** A model is one file, so no edit of the server's reaches another. */
  public List<TextEdit> editsOf(WorkspaceEdit edit) {
    return edit.getChanges().getOrDefault(uri(), List.of());
  }

  @Override
  public String uri() {
    return home.uri;
  }

  @Override
  public int version() {
    return version;
  }

  @Override
  public String text() {
    return document.get();
  }

  @Override
  public void checked(PublishDiagnosticsParams findings) {
    if (findings.getVersion() != null) {
      ifStillAt(
          findings.getVersion(),
          () -> {
            home.problems.accept(
                findings.getDiagnostics().stream()
                    .map(diagnostic -> Problem.of(diagnostic, positions()))
                    .toList());
            followers.forEach(Runnable::run);
          });
    }
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {}

  @Override
  public void documentChanged(DocumentEvent event) {
    voidAnswers();
    DioPlugin.server().sync();
  }

  private void voidAnswers() {
    version = VERSIONS.incrementAndGet();
    unanswered.forEach(answer -> answer.cancel(true));
  }

  private void ifStillAt(int expected, Runnable work) {
    Ui.later(
        () -> {
          if (version == expected) {
            work.run();
          }
        });
  }
}
