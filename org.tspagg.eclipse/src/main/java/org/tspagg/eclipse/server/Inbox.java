package org.tspagg.eclipse.server;

import com.google.gson.JsonObject;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.tspagg.eclipse.DioPlugin;

/** Hands each of the server's notifications to the document or run that it is about. */
final class Inbox {
  private final Set<SyncedText> documents;
  private final Map<String, RunListener> runs;

  Inbox(Set<SyncedText> documents, Map<String, RunListener> runs) {
    this.documents = documents;
    this.runs = runs;
  }

  @JsonNotification("textDocument/publishDiagnostics")
  void publishDiagnostics(PublishDiagnosticsParams findings) {
    for (SyncedText document : documents) {
      if (document.uri().equals(findings.getUri())) {
        document.checked(findings);
      }
    }
  }

  @JsonNotification("$/progress")
  void progress(ProgressParams progress) {
    if (progress.getValue().getLeft() instanceof WorkDoneProgressReport report) {
      run(progress.getToken().get().toString())
          .ifPresent(run -> run.progressed(report.getMessage()));
    }
  }

  @JsonNotification("dio/runStarted")
  void runStarted(JsonObject event) {
    run(event.get("run").getAsString()).ifPresent(run -> run.started(event));
  }

  @JsonNotification("dio/runImproved")
  void runImproved(JsonObject event) {
    run(event.get("run").getAsString()).ifPresent(run -> run.improved(event));
  }

  @JsonNotification("dio/trialEnded")
  void trialEnded(JsonObject event) {
    String strategy = event.getAsJsonObject("trial").get("strategy").getAsString();
    run(event.get("run").getAsString()).ifPresent(run -> run.progressed("tried " + strategy));
  }

  @JsonNotification("window/logMessage")
  void logMessage(MessageParams message) {
    if (message.getType() == MessageType.Error) {
      DioPlugin.get().getLog().error(message.getMessage());
    }
  }

  @JsonNotification("window/showMessage")
  void showMessage(MessageParams message) {
    DioPlugin.get().getLog().warn(message.getMessage());
  }

  private Optional<RunListener> run(String id) {
    return Optional.ofNullable(runs.get(id));
  }
}
