package org.tspagg.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tspagg.core.analysis.Propagation.Contradiction;
import org.tspagg.core.analysis.Propagation.Tightened;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.Model;
import org.tspagg.core.solution.Solution;
import org.tspagg.core.testing.BruteForce;
import org.tspagg.core.testing.RandomModels;

class BoundPropagationTest {
  @Property(tries = 2000, seed = "1")
  void keepsEverySolution(@ForAll long seed) {
    Model model = RandomModels.bounded(seed, 9);
    Propagation result = BoundPropagation.of(model, Budget.unlimited());
    if (result instanceof Contradiction contradiction) {
      assertThat(Rows.isFeasible(Rows.only(model, contradiction.rows()))).isFalse();
    } else {
      List<Solution> within =
          BruteForce.solutions(Fragment.within(model, ((Tightened) result).bounds()));
      assertThat(within).isEqualTo(BruteForce.solutions(model));
    }
  }

  @Property(tries = 500, seed = "2")
  void reuseGivesWhatAFreshStartGives(@ForAll long seed) {
    Model model = RandomModels.bounded(seed, 9);
    BoundPropagation reused = BoundPropagation.reusable(model);
    Bounds[] box = new Domains(model).all().toArray(new Bounds[0]);
    boolean consistent = reused.narrow(box, null, Budget.unlimited());
    for (int variable = 0; consistent && variable < box.length; variable++) {
      box[variable] = Bounds.exactly(box[variable].upper());
      Propagation fresh =
          BoundPropagation.of(Fragment.within(model, List.of(box)), Budget.unlimited());
      consistent = reused.narrow(box, new int[] {variable}, Budget.unlimited());
      assertThat(fresh.equals(new Tightened(List.of(box)))).isEqualTo(consistent);
    }
  }

  @Test
  void boundsFreeVariablesThroughAChain() {
    Model model = Rows.model(Bounds.FREE, "2 -1 <= 0", "0 3 <= 20", "1 0 >= -4");
    assertThat(BoundPropagation.of(model, Budget.unlimited()))
        .isEqualTo(new Tightened(List.of(Bounds.of(-4, 3), Bounds.of(-8, 6))));
  }

  @Test
  void stopsCrawlingWithNoBudgetToStopIt() {
    String huge = "9".repeat(5000);
    for (String factor : List.of("1", "2", huge)) {
      Model model = Rows.model(Bounds.NON_NEGATIVE, "1 -" + factor + " >= 1", "-1 1 >= 1");
      assertThat(BoundPropagation.of(model, Budget.unlimited())).isInstanceOf(Tightened.class);
    }
  }
}
