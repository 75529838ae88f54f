package org.tspagg.bench.run;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tspagg.bench.run.Answer.Claim;
import org.tspagg.bench.run.Instance.Truth;

/** Holds each claim against what is published and every solver's checked point. Less is better. */
final class Judge {
  private final Instance instance;
  private final @Nullable BigDecimal best;

  Judge(Instance instance, Collection<Answer> answers) {
    this.instance = instance;
    this.best =
        Stream.concat(answers.stream().map(Answer::value), Stream.ofNullable(instance.optimum()))
            .filter(Objects::nonNull)
            .min(Comparator.naturalOrder())
            .orElse(null);
  }

  Answer ruling(Answer answer) {
    return isRefuted(answer) ? Answer.without(Claim.WRONG, answer.solveSeconds()) : answer;
  }

  private boolean isRefuted(Answer answer) {
    if (answer.claim() == Claim.INFEASIBLE) {
      return best != null || instance.truth() == Truth.SOLVABLE;
    }
    BigDecimal value = answer.value();
    BigDecimal optimum = instance.optimum();
    if (value != null
        && (instance.truth() == Truth.INFEASIBLE
            || (optimum != null && value.compareTo(optimum) < 0))) {
      return true;
    }
    BigDecimal bound = answer.claim() == Claim.SOLVED ? value : answer.bound();
    return bound != null && best != null && bound.compareTo(best) > 0;
  }
}
