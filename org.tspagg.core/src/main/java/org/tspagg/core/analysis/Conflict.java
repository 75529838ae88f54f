package org.tspagg.core.analysis;

import java.util.List;

/**
 * Rows proved to have no solution together.
 *
 * @param minimal whether it was also proved that, without any one of them, the rest have one
 */
public record Conflict(List<Integer> rows, boolean minimal) {}
