package org.tspagg.solver.tour.cut;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.tspagg.solver.tour.linear.Constraint;

/** The cuts that were most recently of use, to be tried again before new ones are sought. */
final class CutPool {
  private static final int CAPACITY = 1500;

  private final Map<Long, Constraint> cuts = new LinkedHashMap<>(16, 0.75f, true);

  /** Returns the pool's own copy, so that one cut is one object. */
  Constraint remember(Constraint cut) {
    Constraint known = cuts.putIfAbsent(cut.fingerprint(), cut);
    if (cuts.size() > CAPACITY) {
      cuts.remove(cuts.keySet().iterator().next());
    }
    return known == null ? cut : known;
  }

  void separate(Round round, Predicate<Constraint> inUse) {
    for (Constraint cut : cuts.values()) {
      if (!inUse.test(cut)) {
        round.offer(cut);
      }
    }
  }
}
