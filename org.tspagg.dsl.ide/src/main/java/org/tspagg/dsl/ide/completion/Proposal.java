package org.tspagg.dsl.ide.completion;

import java.util.regex.Pattern;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/**
 * Something that could be typed.
 *
 * @param template the text, with fields such as <code>${1:name}</code> if it is a snippet
 */
record Proposal(String label, CompletionItemKind kind, String detail, String template) {
  private static final Pattern FIELD = Pattern.compile("\\$\\{\\d:([^}]*)}|\\$\\d");

  static Proposal word(String word, CompletionItemKind kind, String detail) {
    return new Proposal(word, kind, detail, word);
  }

  static Proposal snippet(String label, String detail, String template) {
    return new Proposal(label, CompletionItemKind.Snippet, detail, template);
  }

  /** Without snippet support, fields become their default text. */
  CompletionItem item(Range replaced, boolean snippets, String lineBreak) {
    boolean isSnippet = kind == CompletionItemKind.Snippet;
    String text = isSnippet && !snippets ? FIELD.matcher(template).replaceAll("$1") : template;
    CompletionItem item = new CompletionItem(label);
    item.setKind(kind);
    item.setDetail(detail.isEmpty() ? null : detail);
    item.setInsertTextFormat(
        isSnippet && snippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
    item.setTextEdit(
        Either.forLeft(new org.eclipse.lsp4j.TextEdit(replaced, text.replace("\n", lineBreak))));
    return item;
  }
}
