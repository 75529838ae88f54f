package org.tspagg.solver.compare;

import org.jspecify.annotations.Nullable;
import org.tspagg.core.solution.SolveResult;
import org.tspagg.solver.Strategy;

/**
 * One strategy's run in a comparison.
 *
 * @param shape of the model that the strategy searches; null if it could not be made
 */
public record Trial(Strategy strategy, SolveResult result, @Nullable Shape shape) {}
