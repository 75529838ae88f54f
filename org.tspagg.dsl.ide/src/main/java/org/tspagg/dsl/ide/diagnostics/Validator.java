package org.tspagg.dsl.ide.diagnostics;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.tspagg.dsl.Compilation;
import org.tspagg.dsl.check.Checker;
import org.tspagg.dsl.diagnostic.Diagnostic;
import org.tspagg.dsl.diagnostic.Rule;
import org.tspagg.dsl.ide.client.Background;
import org.tspagg.dsl.ide.client.Client;
import org.tspagg.dsl.ide.document.Snapshot;
import org.tspagg.dsl.text.Span;

/**
 * Checks each version of a document in two stages, and drops the work on a version as soon as there
 * is a newer one. So nothing waits for a pause in typing.
 */
@Singleton
public final class Validator {
  private static final int CHEAP_THREADS = 2;
  private static final long CHEAP_MILLIS = 2000;
  private static final long COSTLY_MILLIS = 5000;

  /** How long costly findings stay on show while they are sought again, lest they blink. */
  private static final long HOLD_MILLIS = 200;

  private final Client client;
  private final Checker checker = new Checker();
  private final Executor cheapStage = Background.pool("cheap checks", CHEAP_THREADS);
  private final Executor costlyStage = Background.pool("costly checks", 1);
  private final Executor afterHold =
      CompletableFuture.delayedExecutor(HOLD_MILLIS, TimeUnit.MILLISECONDS, cheapStage);
  private final Set<String> withCostlyFindings = ConcurrentHashMap.newKeySet();

  @Inject
  Validator(Client client) {
    this.client = client;
  }

  public void check(Snapshot snapshot) {
    cheapStage.execute(() -> guarded(snapshot, () -> checkCheaply(snapshot)));
  }

  public synchronized void clear(String uri) {
    withCostlyFindings.remove(uri);
    client.remote().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
  }

  private void checkCheaply(Snapshot snapshot) {
    Compilation compilation = snapshot.compilation();
    List<Diagnostic> cheap = checker.cheap(compilation, snapshot.lifetime().child(CHEAP_MILLIS));
    snapshot.setProblems(cheap);
    boolean hold = withCostlyFindings.contains(snapshot.uri());
    AtomicBoolean settled = new AtomicBoolean();
    if (hold) {
      afterHold.execute(() -> publishUnless(settled, snapshot));
    } else {
      publish(snapshot);
    }
    costlyStage.execute(
        () ->
            guarded(
                snapshot,
                () -> {
                  if (checkThoroughly(snapshot) || hold) {
                    settled.set(true);
                    publish(snapshot);
                  }
                }));
  }

  /** Whether it found more. */
  private boolean checkThoroughly(Snapshot snapshot) {
    List<Diagnostic> all =
        checker.complete(snapshot.compilation(), snapshot.lifetime().child(COSTLY_MILLIS));
    if (snapshot.lifetime().isCancelled()) {
      return false;
    }
    boolean more = !all.equals(snapshot.problems());
    snapshot.setProblems(all);
    if (more) {
      withCostlyFindings.add(snapshot.uri());
    } else {
      withCostlyFindings.remove(snapshot.uri());
    }
    return more;
  }

  private void publishUnless(AtomicBoolean settled, Snapshot snapshot) {
    if (!settled.get()) {
      publish(snapshot);
    }
  }

  /** Under a lock, so that an older list can never overtake a newer one. */
  private synchronized void publish(Snapshot snapshot) {
    if (!snapshot.lifetime().isCancelled()) {
      client.remote().publishDiagnostics(new Problems(snapshot, client).all());
    }
  }

  private void guarded(Snapshot snapshot, Runnable stage) {
    try {
      if (!snapshot.lifetime().isCancelled()) {
        stage.run();
      }
    } catch (RuntimeException | VirtualMachineError failure) {
      if (!snapshot.lifetime().isCancelled()) {
        client.log("Checking " + snapshot.source().name(), failure);
        snapshot.setProblems(List.of(Rule.LIMIT.at(Span.at(0), "the model could not be checked")));
        publish(snapshot);
      }
    }
  }
}
