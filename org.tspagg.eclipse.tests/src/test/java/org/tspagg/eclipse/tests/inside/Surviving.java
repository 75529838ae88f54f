package org.tspagg.eclipse.tests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.tspagg.eclipse.tests.Waiting;

/** A server that hangs, dies or cannot start, and neighbours that bring the same libraries. */
final class Surviving extends Scenario {
  @Test
  void theEditorWorksOnWhileTheServerIsFrozen() throws Exception {
    // More than a pipe holds, so that writing it blocks.
    String text = IMPOSSIBLE + "// ballast ballast ballast\n".repeat(5000);
    Editor editor = Editor.open("frozen.dio", text);
    Editor.awaitError("Frobenius number");
    long server = server().pid();
    Desktop.execute("sh", "-c", "kill -STOP " + server);
    try {
      editor.select(text.indexOf("8;") + 1, 0);
      Desktop.type("0");
      Desktop.press("ctrl+1");
      Desktop.press("ctrl+shift+f");
      Desktop.press("F3");
      Desktop.type("0");
      Waiting.until("the keys arrive", () -> editor.text().contains("= 800;"));
    } finally {
      Desktop.execute("sh", "-c", "kill -CONT " + server);
    }
    Editor.awaitNoError();
  }

  @Test
  void aCrashedServerIsReplaced() throws Exception {
    Editor editor = Editor.open("crash.dio", IMPOSSIBLE);
    Editor.awaitError("Frobenius number");
    ProcessHandle server = server();
    server.destroyForcibly();
    Waiting.until("it is gone", () -> !server.isAlive());
    editor.select("8");
    Desktop.type("4");
    Editor.awaitError("4 cannot be made");
  }

  @Test
  void aWrongJavaIsExplainedAndCanBePutRight() throws Exception {
    Editor editor = Editor.open("java.dio", IMPOSSIBLE);
    Editor.awaitError("Frobenius number");
    try {
      preferences().put("java", WORK.resolve("no-java").toString());
      Desktop.awaitPopupSaying("Preferences > Dio");
      Desktop.screenshot("no-java");
      Desktop.run(() -> editor.document().set(IMPOSSIBLE.replace("8", "4")));
    } finally {
      preferences().remove("java");
    }
    Editor.awaitError("4 cannot be made");
    assertThat(errors).singleElement().asString().contains("no-java");
    errors.clear();
  }

  @Test
  void anotherLsp4jIsNeitherUsedNorDisturbed() throws Exception {
    Bundle dio = Platform.getBundle("org.tspagg.eclipse");
    Bundle other = Platform.getBundle("org.eclipse.lsp4j");
    for (String name : new String[] {"org.eclipse.lsp4j.Range", "com.google.gson.Gson"}) {
      assertThat(FrameworkUtil.getBundle(dio.loadClass(name))).isEqualTo(dio);
      assertThat(FrameworkUtil.getBundle(other.loadClass(name))).isNotEqualTo(dio);
    }
    assertThat(dio.getHeaders().get("Export-Package")).isNull();
  }

  private static ProcessHandle server() {
    return ProcessHandle.current()
        .children()
        .filter(child -> child.info().commandLine().orElse("").endsWith(" lsp"))
        .findAny()
        .orElseThrow();
  }
}
