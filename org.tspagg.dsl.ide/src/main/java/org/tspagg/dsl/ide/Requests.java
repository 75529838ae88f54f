package org.tspagg.dsl.ide;

import com.google.inject.Inject;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import org.tspagg.core.budget.Budget;
import org.tspagg.dsl.ide.client.Background;
import org.tspagg.dsl.ide.client.Client;
import org.tspagg.dsl.ide.client.Refusal;
import org.tspagg.dsl.ide.document.Documents;
import org.tspagg.dsl.ide.document.Snapshot;

/**
 * Answers requests about a document off the thread that reads messages, each from the text as it
 * was when the request came.
 */
final class Requests {
  private static final int THREADS = 4;

  /** For the searches behind a hover or a code action, which then say less. */
  private static final long SEARCH_MILLIS = 3000;

  private final Client client;
  private final Documents documents;
  private final Executor pool = Background.pool("request", THREADS);

  @Inject
  Requests(Client client, Documents documents) {
    this.client = client;
    this.documents = documents;
  }

  <T> CompletableFuture<T> answer(
      TextDocumentIdentifier id, Function<Snapshot, @Nullable T> feature) {
    return search(id, (snapshot, budget) -> feature.apply(snapshot));
  }

  /** The budget ends early if the request is cancelled or the text changes. */
  <T> CompletableFuture<T> search(
      TextDocumentIdentifier id, BiFunction<Snapshot, Budget, @Nullable T> feature) {
    Snapshot snapshot = documents.find(id.getUri()).orElse(null);
    if (snapshot == null) {
      return CompletableFuture.completedFuture(null);
    }
    Budget wanted = snapshot.lifetime().child();
    CompletableFuture<T> answer = new CompletableFuture<>();
    var unused = answer.whenComplete((result, failure) -> wanted.cancel());
    pool.execute(
        () ->
            settle(
                answer,
                () -> {
                  snapshot.compilation();
                  return feature.apply(snapshot, wanted.child(SEARCH_MILLIS));
                }));
    return answer;
  }

  private <T> void settle(CompletableFuture<T> answer, Supplier<@Nullable T> work) {
    try {
      if (!answer.isCancelled()) {
        answer.complete(work.get());
      }
    } catch (Refusal refusal) {
      answer.completeExceptionally(refusal);
    } catch (CancellationException stale) {
      answer.completeExceptionally(
          new ResponseErrorException(
              new ResponseError(ResponseErrorCode.ContentModified, "The text has changed.", null)));
    } catch (RuntimeException | VirtualMachineError failure) {
      client.log("A request", failure);
      answer.complete(null);
    }
  }
}
