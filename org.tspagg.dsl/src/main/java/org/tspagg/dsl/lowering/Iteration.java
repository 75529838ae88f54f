package org.tspagg.dsl.lowering;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tspagg.dsl.diagnostic.Rule;
import org.tspagg.dsl.lowering.Meter.Stock;
import org.tspagg.dsl.text.Span;

/** Runs indices through their ranges, the last fastest. With none, it runs once. */
record Iteration(List<Range> ranges, Condition filter) {
  static final Iteration ONCE = new Iteration(List.of(), Condition.ALWAYS);
  private static final int BITS_OF_AN_END = 61;

  /** The whole numbers between two ends, which may depend on earlier indices. */
  record Range(Entity.Index index, Formula lower, Formula upper, Span span) {
    Extent extent(Expansion expansion) {
      BigInteger first = expansion.meter.kept(lower.value(expansion)).ceiling();
      BigInteger last = expansion.meter.kept(upper.value(expansion)).floor();
      if (Math.max(first.bitLength(), last.bitLength()) > BITS_OF_AN_END) {
        throw expansion.problem(Rule.LIMIT, span, "an end of this range is past the limit of 2^61");
      }
      return new Extent(first.longValue(), Math.max(0, last.longValue() - first.longValue() + 1));
    }
  }

  record Extent(long first, long count) {}

  void forEach(Expansion expansion, Runnable action) {
    run(0, expansion, action);
  }

  /** A table of the values for every index; each value takes one from the stock. */
  <T> Table<T> tabulate(Expansion expansion, Stock stock, Supplier<T> value) {
    return requireNonNull(tabulate(0, expansion, stock, value));
  }

  private void run(int axis, Expansion expansion, Runnable action) {
    expansion.meter.step(1);
    if (axis == ranges.size()) {
      if (filter.holds(expansion)) {
        action.run();
      }
      return;
    }
    Range range = ranges.get(axis);
    Extent extent = range.extent(expansion);
    expansion.meter.expect(extent.count());
    expansion.enter(range.index());
    for (long offset = 0; offset < extent.count(); offset++) {
      expansion.set(range.index(), extent.first() + offset);
      run(axis + 1, expansion, action);
    }
    expansion.leave();
  }

  private <T> @Nullable Table<T> tabulate(
      int axis, Expansion expansion, Stock stock, Supplier<T> value) {
    expansion.meter.step(1);
    if (axis == ranges.size()) {
      boolean included = filter.holds(expansion);
      expansion.meter.take(included ? stock : Stock.ENTRIES, 1);
      return included ? new Table.Single<>(value.get()) : null;
    }
    Range range = ranges.get(axis);
    Extent extent = range.extent(expansion);
    expansion.meter.expect(filter.equals(Condition.ALWAYS) ? stock : Stock.ENTRIES, extent.count());
    expansion.meter.take(Stock.ENTRIES, 1);
    List<@Nullable Table<T>> entries = new ArrayList<>((int) extent.count());
    expansion.enter(range.index());
    for (long offset = 0; offset < extent.count(); offset++) {
      expansion.set(range.index(), extent.first() + offset);
      entries.add(tabulate(axis + 1, expansion, stock, value));
    }
    expansion.leave();
    return new Table.Array<>(extent.first(), entries);
  }
}
