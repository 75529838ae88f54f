package org.tspagg.solver.discrete;

import java.util.Arrays;

/** The bounds of a search, and each change that led to them, with its reason. */
final class Trail {
  /** As a reason: a decision, or a fact. Rows are the reasons above it and clauses those below. */
  static final int NONE = -1;

  /** The lower bound of each view. */
  final int[] bounds;

  /** The bounds before any decision. */
  final int[] facts;

  int size;
  int[] views = new int[64];
  int[] before = new int[views.length];
  int[] after = new int[views.length];
  int[] reasons = new int[views.length];
  int[] levels = new int[views.length];

  private final int[] latestOfView;
  private int[] earlierOfView = new int[views.length];
  private final Longs levelStarts = new Longs();

  Trail(int[] floors) {
    bounds = floors.clone();
    facts = floors.clone();
    latestOfView = new int[floors.length];
    Arrays.fill(latestOfView, NONE);
  }

  boolean holds(long literal) {
    return bounds[Literal.view(literal)] >= Literal.value(literal);
  }

  boolean fails(long literal) {
    return -bounds[Literal.view(literal) ^ 1] < Literal.value(literal);
  }

  int width(int view) {
    return -bounds[view] - bounds[view ^ 1];
  }

  int level() {
    return levelStarts.size;
  }

  /** The first change made above a level. */
  int endOf(int level) {
    return level < level() ? (int) levelStarts.items[level] : size;
  }

  void openLevel() {
    levelStarts.add(size);
  }

  /** The literal must neither hold nor fail. */
  void push(long literal, int reason) {
    if (size == views.length) {
      grow();
    }
    int view = Literal.view(literal);
    views[size] = view;
    before[size] = bounds[view];
    after[size] = Literal.value(literal);
    reasons[size] = reason;
    levels[size] = level();
    earlierOfView[size] = latestOfView[view];
    latestOfView[view] = size++;
    bounds[view] = Literal.value(literal);
    if (level() == 0) {
      facts[view] = bounds[view];
    }
  }

  void backTo(int level) {
    for (int end = endOf(level); size > end; ) {
      size--;
      bounds[views[size]] = before[size];
      latestOfView[views[size]] = earlierOfView[size];
    }
    levelStarts.size = Math.min(level, level());
  }

  /** A view's bound just before a change. */
  int boundBefore(int change, int view) {
    int bound = bounds[view];
    for (int later = latestOfView[view]; later >= change; later = earlierOfView[later]) {
      bound = before[later];
    }
    return bound;
  }

  /** The change that first made a literal hold, which is no fact. */
  int causeOf(long literal) {
    int change = latestOfView[Literal.view(literal)];
    while (before[change] >= Literal.value(literal)) {
      change = earlierOfView[change];
    }
    return change;
  }

  private void grow() {
    views = Arrays.copyOf(views, 2 * size);
    before = Arrays.copyOf(before, 2 * size);
    after = Arrays.copyOf(after, 2 * size);
    reasons = Arrays.copyOf(reasons, 2 * size);
    levels = Arrays.copyOf(levels, 2 * size);
    earlierOfView = Arrays.copyOf(earlierOfView, 2 * size);
  }
}
