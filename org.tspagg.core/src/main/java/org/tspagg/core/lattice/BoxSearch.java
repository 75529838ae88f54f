package org.tspagg.core.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.Row;

/**
 * Finds the integer solutions of equations that lie in a box, by lattice reduction and enumeration
 * on several threads. It suits narrow ranges, up to about a hundred variables. Visitors are called
 * on any thread; their points obey the equations and the box exactly, and side rows up to rounding.
 * Any method throws {@link ArithmeticException} if the numbers are beyond doubles.
 */
public final class BoxSearch {
  /** Exhaustive nodes that are not worth a better basis, nor a second thread. */
  private static final double FEW_NODES = 50_000;

  /** Work spent on the basis and on hunts, for each node that exhaustion is expected to take. */
  private static final double PREPARATION = 0.2;

  private final Shift shift;
  private final Coset plain;
  private final List<Hunter> hunters = new ArrayList<>();

  /** Every range must be finite; the kernel must not be empty, nor move a fixed variable. */
  public BoxSearch(
      IntegerSolutions.Found solutions, List<Bounds> ranges, int threads, Budget budget) {
    shift = new Shift(solutions, ranges);
    Box box = new Box(shift.widths(), List.of(), List.of());
    Basis basis = new Basis(shift.kernel(), box.metric());
    if (!Lll.reduce(basis, budget)) {
      throw new ArithmeticException("the basis could not be reduced");
    }
    plain = new Coset(box, basis, shift.origin());
    for (int thread = 0; thread < threads; thread++) {
      hunters.add(new Hunter(plain, thread));
    }
  }

  /** Replaces the side rows. The bases reached so far are kept. */
  public void restrict(List<Row> sideRows, Budget budget) {
    Box box = plain.box().with(shift.slabs(sideRows), plain.basis(), plain.origin());
    hunters.forEach(hunter -> hunter.moveTo(box, budget));
  }

  /** Whether more of {@link #prepare} would cost more than it saves {@link #exhaust}. */
  public boolean isPrepared() {
    double nodes = best().exhaustiveNodes();
    long work = 0;
    for (Hunter hunter : hunters) {
      work += hunter.work();
    }
    return nodes < FEW_NODES || work > PREPARATION * nodes;
  }

  /**
   * Improves the basis and hunts for likely points, which may come more than once, until it {@link
   * #isPrepared}, the visitor returns false, or a pause is asked for between two hunts.
   */
  public void prepare(Predicate<List<BigInteger>> visitor, BooleanSupplier pause, Budget budget) {
    Budget shared = budget.child();
    hunters.parallelStream()
        .forEach(
            hunter -> {
              while (!shared.isSpent() && !pause.getAsBoolean() && !isPrepared()) {
                hunter.improveBasis(shared);
                if (!hunter.hunt(point -> visitor.test(shift.lift(point)), shared)) {
                  shared.cancel();
                }
              }
            });
  }

  /** Visits every point once. Returns false if the visitor or the budget stopped it first. */
  public boolean exhaust(Predicate<List<BigInteger>> visitor, Budget budget) {
    Coset coset = best();
    Budget shared = budget.child();
    AtomicLong tickets = new AtomicLong();
    Predicate<long[]> lifted = point -> !shared.isCancelled() && visitor.test(shift.lift(point));
    IntStream.range(0, coset.exhaustiveNodes() < FEW_NODES ? 1 : hunters.size())
        .parallel()
        .forEach(
            thread -> {
              if (!new HolderEnumeration(coset, tickets, lifted, shared).run()) {
                shared.cancel();
              }
            });
    return !shared.isCancelled();
  }

  private Coset best() {
    return hunters.stream()
        .map(Hunter::coset)
        .min(Comparator.comparingDouble(Coset::exhaustiveNodes))
        .orElseThrow();
  }
}
