package org.tspagg.core.analysis;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something proved about a model.
 *
 * @param rows the rows to mark: one, or all of a conflict, or none for a tour
 * @param related the rows that make a row redundant
 * @param tour the tour to mark, or -1
 * @param below for a single impossible row, the nearest smaller right-hand side that is possible
 * @param above the same, larger
 */
public record Finding(
    Code code,
    String message,
    List<Integer> rows,
    List<Integer> related,
    int tour,
    @Nullable BigInteger below,
    @Nullable BigInteger above) {
  static Finding ofRow(int row, Verdict.Unsolvable why) {
    return new Finding(
        why.code(), why.message(), List.of(row), List.of(), -1, why.below(), why.above());
  }

  static Finding ofRows(Code code, String message, List<Integer> rows, List<Integer> related) {
    return new Finding(code, message, rows, related, -1, null, null);
  }

  static Finding ofTour(int tour, String message) {
    return new Finding(Code.TOUR, message, List.of(), List.of(), tour, null, null);
  }
}
