package org.tspagg.dsl.tests.lsp;

import org.junit.jupiter.api.AfterEach;

/** For tests that share the two servers: each starts with an empty inbox and leaves no fault. */
abstract class SharedServer {
  final Editor editor = Editor.rich();
  final Editor plain = Editor.plain();

  @AfterEach
  void serversHadNoFault() {
    editor.finish();
    plain.finish();
  }
}
