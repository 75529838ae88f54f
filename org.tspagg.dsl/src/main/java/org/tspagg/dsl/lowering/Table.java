package org.tspagg.dsl.lowering;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A single value, or an array of tables. */
sealed interface Table<T> {
  record Single<T>(T value) implements Table<T> {}

  /**
   * Entries for the indices from {@code first} on.
   *
   * @param entries null where a condition left the index out
   */
  record Array<T>(long first, List<@Nullable Table<T>> entries) implements Table<T> {
    int size() {
      return entries.size();
    }

    /** As the language writes it. */
    String range() {
      return first + ".." + (first + size() - 1);
    }
  }

  /** The ranges along the first entries, as in {@code [1..2, 1..4]}; empty for a single value. */
  default String shape() {
    StringBuilder ranges = new StringBuilder();
    for (Table<T> table = this;
        table instanceof Array<T> array;
        table = array.size() == 0 ? null : array.entries().get(0)) {
      ranges.append(ranges.isEmpty() ? "[" : ", ").append(array.range());
    }
    return ranges.isEmpty() ? "" : ranges + "]";
  }
}
