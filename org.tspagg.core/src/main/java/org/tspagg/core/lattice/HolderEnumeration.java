package org.tspagg.core.lattice;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.tspagg.core.budget.Budget;

/**
 * One thread's part of Wassermann's exhaustive search of a box. The coordinates chosen so far fix a
 * projection w of the point y, so ‖w‖² = w·y, which by Hölder's inequality is at most the sum of
 * |w| times the half-widths. A node costs O(n). All threads walk the top of the tree, and each
 * subtree below it goes to the thread that draws its ticket.
 */
final class HolderEnumeration {
  private static final int CLOCK_MASK = (1 << 12) - 1;
  private static final double SUBTREES = 2000;

  private final Coset coset;
  private final Predicate<long[]> visitor;
  private final Budget budget;
  private final AtomicLong tickets;
  private final int ticketLevel;
  private final double squaredRadius;
  private final double margin;
  private final Centres centres;
  private final double[] coordinates;
  private final double[] squaredHeights;

  /** By level, the Gram–Schmidt vector and the projection, both times the half-widths. */
  private final double[][] directions;

  private final double[][] projections;

  private long ticket;
  private long subtrees;
  private long nodes;
  private boolean stopped;

  HolderEnumeration(Coset coset, AtomicLong tickets, Predicate<long[]> visitor, Budget budget) {
    this.coset = coset;
    this.visitor = visitor;
    this.budget = budget;
    this.tickets = tickets;
    this.ticketLevel = ticketLevel(coset);
    this.squaredRadius = coset.box().squaredRadius() * (1 + Coset.MARGIN);
    this.margin = coset.box().squaredRadius() * Coset.MARGIN;
    this.centres = coset.tree().centres(coset.target());
    this.coordinates = centres.coordinates();
    int levels = coordinates.length;
    double[] halfWidths = coset.box().halfWidths();
    this.squaredHeights = new double[levels];
    this.directions = new double[levels][];
    this.projections = new double[levels + 1][halfWidths.length];
    for (int level = 0; level < levels; level++) {
      squaredHeights[level] = coset.tree().height(level) * coset.tree().height(level);
      directions[level] = Vectors.product(coset.basis().orthogonalVector(level), halfWidths);
    }
    projections[levels] = Vectors.product(coset.fixedPart(), halfWidths);
  }

  /** Returns whether this thread's part was searched to its end. */
  boolean run() {
    ticket = tickets.getAndIncrement();
    search(coordinates.length - 1, Vectors.dot(coset.fixedPart(), coset.fixedPart()));
    return !stopped;
  }

  private static int ticketLevel(Coset coset) {
    int level = coset.tree().levels() - 1;
    while (level > 0
        && coset.nodesAt(level) < SUBTREES
        && coset.nodesAt(level - 1) > coset.nodesAt(level)) {
      level--;
    }
    return level;
  }

  private void search(int level, double used) {
    double centre = centres.enter(level);
    double nearest = Math.rint(centre);
    double side = Math.copySign(1, centre - nearest);
    sweep(level, used, centre, nearest, -side);
    sweep(level, used, centre, nearest + side, side);
  }

  /**
   * Tries coordinates that move away from the centre. Each projection w also bounds its later
   * siblings w', as w·w' = w·y for their points y too.
   */
  private void sweep(int level, double used, double centre, double first, double step) {
    double squaredHeight = squaredHeights[level];
    for (double coordinate = first; !stopped; coordinate += step) {
      double offset = coordinate - centre;
      double length = used + offset * offset * squaredHeight;
      if (length > squaredRadius) {
        return;
      }
      double reach =
          margin
              + Vectors.sumOfSizes(
                  projections[level], projections[level + 1], offset, directions[level]);
      if (length > reach) {
        return;
      }
      coordinates[level] = coordinate;
      descend(level, length);
      if (length + offset * step * squaredHeight > reach) {
        return;
      }
    }
  }

  private void descend(int level, double length) {
    if ((++nodes & CLOCK_MASK) == 0 && budget.isSpent()) {
      stopped = true;
    }
    if (level == ticketLevel && subtrees++ != ticket) {
      return;
    }
    if (level > 0) {
      search(level - 1, length);
    } else if (!coset.visit(coordinates, visitor)) {
      stopped = true;
    }
    if (level == ticketLevel) {
      ticket = tickets.getAndIncrement();
    }
  }
}
