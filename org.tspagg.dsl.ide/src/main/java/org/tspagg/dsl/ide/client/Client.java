package org.tspagg.dsl.ide.client;

import com.google.gson.JsonElement;
import com.google.inject.Singleton;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.jspecify.annotations.Nullable;

/** The editor at the other end: how to reach it, what it can do and what it has asked for. */
@Singleton
public final class Client {
  private volatile @Nullable DioClient remote;
  private volatile Set<Ability> abilities = Set.of();
  private volatile Settings settings = Settings.DEFAULT;

  public void connect(DioClient proxy) {
    remote = proxy;
  }

  public void initialize(InitializeParams params) {
    JsonElement capabilities =
        new MessageJsonHandler(Map.of()).getGson().toJsonTree(params.getCapabilities());
    abilities =
        Arrays.stream(Ability.values())
            .filter(ability -> ability.isIn(capabilities))
            .collect(Collectors.toUnmodifiableSet());
    configure(new Options(params.getInitializationOptions()));
  }

  public synchronized void configure(Options options) {
    try {
      settings = settings.with(options);
    } catch (Refusal refusal) {
      show(MessageType.Warning, "Dio's settings were ignored: " + refusal.getMessage());
    }
  }

  public DioClient remote() {
    return Objects.requireNonNull(remote);
  }

  public boolean has(Ability ability) {
    return abilities.contains(ability);
  }

  public Settings settings() {
    return settings;
  }

  public void show(MessageType type, String message) {
    remote().showMessage(new MessageParams(type, message));
  }

  /** Sends a request whose answer does not matter, if the client takes it. */
  public void ask(Ability needed, Function<DioClient, CompletableFuture<Void>> request) {
    if (has(needed)) {
      var unused = request.apply(remote());
    }
  }

  /** Records a fault of the server's own, which spoils one answer and no more. */
  public void log(String task, Throwable failure) {
    StackTraceElement[] trace = failure.getStackTrace();
    String place = trace.length == 0 ? "" : " at " + trace[0];
    remote().logMessage(new MessageParams(MessageType.Error, task + " failed: " + failure + place));
  }
}
