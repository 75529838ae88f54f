package org.tspagg.eclipse.tests;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.function.Predicate;

/** Waits on conditions, never for a time. */
public final class Waiting {
  private static final Duration PATIENCE = Duration.ofSeconds(90);
  private static final int POLL_MILLIS = 40;

  private Waiting() {}

  public static void until(String what, Callable<Boolean> condition) {
    until(what, condition, Boolean::booleanValue);
  }

  /** Returns the first value that is as wanted. */
  public static <T> T until(String what, Callable<T> look, Predicate<T> wanted) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    try {
      T seen = look.call();
      while (!wanted.test(seen)) {
        if (System.nanoTime() > deadline) {
          throw new AssertionError("Waited in vain until " + what + "; last saw " + seen);
        }
        Thread.sleep(POLL_MILLIS);
        seen = look.call();
      }
      return seen;
    } catch (Exception failure) {
      throw new AssertionError("While waiting until " + what, failure);
    }
  }
}
