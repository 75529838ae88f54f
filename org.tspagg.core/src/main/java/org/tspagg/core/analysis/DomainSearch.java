package org.tspagg.core.analysis;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.Row;

/**
 * Looks for one solution depth first, propagating bounds after each choice. It suits sparse rows
 * and small ranges, and its work is at most linear in the model.
 */
final class DomainSearch {
  private static final long WORK_FOR_TERM = 100;
  private static final long LEAST_WORK = 50_000;

  /** From the domains as they were after so many changes, confine the variable at a position. */
  private record Choice(int changeCount, int position, Bounds bounds) {}

  private final Model model;
  private final Domains domains;
  private final BoundPropagation propagation;
  private final Deque<Choice> open = new ArrayDeque<>();
  private List<Integer> order = List.of();

  private DomainSearch(Model model) {
    this.model = model;
    this.domains = new Domains(model);
    this.propagation = new BoundPropagation(model, domains);
  }

  static Proof of(Model model, Budget budget) {
    return new DomainSearch(model).run(budget);
  }

  private Proof run(Budget budget) {
    long limit = LEAST_WORK + WORK_FOR_TERM * Fragment.size(model);
    boolean consistent = propagation.runAll(budget);
    order = narrowestFirst();
    int position = 0;
    while (!(consistent && isSolvedElseBranch(position))) {
      if (open.isEmpty()) {
        return new Proof.Exhausted();
      }
      if (propagation.work() > limit || budget.isSpent()) {
        return new Proof.Open();
      }
      Choice choice = open.pop();
      position = choice.position();
      domains.undoTo(choice.changeCount());
      propagation.choose(order.get(position), choice.bounds());
      consistent = propagation.run(budget);
    }
    return new Proof.Witness(point());
  }

  private List<Integer> narrowestFirst() {
    Comparator<Integer> byWidth =
        Comparator.comparing(
            variable -> domains.of(variable).width(),
            Comparator.nullsLast(Comparator.<BigInteger>naturalOrder()));
    return IntStream.range(0, model.variables().size()).boxed().sorted(byWidth).toList();
  }

  /** The variables before the position are fixed. */
  private boolean isSolvedElseBranch(int position) {
    for (int next = position; next < order.size(); next++) {
      Bounds bounds = domains.of(order.get(next));
      if (!bounds.isFixed()) {
        for (Bounds part : partsLastFirst(bounds)) {
          if (!part.isEmpty()) {
            open.push(new Choice(domains.changeCount(), next, part));
          }
        }
        return false;
      }
    }
    // Propagation may have stopped at its cap, so the rows are checked.
    List<BigInteger> point = point();
    for (Row row : model.rows()) {
      if (!row.holdsAt(point)) {
        return false;
      }
    }
    return true;
  }

  /** The value nearest 0 is tried first, and then the rest, in halves if it is finite. */
  private static List<Bounds> partsLastFirst(Bounds bounds) {
    BigInteger first = bounds.nearest(BigInteger.ZERO);
    BigInteger width = bounds.width();
    Bounds below = new Bounds(bounds.lower(), first.subtract(ONE));
    if (width == null || !below.isEmpty()) {
      return List.of(below, new Bounds(first.add(ONE), bounds.upper()), Bounds.exactly(first));
    }
    BigInteger middle = first.add(width.shiftRight(1));
    return List.of(
        new Bounds(middle.add(ONE), bounds.upper()),
        new Bounds(first.add(ONE), middle),
        Bounds.exactly(first));
  }

  private List<BigInteger> point() {
    List<BigInteger> point = new ArrayList<>();
    for (Bounds bounds : domains.all()) {
      point.add(bounds.nearest(BigInteger.ZERO));
    }
    return point;
  }
}
