package org.tspagg.dsl.ide.run;

import com.google.gson.JsonObject;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.tspagg.core.budget.Budget;
import org.tspagg.dsl.ide.client.Options;
import org.tspagg.dsl.ide.client.Settings;
import org.tspagg.dsl.ide.document.Snapshot;

/** One execution of a command: on which text, with what options, and the way to stop it. */
public final class Run {
  final String id;
  final Snapshot snapshot;
  final Options options;
  final Settings settings;
  final Progress progress;
  final Budget budget = Budget.unlimited();

  Run(String id, Snapshot snapshot, Options options, Settings settings, Progress progress) {
    this.id = id;
    this.snapshot = snapshot;
    this.options = options;
    this.settings = settings;
    this.progress = progress;
  }

  public boolean isKnownAs(String idOrUri) {
    return id.equals(idOrUri) || snapshot.uri().equals(idOrUri);
  }

  public boolean reportsOn(Either<String, Integer> token) {
    return progress.token().equals(token);
  }

  /** The start of a notification about this run. */
  JsonObject event() {
    JsonObject event = new JsonObject();
    event.addProperty("run", id);
    return event;
  }

  JsonObject identify(JsonObject json) {
    json.addProperty("run", id);
    json.addProperty("uri", snapshot.uri());
    return json;
  }
}
