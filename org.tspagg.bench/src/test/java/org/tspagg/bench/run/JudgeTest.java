package org.tspagg.bench.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tspagg.bench.run.Answer.Claim;
import org.tspagg.bench.run.Instance.Truth;
import org.tspagg.core.solution.Solution;
import org.tspagg.dsl.DioLanguage;

class JudgeTest {
  private static final Answer INFEASIBLE = Answer.without(Claim.INFEASIBLE, 1);

  @Test
  void aBetterPointRefutesAnOptimumABoundAndInfeasibility() {
    assertThat(
            rulings(
                Truth.UNKNOWN,
                null,
                answer(Claim.STOPPED, 7, 5),
                answer(Claim.SOLVED, 8, 8),
                answer(Claim.STOPPED, 9, 8),
                INFEASIBLE))
        .containsExactly(Claim.STOPPED, Claim.WRONG, Claim.WRONG, Claim.WRONG);
  }

  @Test
  void publishedFactsRefuteALoneClaim() {
    assertThat(rulings(Truth.SOLVABLE, null, INFEASIBLE)).containsExactly(Claim.WRONG);
    assertThat(rulings(Truth.INFEASIBLE, null, INFEASIBLE)).containsExactly(Claim.INFEASIBLE);
    assertThat(
            rulings(
                Truth.SOLVABLE,
                BigDecimal.TEN,
                answer(Claim.SOLVED, 11, 11),
                answer(Claim.SOLVED, 10, 10)))
        .containsExactly(Claim.WRONG, Claim.SOLVED);
  }

  @Test
  void aPointThatIsOffByOneIsWrong() throws Exception {
    var model =
        DioLanguage.compile("var x, y; constraint 1000000x + 1000000y = 1000001;", "m", null)
            .requireModel();
    Solution point = new Solution(List.of(BigInteger.ZERO, BigInteger.ONE));
    assertThat(Answer.of(model, point, true, null, 1).claim()).isEqualTo(Claim.WRONG);
  }

  private static Answer answer(Claim claim, long value, long bound) {
    return new Answer(claim, BigDecimal.valueOf(value), BigDecimal.valueOf(bound), 1);
  }

  private static List<Claim> rulings(Truth truth, BigDecimal optimum, Answer... answers) {
    Judge judge = new Judge(new Instance("", Path.of(""), 1, 1, truth, optimum), List.of(answers));
    return List.of(answers).stream().map(answer -> judge.ruling(answer).claim()).toList();
  }
}
