package org.tspagg.dsl.ide.run;

import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;
import org.tspagg.dsl.ide.client.Ability;
import org.tspagg.dsl.ide.client.Client;

/** Work-done progress, on the request's token or else on one that the client is asked to accept. */
final class Progress {
  private final Client client;
  private final Either<String, Integer> token;

  /** Ends when all that was reported is sent, which must wait for the token to be accepted. */
  private CompletableFuture<Void> sent;

  Progress(Client client, @Nullable Either<String, Integer> given, String ownToken) {
    this.client = client;
    this.token = given == null ? Either.forLeft(ownToken) : given;
    if (given != null) {
      sent = CompletableFuture.completedFuture(null);
    } else if (client.has(Ability.PROGRESS)) {
      sent = client.remote().createProgress(new WorkDoneProgressCreateParams(token));
    } else {
      sent = CompletableFuture.failedFuture(new UnsupportedOperationException());
    }
  }

  Either<String, Integer> token() {
    return token;
  }

  void begin(String title) {
    WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
    begin.setTitle(title);
    begin.setCancellable(true);
    send(begin);
  }

  void report(String message) {
    WorkDoneProgressReport report = new WorkDoneProgressReport();
    report.setMessage(message);
    send(report);
  }

  void end() {
    send(new WorkDoneProgressEnd());
  }

  private void send(WorkDoneProgressNotification news) {
    sent =
        sent.thenRun(
            () -> client.remote().notifyProgress(new ProgressParams(token, Either.forLeft(news))));
  }
}
