package org.tspagg.dsl.ide.client;

import com.google.gson.JsonObject;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageClient;

/** A client, with the notifications for those that show runs themselves. */
public interface DioClient extends LanguageClient {
  @JsonNotification("dio/runStarted")
  void runStarted(JsonObject event);

  @JsonNotification("dio/runImproved")
  void runImproved(JsonObject event);

  @JsonNotification("dio/trialEnded")
  void trialEnded(JsonObject event);
}
