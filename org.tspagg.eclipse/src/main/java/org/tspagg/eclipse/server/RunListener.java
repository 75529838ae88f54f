package org.tspagg.eclipse.server;

import com.google.gson.JsonObject;

/** What the server tells about one run while it goes on. Called off the UI thread. */
public interface RunListener {
  void started(JsonObject event);

  void improved(JsonObject event);

  void progressed(String message);
}
