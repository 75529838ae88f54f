package org.tspagg.core.budget;

import org.jspecify.annotations.Nullable;

/** Time that a computation may use, and the way to cancel it from another thread. */
public final class Budget {
  private static final long FOREVER_MILLIS = Long.MAX_VALUE / 4_000_000;

  private final @Nullable Budget parent;
  private final long deadlineNanos;
  private volatile boolean cancelled;

  private Budget(@Nullable Budget parent, long millis) {
    this.parent = parent;
    this.deadlineNanos = System.nanoTime() + Math.min(millis, FOREVER_MILLIS) * 1_000_000;
  }

  public static Budget unlimited() {
    return new Budget(null, FOREVER_MILLIS);
  }

  public static Budget ofMillis(long millis) {
    return new Budget(null, millis);
  }

  /** A budget that ends with this one, and can be cancelled alone. */
  public Budget child() {
    return new Budget(this, FOREVER_MILLIS);
  }

  /** A budget that ends with this one or after {@code millis}, whichever comes first. */
  public Budget child(long millis) {
    return new Budget(this, millis);
  }

  public void cancel() {
    cancelled = true;
  }

  /** Reads the clock, so hot loops ask once in a few thousand steps. */
  public boolean isSpent() {
    return cancelled
        || System.nanoTime() - deadlineNanos >= 0
        || (parent != null && parent.isSpent());
  }

  /** Whether this budget or one above it was cancelled, as opposed to running out. */
  public boolean isCancelled() {
    return cancelled || (parent != null && parent.isCancelled());
  }

  public long remainingMillis() {
    long own = cancelled ? 0 : Math.max(0, (deadlineNanos - System.nanoTime()) / 1_000_000);
    return parent == null ? own : Math.min(own, parent.remainingMillis());
  }
}
