package org.tspagg.dsl.ide.diagnostics;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.tspagg.dsl.ide.client.Ability;
import org.tspagg.dsl.ide.client.Background;
import org.tspagg.dsl.ide.client.Client;
import org.tspagg.dsl.ide.document.Documents;
import org.tspagg.dsl.ide.document.Uris;
import org.tspagg.dsl.lowering.Lowering;

/**
 * Checks a model again when a file that it reads changes. A client's watching is quicker, but many
 * have none, and none sees outside its workspace, so the files are also polled.
 */
@Singleton
public final class DataFileWatcher {
  private static final long POLL_SECONDS = 1;
  private static final String DATA_FILES = "**/*.{tsp,atsp,csv,tsv}";

  private final Client client;
  private final Documents documents;
  private final Validator validator;

  @Inject
  DataFileWatcher(Client client, Documents documents, Validator validator) {
    this.client = client;
    this.documents = documents;
    this.validator = validator;
  }

  public void start() {
    Registration watching =
        new Registration(
            "dio.dataFiles",
            "workspace/didChangeWatchedFiles",
            new DidChangeWatchedFilesRegistrationOptions(
                List.of(new FileSystemWatcher(Either.forLeft(DATA_FILES)))));
    client.ask(
        Ability.WATCHED_FILES,
        remote -> remote.registerCapability(new RegistrationParams(List.of(watching))));
    var unused =
        Executors.newSingleThreadScheduledExecutor(Background.threads("data files"))
            .scheduleWithFixedDelay(this::look, POLL_SECONDS, POLL_SECONDS, TimeUnit.SECONDS);
  }

  public void look() {
    renew(Set.of());
  }

  /** The client's word counts even if a file has its old size and time, as on a coarse clock. */
  public void heard(List<FileEvent> events) {
    Lowering.forgetDataFiles();
    renew(
        events.stream()
            .flatMap(event -> Uris.file(event.getUri()).stream())
            .map(Path::normalize)
            .collect(Collectors.toSet()));
  }

  private void renew(Set<Path> changed) {
    documents.renewStale(changed).forEach(validator::check);
  }
}
