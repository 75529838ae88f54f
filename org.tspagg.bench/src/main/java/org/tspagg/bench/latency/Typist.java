package org.tspagg.bench.latency;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** A client of a real `dio lsp` process, which edits and times the diagnostics. */
final class Typist implements AutoCloseable {
  private static final String URI = "untitled:latency";
  private static final long MILLIS_BETWEEN_KEYS = 100;
  private static final long PATIENCE_SECONDS = 60;

  record Timing(double firstMillis, double completeMillis) {}

  private record Arrival(PublishDiagnosticsParams list, long nanos) {}

  private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
  private final ExecutorService reader = Executors.newSingleThreadExecutor();
  private final Process process;
  private final TextDocumentService documents;
  private int version;

  Typist(List<String> dioCommand) throws IOException {
    List<String> command = new ArrayList<>(dioCommand);
    command.add("lsp");
    process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    Launcher<LanguageServer> launcher =
        new LSPLauncher.Builder<LanguageServer>()
            .setLocalService(this)
            .setRemoteInterface(LanguageServer.class)
            .setInput(process.getInputStream())
            .setOutput(process.getOutputStream())
            .setExecutorService(reader)
            .create();
    var unused = launcher.startListening();
    LanguageServer server = launcher.getRemoteProxy();
    InitializeParams params = new InitializeParams();
    params.setCapabilities(new ClientCapabilities());
    server.initialize(params).orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    server.initialized(new InitializedParams());
    documents = server.getTextDocumentService();
  }

  @JsonNotification("textDocument/publishDiagnostics")
  void receive(PublishDiagnosticsParams list) {
    arrivals.add(new Arrival(list, System.nanoTime()));
  }

  /** Opens the model, and makes the edits with these numbers: even ones break it, odd ones mend. */
  List<Timing> type(Exercise exercise, int firstEdit, int edits) {
    String head = exercise.head();
    int line = (int) head.lines().count() - 1;
    Position start = new Position(line, head.length() - head.lastIndexOf('\n') - 1);
    String number = String.valueOf(exercise.possible().applyAsLong(firstEdit + edits));
    documents.didOpen(
        new DidOpenTextDocumentParams(
            new TextDocumentItem(URI, "dio", ++version, head + number + ";\n")));
    await(false, System.nanoTime());

    List<Timing> timings = new ArrayList<>();
    for (int edit = firstEdit; edit < firstEdit + edits; edit++) {
      boolean breaks = edit % 2 == 0;
      Range old = new Range(start, new Position(line, start.getCharacter() + number.length()));
      number =
          String.valueOf((breaks ? exercise.impossible() : exercise.possible()).applyAsLong(edit));
      long sent = System.nanoTime();
      documents.didChange(
          new DidChangeTextDocumentParams(
              new VersionedTextDocumentIdentifier(URI, ++version),
              List.of(new TextDocumentContentChangeEvent(old, number))));
      timings.add(await(breaks, sent));
    }
    documents.didClose(new DidCloseTextDocumentParams(new TextDocumentIdentifier(URI)));
    return timings;
  }

  @Override
  public void close() throws IOException {
    process.getOutputStream().close();
    process.onExit().join();
    reader.shutdown();
  }

  /** Waits for the right verdict, then for the next key. */
  private Timing await(boolean infeasible, long sentNanos) {
    try {
      Arrival first = next();
      Arrival last = first;
      while (hasError(last.list()) != infeasible) {
        last = next();
      }
      Thread.sleep(MILLIS_BETWEEN_KEYS);
      return new Timing((first.nanos() - sentNanos) / 1e6, (last.nanos() - sentNanos) / 1e6);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(interrupted);
    }
  }

  private Arrival next() throws InterruptedException {
    while (true) {
      Arrival arrival = arrivals.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
      if (arrival == null) {
        throw new IllegalStateException("The right diagnostics never came for version " + version);
      }
      if (Integer.valueOf(version).equals(arrival.list().getVersion())) {
        return arrival;
      }
    }
  }

  private static boolean hasError(PublishDiagnosticsParams list) {
    return list.getDiagnostics().stream()
        .anyMatch(each -> each.getSeverity() == DiagnosticSeverity.Error);
  }
}
