package org.tspagg.solver.tour.heuristic;

import java.util.List;

/**
 * A tour, and a change to it on trial: the new tour as a few stretches of present ones. Lengths and
 * visits go to the ledger at once; the stops are written out only if the change looks worth it.
 */
final class Draft {
  static final int MOST_PIECES = 16;

  final Terrain terrain;
  final Quantities quantities;
  final boolean optional;
  private final Ledger ledger;
  private final Itinerary[] sources = new Itinerary[MOST_PIECES];
  private final int[] firsts = new int[MOST_PIECES];
  private final int[] lasts = new int[MOST_PIECES];
  private final int[] firstNodes = new int[MOST_PIECES];
  private Itinerary present;
  private Itinerary next;
  private int pieces;
  private int lastNode;
  private long length;
  private long gaps;

  Draft(Terrain terrain, Quantities quantities, boolean optional, Ledger ledger) {
    this.terrain = terrain;
    this.quantities = quantities;
    this.optional = optional;
    this.ledger = ledger;
    present = new Itinerary(terrain.graph.size());
    next = new Itinerary(terrain.graph.size());
  }

  Itinerary present() {
    return present;
  }

  /** Replaces the tour outright, leaving the ledger to be committed. */
  void load(List<Integer> nodes) {
    drop(0, present.size - 1);
    present.clear();
    for (int node : nodes) {
      present.append(node, terrain);
      ledger.set(quantities.visits[node], 1);
    }
    begin(present.size - 1).finish(present.size);
    quantities.writeOrder(ledger, present.size, node -> present.indexOf[node]);
  }

  /** Starts a change that keeps the stops up to this index. */
  Draft begin(int last) {
    pieces = 0;
    lastNode = 0;
    length = 0;
    gaps = 0;
    return keep(0, last, false);
  }

  /** Adds a stretch of this tour; nothing if {@code first > last}. */
  Draft keep(int first, int last, boolean reversed) {
    return first > last ? this : add(present, reversed ? last : first, reversed ? first : last);
  }

  /** Adds a stretch of another tour, none of whose nodes stay in this one. */
  Draft take(Itinerary other, int first, int last, boolean reversed) {
    for (int index = first; index <= last; index++) {
      ledger.set(quantities.visits[other.stops[index]], 1);
    }
    return first > last ? this : add(other, reversed ? last : first, reversed ? first : last);
  }

  Draft visit(int node) {
    ledger.set(quantities.visits[node], 1);
    piece(present, 0, 0, node);
    lastNode = node;
    return this;
  }

  /** Notes stops that the change leaves out. */
  Draft drop(int first, int last) {
    for (int index = first; index <= last; index++) {
      ledger.set(quantities.visits[present.stops[index]], 0);
    }
    return this;
  }

  /** Ends the change with the stops from this index on. */
  void finish(int first) {
    keep(first, present.size - 1, false);
    ledger.set(quantities.length, (double) (length + terrain.length(lastNode, 0)));
    ledger.set(quantities.gaps, (double) (gaps + terrain.gap(lastNode, 0)));
  }

  /** Tells the ledger the order that the change gives. */
  void writeOrder() {
    if (quantities.orderCount() > 0) {
      int size = 0;
      for (int piece = 0; piece < pieces; piece++) {
        size += Math.abs(lasts[piece] - firsts[piece]) + 1;
      }
      quantities.writeOrder(ledger, size, this::newIndexOf);
    }
  }

  /** Writes out the new stops. Other drafts may still read the old ones, until {@link #adopt}. */
  void build() {
    next.clear();
    for (int piece = 0; piece < pieces; piece++) {
      next.append(firstNodes[piece], terrain);
      next.follow(sources[piece], firsts[piece], lasts[piece]);
    }
  }

  void adopt() {
    Itinerary old = present;
    present = next;
    next = old;
  }

  private int newIndexOf(int node) {
    int before = 0;
    for (int piece = 0; piece < pieces; piece++) {
      int span = Math.abs(lasts[piece] - firsts[piece]);
      int index = sources[piece].indexOf[node];
      int offset = firsts[piece] <= lasts[piece] ? index - firsts[piece] : firsts[piece] - index;
      if (node == firstNodes[piece]) {
        return before;
      }
      if (index >= 0 && offset > 0 && offset <= span) {
        return before + offset;
      }
      before += span + 1;
    }
    return -1;
  }

  private Draft add(Itinerary source, int first, int last) {
    piece(source, first, last, source.stops[first]);
    if (first <= last) {
      length += source.length[last] - source.length[first];
      gaps += source.gaps[last] - source.gaps[first];
    } else {
      length += source.lengthBack[first] - source.lengthBack[last];
      gaps += source.gapsBack[first] - source.gapsBack[last];
    }
    lastNode = source.stops[last];
    return this;
  }

  private void piece(Itinerary source, int first, int last, int firstNode) {
    length += terrain.length(lastNode, firstNode);
    gaps += terrain.gap(lastNode, firstNode);
    sources[pieces] = source;
    firsts[pieces] = first;
    lasts[pieces] = last;
    firstNodes[pieces++] = firstNode;
  }
}
