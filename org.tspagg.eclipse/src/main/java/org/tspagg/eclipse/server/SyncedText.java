package org.tspagg.eclipse.server;

import org.eclipse.lsp4j.PublishDiagnosticsParams;

/** A document of which the server keeps a copy. Its methods are called off the UI thread. */
public interface SyncedText {
  String uri();

  /** Grows after each change. */
  int version();

  String text();

  void checked(PublishDiagnosticsParams findings);
}
