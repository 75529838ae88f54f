package org.tspagg.core.lattice;

import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.tspagg.core.budget.Budget;

/**
 * One thread's basis, which it improves by BKZ tours of growing block size. After each tour, a
 * heavily pruned enumeration looks where solutions are likeliest; as each tour changes the tree,
 * these are fresh tries (the extreme pruning of Gama, Nguyen and Regev).
 */
final class Hunter {
  private static final int FIRST_BLOCK = 10;
  private static final double BLOCK_GROWTH = 2;
  private static final double HUNT_SHARE = 1;
  private static final int MODE = 2;
  private static final double LEAST_HUNT_NODES = 20_000;

  private final long seed;
  private volatile Coset coset;
  private double blockSize = FIRST_BLOCK;
  private int tours;
  private long lastTourWork;
  private final AtomicLong work = new AtomicLong();

  Hunter(Coset coset, long seed) {
    this.coset = coset;
    this.seed = seed;
  }

  Coset coset() {
    return coset;
  }

  /** In nodes of pruned enumeration or their like. */
  long work() {
    return work.get();
  }

  void moveTo(Box box, Budget budget) {
    settle(box, coset.basis().in(box.metric()), budget);
  }

  void improveBasis(Budget budget) {
    Basis basis = coset.basis().copy();
    if (tours == 0 && seed > 0) {
      shuffle(basis);
      Lll.reduce(basis, budget);
    }
    Bkz bkz = new Bkz(basis, budget);
    int size = (int) Math.min(blockSize, basis.size());
    boolean dual = MODE == 1 || (MODE == 2 && tours % 2 == 1);
    tours++;
    boolean changed = dual ? bkz.dualTour(size) : bkz.primalTour(size);
    blockSize += changed ? BLOCK_GROWTH : 2 * BLOCK_GROWTH;
    settle(coset.box(), basis, budget);
    lastTourWork = bkz.work();
    work.addAndGet(lastTourWork);
  }

  /** Returns false if the visitor has had enough. */
  boolean hunt(Predicate<long[]> visitor, Budget budget) {
    double nodes = Math.max(LEAST_HUNT_NODES, HUNT_SHARE * lastTourWork);
    Box box = coset.box();
    double plenty = coset.tree().squaredRadiusFor(nodes);
    double room =
        Math.max(
            coset.room(box.typicalSquaredRadius(-3)),
            Math.min(plenty, coset.room(box.typicalSquaredRadius(1))));
    if (room <= 0) {
      return true;
    }
    double[] radii = new Pruning(coset.tree(), room).squaredRadii(nodes);
    Forwarder leaves = new Forwarder(visitor);
    long visited =
        new PrunedEnumeration(coset.tree(), coset.target(), radii)
            .run(leaves, (long) (4 * nodes), budget);
    work.addAndGet(visited);
    return leaves.wanted;
  }

  private void settle(Box box, Basis basis, Budget budget) {
    if (Lll.reduce(basis, budget)) {
      coset = new Coset(box, basis, coset.origin());
    }
  }

  /** Sets this thread on a path of its own. */
  private void shuffle(Basis basis) {
    Random random = new Random(seed);
    for (int swap = 0; swap < 4 * basis.size() && basis.size() > 1; swap++) {
      basis.swap(random.nextInt(1, basis.size()));
    }
  }

  private final class Forwarder implements PrunedEnumeration.Leaves {
    private final Predicate<long[]> visitor;
    private boolean wanted = true;

    Forwarder(Predicate<long[]> visitor) {
      this.visitor = visitor;
    }

    @Override
    public double reach(double[] coordinates, double squaredLength) {
      wanted = coset.visit(coordinates, visitor);
      return wanted ? 1 : 0;
    }
  }
}
