package org.tspagg.core.knapsack;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A coefficient, not 0, times a count from 0 to {@code cap}; a null cap is no limit. */
record Term(BigInteger coefficient, @Nullable BigInteger cap) {}
