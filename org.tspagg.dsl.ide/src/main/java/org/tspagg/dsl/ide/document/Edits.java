package org.tspagg.dsl.ide.document;

import com.google.common.base.Strings;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.tspagg.dsl.ide.client.Ability;
import org.tspagg.dsl.ide.client.Client;
import org.tspagg.dsl.text.Source;
import org.tspagg.dsl.text.Span;

/** Changes to a document, as the protocol carries them. */
public final class Edits {
  private Edits() {}

  /** One undoable edit, tied to the document's version if the client can check that. */
  public static WorkspaceEdit forWorkspace(
      Snapshot snapshot, List<org.tspagg.dsl.text.TextEdit> edits, Client client) {
    List<TextEdit> converted =
        edits.stream().map(edit -> edit(snapshot, edit.span(), edit.text())).toList();
    if (!client.has(Ability.VERSIONED_EDITS)) {
      return new WorkspaceEdit(Map.of(snapshot.uri(), converted));
    }
    TextDocumentEdit edit =
        new TextDocumentEdit(
            new VersionedTextDocumentIdentifier(snapshot.uri(), snapshot.version()),
            converted.stream().map(Either::<TextEdit, SnippetTextEdit>forLeft).toList());
    return new WorkspaceEdit(List.of(Either.forLeft(edit)));
  }

  /** Replaces the lines from the first that differs to the last, so that the rest stay put. */
  public static List<TextEdit> toReach(Snapshot snapshot, String wanted) {
    Source source = snapshot.source();
    String text = source.text();
    if (text.equals(wanted)) {
      return List.of();
    }
    int same = Strings.commonPrefix(text, wanted).length();
    int start = source.lineStart(source.lineOf(Math.max(0, same - 1)));
    int tail = Strings.commonSuffix(text.substring(start), wanted.substring(start)).length();
    int lastLine = source.lineOf(text.length() - tail);
    int end = lastLine + 1 < source.lineCount() ? source.lineStart(lastLine + 1) : text.length();
    String replacement = wanted.substring(start, wanted.length() - (text.length() - end));
    return List.of(edit(snapshot, new Span(start, end), replacement));
  }

  private static TextEdit edit(Snapshot snapshot, Span span, String text) {
    return new TextEdit(snapshot.positions().range(span), text);
  }
}
