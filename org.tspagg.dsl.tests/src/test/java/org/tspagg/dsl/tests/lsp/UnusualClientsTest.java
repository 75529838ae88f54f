package org.tspagg.dsl.tests.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tspagg.dsl.tests.lsp.Editor.answer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tspagg.dsl.tests.DioProcess;
import org.tspagg.dsl.tests.DioRun;

class UnusualClientsTest extends SharedServer {
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aClientMayRefuseOrIgnoreTheServersRequests(boolean refuses) {
    ResponseError no = new ResponseError(ResponseErrorCode.MethodNotFound, "no", null);
    editor.inbox.replyWith(
        refuses
            ? CompletableFuture.failedFuture(new ResponseErrorException(no))
            : new CompletableFuture<>());
    Buffer buffer = editor.open(Models.TOWNS);
    assertThat(buffer.solve().get("objective").getAsInt()).isEqualTo(14);
    assertThat(editor.inbox.all(WorkDoneProgressCreateParams.class)).hasSize(1);
    assertThat(editor.inbox.all(ProgressParams.class)).isEmpty();
    buffer.replaceAll(Models.GAP);
    assertThat(buffer.diagnostics("infeasible.")).hasSize(1);
  }

  @Test
  void aRequestMayLackItsContextOrMissTheText() {
    Buffer buffer = plain.open(Models.GAP);
    CodeActionParams bare = new CodeActionParams();
    bare.setTextDocument(buffer.id);
    bare.setRange(buffer.cursor("6b"));
    assertThat(answer(plain.documents().codeAction(bare))).hasSize(2);

    Position far = new Position(99, 99);
    assertThat(answer(plain.documents().hover(new HoverParams(buffer.id, far)))).isNull();
    TextDocumentIdentifier unopened = new TextDocumentIdentifier("untitled:never");
    assertThat(answer(plain.documents().hover(new HoverParams(unopened, far)))).isNull();
  }

  @Test
  void faultyMessagesArePassedOverWithoutAStackTrace(@TempDir Path folder)
      throws IOException, InterruptedException {
    String messages =
        Stream.of(
                "{'jsonrpc':'2.0','id':1,'method':'initialize','params':{'capabilities':{}}}",
                "{not json",
                "[]",
                "{'jsonrpc':'2.0','method':'textDocument/didOpen','params':{}}",
                "{'jsonrpc':'2.0','id':2,'method':'dio/fly','params':{'to':'São Paulo'}}",
                "{'jsonrpc':'2.0','id':3,'method':'shutdown'}",
                "{'jsonrpc':'2.0','method':'exit'}")
            .map(body -> body.replace('\'', '"'))
            .map(body -> "content-length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body)
            .collect(Collectors.joining());
    Path input = Files.writeString(folder.resolve("messages"), messages);
    DioRun run = DioProcess.run(DioProcess.builder("lsp", "--stdio").redirectInput(input.toFile()));
    assertThat(run.out())
        .containsSubsequence("hoverProvider", "-32601", "\"id\":3,\"result\":null");
    assertThat(run.err().lines()).isNotEmpty().allMatch(line -> line.startsWith("dio: "));
    assertThat(run.code()).isZero();
  }
}
