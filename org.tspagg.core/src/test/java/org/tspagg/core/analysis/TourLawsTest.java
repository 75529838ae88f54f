package org.tspagg.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.ModelBuilder;
import org.tspagg.core.model.Relation;
import org.tspagg.core.model.Role;
import org.tspagg.core.model.Row;
import org.tspagg.core.model.Tour;
import org.tspagg.core.solution.Solution;
import org.tspagg.core.testing.BruteForce;
import org.tspagg.core.testing.RandomModels;

class TourLawsTest {
  private static final ModelAnalysis ANALYSIS = new ModelAnalysis();

  @Property(tries = 150, seed = "1")
  void everyTourObeysThem(@ForAll long seed) {
    Model free = withRules(new Random(seed), 14).withRows(List.of());
    for (Solution tour : BruteForce.solutions(free)) {
      List<Row> pins = new ArrayList<>();
      for (BigInteger value : tour.values()) {
        LinearForm quantity = LinearForm.builder().add(pins.size(), 1).build();
        pins.add(new Row("", quantity, Relation.EQUAL, value));
      }
      assertThat(JointAnalysis.test(TourLaws.addTo(free.withRows(pins)), Budget.unlimited()))
          .isInstanceOf(Proof.Witness.class);
    }
  }

  @Property(tries = 600, seed = "2")
  void conflictsAreTrueAndMinimalAndNoneIsMissedOnACompleteGraph(@ForAll long seed) {
    Model model = withRules(new Random(seed), 4);
    List<Finding> errors = new ArrayList<>(ANALYSIS.cheap(model, Budget.unlimited()));
    errors.addAll(ANALYSIS.costly(model, Budget.unlimited()));
    errors.removeIf(finding -> !finding.code().isError());
    assertThat(errors.stream().map(error -> Rows.only(model, error.rows())))
        .noneMatch(Rows::isFeasible);
    if (isComplete(model.tours().get(0))) {
      assertThat(errors.isEmpty()).isEqualTo(Rows.isFeasible(model));
      for (Finding error : errors) {
        for (int spared : error.rows()) {
          List<Integer> rest = error.rows().stream().filter(row -> row != spared).toList();
          assertThat(Rows.isFeasible(Rows.only(model, rest))).isTrue();
        }
      }
    }
  }

  private static boolean isComplete(Tour tour) {
    int size = tour.graph().size();
    return IntStream.range(0, size).allMatch(node -> tour.graph().heads(node).length == size - 1);
  }

  /** Forced legs, fixed positions, precedences and skipped nodes, as people write them. */
  private static Model withRules(Random random, int count) {
    int size = random.nextInt(1, 6);
    ModelBuilder model = Model.builder();
    model.tour(new Tour("t", RandomModels.graph(random, size), random.nextBoolean()));
    for (int row = 0; row < count; row++) {
      int one = random.nextInt(size);
      int other = (one + random.nextInt(1, Math.max(2, size))) % size;
      LinearForm.Builder form = LinearForm.builder();
      Relation relation = Relation.EQUAL;
      int rhs = 1;
      switch (random.nextInt(5)) {
        case 0, 1 -> form.add(model.variable(new Role.Uses(0, one, other)), 1);
        case 2 -> {
          form.add(model.variable(new Role.Position(0, one)), 1);
          rhs = random.nextInt(size + 1);
        }
        case 3 -> {
          form.add(model.variable(new Role.Position(0, one)), 1);
          form.add(model.variable(new Role.Position(0, other)), -1);
          relation = Relation.AT_LEAST;
        }
        default -> {
          form.add(model.variable(new Role.Visits(0, one)), 1);
          rhs = random.nextInt(2);
        }
      }
      model.row(new Row("r" + row, form.build(), relation, BigInteger.valueOf(rhs)));
    }
    return model.build();
  }
}
