package org.tspagg.solver.presolve;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Example;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.Row;
import org.tspagg.core.testing.BruteForce;
import org.tspagg.solver.Written;

class HiddenEquationsTest {
  @Example
  void joinsOnlyInequalitiesThatMeet() {
    Model model =
        Written.model(
            Bounds.of(-3, 3), "1 2 0 <= 3", "0 1 -1 >= 0", "-1 -2 0 <= -3", "0 1 -1 <= 1");
    Model joined = HiddenEquations.joined(model);
    assertThat(joined.rows()).map(Row::isEquation).containsExactly(true, false, false);
    assertThat(BruteForce.solutions(joined)).isNotEmpty().isEqualTo(BruteForce.solutions(model));
  }
}
