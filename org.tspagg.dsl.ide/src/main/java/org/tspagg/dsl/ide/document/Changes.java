package org.tspagg.dsl.ide.document;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.tspagg.dsl.text.Source;
import org.tspagg.dsl.text.Span;
import org.tspagg.dsl.text.TextEdit;

/** Applies a client's changes to a text. */
final class Changes {
  private Changes() {}

  /**
   * Each change refers to the text as the one before left it. Those that move towards the start, as
   * the many of a rename do, cannot disturb each other, and so cost one copy together.
   */
  static Source apply(Source original, List<TextDocumentContentChangeEvent> changes) {
    Source source = original;
    List<TextEdit> pending = new ArrayList<>();
    for (TextDocumentContentChangeEvent change : changes) {
      if (change.getRange() == null) {
        pending.clear();
        source = new Source(source.name(), ClippedMessages.kept(change.getText()));
        continue;
      }
      Span span = new Positions(source).span(change.getRange());
      if (!pending.isEmpty() && span.end() >= pending.get(pending.size() - 1).span().start()) {
        source = edited(source, pending);
        pending.clear();
        span = new Positions(source).span(change.getRange());
      }
      pending.add(new TextEdit(span, change.getText()));
    }
    return edited(source, pending);
  }

  private static Source edited(Source source, List<TextEdit> edits) {
    return edits.isEmpty() || ClippedMessages.isLost(source.text())
        ? source
        : new Source(source.name(), ClippedMessages.kept(TextEdit.apply(source.text(), edits)));
  }
}
