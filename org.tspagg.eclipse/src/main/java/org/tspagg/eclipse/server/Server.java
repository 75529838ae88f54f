package org.tspagg.eclipse.server;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageServer;
import org.jspecify.annotations.Nullable;
import org.tspagg.eclipse.Ui;

/**
 * The language server, started when needed and again after a crash. No method waits for it: all
 * writing happens in order on one thread, because a pipe that is not being read blocks its writer.
 */
public final class Server {
  /** How to start the process, by the preferences of the moment. */
  public interface Command {
    ProcessBuilder get() throws IOException;
  }

  private static final int MOST_QUICK_CRASHES = 3;
  private static final long QUICK_CRASH_NANOS = TimeUnit.MINUTES.toNanos(1);

  private final Command command;
  private final Executor writer = Executors.newSingleThreadExecutor(daemon("Dio writer"));
  private final Set<SyncedText> documents = ConcurrentHashMap.newKeySet();
  private final Map<String, RunListener> runs = new ConcurrentHashMap<>();
  private volatile @Nullable Connection connection;
  private volatile SemanticTokensLegend legend = new SemanticTokensLegend(List.of(), List.of());
  private volatile boolean stopped;

  /** Why no more starts are tried. This and the two below belong to the writer's thread. */
  private @Nullable String givenUp;

  private int quickCrashes;
  private long startedAt;

  public Server(Command command) {
    this.command = command;
  }

  public void open(SyncedText document) {
    documents.add(document);
    sync();
  }

  public void close(SyncedText document) {
    documents.remove(document);
    sync();
  }

  /** Sends the server whatever has changed in the open documents. */
  public void sync() {
    writer.execute(
        () -> {
          if (connection != null || !documents.isEmpty()) {
            ready();
          }
        });
  }

  /** The server sees all earlier edits first. Cancelling the answer cancels the request. */
  public <T> CompletableFuture<T> ask(Function<LanguageServer, CompletableFuture<T>> question) {
    CompletableFuture<T> answer = new CompletableFuture<>();
    writer.execute(
        () -> {
          Connection ready = ready();
          if (ready == null) {
            answer.completeExceptionally(new IOException(givenUp));
          } else if (!answer.isDone()) {
            CompletableFuture<T> request = ready.ask(question, answer);
            var unused =
                answer.whenCompleteAsync(
                    (value, failure) -> {
                      if (!request.isDone() && ready.isAlive()) {
                        request.cancel(true);
                      }
                    },
                    writer);
          }
        });
    return answer;
  }

  /** Executes a command whose events and progress go under the given id. */
  public CompletableFuture<Object> run(
      String id, ExecuteCommandParams execution, RunListener listener) {
    runs.put(id, listener);
    execution.setWorkDoneToken(Either.forLeft(id));
    writer.execute(this::forgive);
    return ask(server -> server.getWorkspaceService().executeCommand(execution))
        .whenComplete((result, failure) -> runs.remove(id));
  }

  /** The run still answers, with its best solution so far. */
  public void cancel(String id) {
    ExecuteCommandParams cancel = new ExecuteCommandParams("dio.cancel", List.of(id));
    var unused = ask(server -> server.getWorkspaceService().executeCommand(cancel));
  }

  /** Valid once any request is answered. */
  public SemanticTokensLegend legend() {
    return legend;
  }

  public void restart() {
    // Ends a start that hangs, which would otherwise hold the writer for ever.
    kill();
    writer.execute(
        () -> {
          kill();
          forgive();
        });
    sync();
  }

  public void stop() {
    stopped = true;
    kill();
  }

  static ThreadFactory daemon(String name) {
    return work -> {
      Thread thread = new Thread(work, name);
      thread.setDaemon(true);
      return thread;
    };
  }

  private synchronized void kill() {
    Connection old = connection;
    connection = null;
    if (old != null) {
      old.kill();
    }
  }

  private void forgive() {
    givenUp = null;
    quickCrashes = 0;
  }

  private @Nullable Connection ready() {
    Connection current = connection;
    if (current != null && !current.isAlive()) {
      kill();
      current = null;
      quickCrashes = System.nanoTime() - startedAt < QUICK_CRASH_NANOS ? quickCrashes + 1 : 1;
      if (quickCrashes > MOST_QUICK_CRASHES) {
        giveUp("It crashes again and again.");
      }
    }
    if (current == null && givenUp == null) {
      current = start();
    }
    if (current != null) {
      current.sync(documents);
    }
    return current;
  }

  private @Nullable Connection start() {
    Connection started = null;
    try {
      started = launch();
      legend = started.initialize();
      started.onExit(this::sync);
      return started;
    } catch (IOException | CompletionException failure) {
      boolean wasKilledByUs = stopped || (started != null && connection == null);
      kill();
      if (wasKilledByUs) {
        givenUp = "Dio's language server was stopped.";
      } else {
        giveUp(Ui.reason(failure));
      }
      return null;
    }
  }

  private synchronized Connection launch() throws IOException {
    if (stopped) {
      throw new IOException("Eclipse is closing.");
    }
    startedAt = System.nanoTime();
    Connection launched = new Connection(command.get().start(), new Inbox(documents, runs));
    connection = launched;
    return launched;
  }

  private void giveUp(String reason) {
    givenUp =
        "Dio cannot run its language server, which needs Java 17 or newer."
            + " Check the Java executable and options in Preferences > Dio.\n\n"
            + reason;
    Ui.complain(givenUp);
  }
}
