package org.tspagg.cli;

import org.tspagg.core.budget.Budget;

/** Makes Ctrl-C end a search, and lets the command print its best answer and exit code. */
final class Interruption implements AutoCloseable {
  private static final long PATIENCE_MILLIS = 5000;

  private static volatile boolean shuttingDown;

  private final Budget budget = Budget.unlimited();
  private final Thread hook = new Thread(this::holdShutdown);

  private Interruption() {}

  /** Listens until closed. */
  static Interruption listen() {
    Interruption interruption = new Interruption();
    Runtime.getRuntime().addShutdownHook(interruption.hook);
    return interruption;
  }

  /** Once a signal has begun the shutdown, only halting can still set the exit code. */
  static void exit(int code) {
    if (shuttingDown) {
      Runtime.getRuntime().halt(code);
    }
    System.exit(code);
  }

  /** Cancelled when the process is asked to stop. */
  Budget budget() {
    return budget;
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyRunning) {
      shuttingDown = true;
    }
  }

  private void holdShutdown() {
    budget.cancel();
    try {
      Thread.sleep(PATIENCE_MILLIS);
    } catch (InterruptedException impatient) {
      Thread.currentThread().interrupt();
    }
  }
}
