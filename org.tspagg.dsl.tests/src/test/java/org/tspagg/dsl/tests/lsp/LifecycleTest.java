package org.tspagg.dsl.tests.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tspagg.dsl.tests.lsp.Editor.answer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LifecycleTest {
  @Test
  void closingTheInputEndsTheServerAndItsBusyWorker() throws IOException {
    Editor editor = Editor.start();
    Buffer buffer = editor.open(Models.endlessTour());
    ExecuteCommandParams solve =
        new ExecuteCommandParams("dio.solve", List.of(buffer.uri), Either.forLeft("t"));
    var unused = editor.server.getWorkspaceService().executeCommand(solve);
    editor.inbox.await(
        ProgressParams.class, sent -> sent.getValue().getLeft() instanceof WorkDoneProgressReport);
    List<ProcessHandle> workers = editor.process.children().toList();
    assertThat(workers).isNotEmpty();

    editor.process.getOutputStream().close();
    assertThat(answer(editor.process.onExit()).exitValue()).isZero();
    workers.forEach(worker -> assertThat(answer(worker.onExit()).isAlive()).isFalse());
  }

  @Test
  void anUntitledBufferReadsFilesOfTheWorkspaceAndExitFollowsShutdown(@TempDir Path folder)
      throws IOException {
    Files.writeString(folder.resolve("stops.csv"), "name,x,y\na,0,0\nb,3,0\nc,3,4\n");
    Editor editor = Editor.start(new WorkspaceFolder(folder.toUri().toString(), "work"));
    assertThat(editor.open("graph g from \"stops.csv\";\ntour t in g;").diagnostics()).isEmpty();

    answer(editor.server.shutdown());
    editor.server.exit();
    assertThat(answer(editor.process.onExit()).exitValue()).isZero();
  }
}
