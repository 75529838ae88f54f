package org.tspagg.dsl.ide.client;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;

/** Threads that never keep the process alive. */
public final class Background {
  /** The parser recurses a dozen calls deep for each level of brackets. */
  private static final long STACK_BYTES = 16L << 20;

  private Background() {}

  public static ExecutorService pool(String name, int threads) {
    return Executors.newFixedThreadPool(threads, threads(name));
  }

  public static ThreadFactory threads(String name) {
    return work -> {
      Thread thread = new Thread(null, work, name, STACK_BYTES);
      thread.setDaemon(true);
      return thread;
    };
  }
}
