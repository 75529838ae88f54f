package org.tspagg.dsl.tests.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tspagg.dsl.tests.lsp.Editor.answer;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** An open document. It counts positions by itself, so that it can catch the server out. */
final class Buffer {
  private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

  final String uri;
  final TextDocumentIdentifier id;
  private final Editor editor;
  private String text;
  private int version = 1;

  Buffer(Editor editor, String uri, String text) {
    this.editor = editor;
    this.uri = uri;
    this.id = new TextDocumentIdentifier(uri);
    this.text = text;
    editor
        .documents()
        .didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "dio", version, text)));
  }

  String text() {
    return text;
  }

  String text(Range range) {
    return text.substring(offset(range.getStart()), offset(range.getEnd()));
  }

  /** Where the piece first stands. */
  Range range(String piece) {
    assertThat(text).contains(piece);
    int start = text.indexOf(piece);
    return new Range(position(start), position(start + piece.length()));
  }

  Position before(String piece) {
    return range(piece).getStart();
  }

  Position after(String piece) {
    return range(piece).getEnd();
  }

  Range cursor(String piece) {
    return new Range(before(piece), before(piece));
  }

  void replace(String piece, String replacement) {
    apply(List.of(new TextEdit(range(piece), replacement)));
  }

  void apply(WorkspaceEdit edit) {
    if (edit.getDocumentChanges() == null) {
      apply(edit.getChanges().get(uri));
      return;
    }
    assertThat(edit.getDocumentChanges()).hasSize(1);
    var change = edit.getDocumentChanges().get(0).getLeft();
    assertThat(change.getTextDocument())
        .isEqualTo(new VersionedTextDocumentIdentifier(uri, version));
    apply(change.getEdits().stream().map(Either::getLeft).toList());
  }

  /** Sends the edits as one incremental change, the last in the text first. */
  void apply(List<? extends TextEdit> edits) {
    List<TextEdit> ordered = new ArrayList<>(edits);
    ordered.sort(Comparator.comparing(edit -> offset(edit.getRange().getStart())));
    List<TextDocumentContentChangeEvent> changes = new ArrayList<>();
    for (int index = ordered.size() - 1; index >= 0; index--) {
      changes.add(change(ordered.get(index).getRange(), ordered.get(index).getNewText()));
    }
    send(changes);
  }

  /** One message of changes, each a piece and its replacement in the text that the last left. */
  void replaceInTurn(String... pairs) {
    List<TextDocumentContentChangeEvent> changes = new ArrayList<>();
    for (int at = 0; at < pairs.length; at += 2) {
      changes.add(change(range(pairs[at]), pairs[at + 1]));
    }
    send(changes);
  }

  void replaceAll(String newText) {
    text = newText;
    send(List.of(new TextDocumentContentChangeEvent(newText)));
  }

  void close() {
    editor.documents().didClose(new DidCloseTextDocumentParams(id));
  }

  /** The first diagnostics for the text as it is now. */
  List<Diagnostic> diagnostics() {
    return diagnostics(any -> true);
  }

  List<Diagnostic> diagnostics(Predicate<List<Diagnostic>> wanted) {
    return editor
        .inbox
        .await(
            PublishDiagnosticsParams.class,
            sent ->
                sent.getUri().equals(uri)
                    && Integer.valueOf(version).equals(sent.getVersion())
                    && wanted.test(sent.getDiagnostics()))
        .getDiagnostics();
  }

  /** Waits for diagnostics whose code starts so, and gives those alone. */
  List<Diagnostic> diagnostics(String code) {
    Predicate<Diagnostic> coded = each -> each.getCode().getLeft().startsWith(code);
    return diagnostics(all -> all.stream().anyMatch(coded)).stream().filter(coded).toList();
  }

  List<CodeAction> actions(Range range, String... only) {
    CodeActionContext context =
        new CodeActionContext(List.of(), only.length == 0 ? null : List.of(only));
    return answer(editor.documents().codeAction(new CodeActionParams(id, range, context))).stream()
        .map(Either::getRight)
        .toList();
  }

  /** Applies the first action whose title starts so. */
  void fix(Range range, String title) {
    List<CodeAction> actions = actions(range);
    assertThat(actions).extracting(CodeAction::getTitle).anyMatch(each -> each.startsWith(title));
    apply(
        actions.stream()
            .filter(action -> action.getTitle().startsWith(title))
            .findFirst()
            .orElseThrow()
            .getEdit());
  }

  JsonObject solve() {
    return (JsonObject) answer(editor.command("dio.solve", uri));
  }

  private TextDocumentContentChangeEvent change(Range range, String inserted) {
    text =
        text.substring(0, offset(range.getStart()))
            + inserted
            + text.substring(offset(range.getEnd()));
    return new TextDocumentContentChangeEvent(range, inserted);
  }

  private void send(List<TextDocumentContentChangeEvent> changes) {
    editor
        .documents()
        .didChange(
            new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(uri, ++version), changes));
  }

  private Position position(int offset) {
    List<MatchResult> ends = LINE_END.matcher(text).region(0, offset).results().toList();
    return new Position(
        ends.size(), offset - (ends.isEmpty() ? 0 : ends.get(ends.size() - 1).end()));
  }

  private int offset(Position position) {
    int lineStart =
        position.getLine() == 0
            ? 0
            : LINE_END.matcher(text).results().toList().get(position.getLine() - 1).end();
    return lineStart + position.getCharacter();
  }
}
