package org.tspagg.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.ModelBuilder;
import org.tspagg.core.model.Relation;
import org.tspagg.core.model.Row;
import org.tspagg.core.testing.BruteForce;
import org.tspagg.core.testing.RandomModels;

class ModelAnalysisTest {
  /** Shared by all the cases, so that a cache that mixed them up would show. */
  private static final ModelAnalysis ANALYSIS = new ModelAnalysis();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 -1 <= -1; 1 1 >= 3; -1 1 <= -1 | r1 and r3 cannot both hold. They form a cycle, in which x1 would be at least 2 more than itself.
          1 1 = 5; 1 -1 = 0 | r1 and r2 cannot both hold. In integers that satisfy x1 + x2 = 5, the left side of x1 - x2 = 0 is always 1 more than a multiple of 2, so it cannot be 0.
          1 1 <= 4; 1 0 >= 3; 0 1 >= 2 | r1, r2 and r3 cannot all hold. They force x1 >= 3 and x2 >= 2, which rules out x1 + x2 <= 4.
          1 1 -1 <= 0; -1 0 1 <= 0; 0 1 0 >= 1 | r1, r2 and r3 cannot all hold. An exact search found no integers within the bounds that satisfy them.
          """)
  void explainsConflicts(String rows, String message) {
    List<Finding> errors = errors(Rows.model(Bounds.NON_NEGATIVE, rows.split("; ")));
    assertThat(errors).extracting(Finding::message).containsExactly(message);
    assertThat(errors.get(0).code().id()).isEqualTo("infeasible.conflict");
  }

  @Test
  void casesOfThePaper() {
    String rest = "7 8 6 5 = 22; 17 13 21 8 = 47; 23 7 41 13 = 55";
    List<Finding> impossible =
        errors(Rows.model(Bounds.NON_NEGATIVE, ("5 6 7 9 = 8; " + rest).split("; ")));
    assertThat(impossible).extracting(Finding::code).containsExactly(Code.FROBENIUS);
    assertThat(impossible.get(0).rows()).containsExactly(0);
    Model capacity =
        Rows.model(
            Bounds.NON_NEGATIVE,
            "2 5 13 12 11 10 9 10 = 27",
            "7 10 10 15 21 10 18 26 = 35",
            "13 8 9 10 17 20 11 5 = 38");
    assertThat(findings(capacity)).isEmpty();
  }

  @Test
  void aggregateExplainsWhatOnlySearchFinds() {
    List<Finding> errors =
        errors(
            Rows.model(
                Bounds.NON_NEGATIVE, "2 5 13 12 11 10 9 10 = 41", "7 10 10 15 21 10 18 26 = 64"));
    assertThat(errors)
        .singleElement()
        .extracting(Finding::message)
        .asString()
        .contains("aggregate to");
  }

  @Property(tries = 700, seed = "1")
  void findsExactlyTheInfeasibleModelsWithMinimalConflicts(@ForAll long seed) {
    Model model = withMoreRows(seed);
    List<Finding> errors = errors(model);
    assertThat(errors.isEmpty()).isEqualTo(Rows.isFeasible(model));
    for (Finding error : errors) {
      assertThat(Rows.isFeasible(Rows.only(model, error.rows()))).isFalse();
      for (int spared : error.rows()) {
        List<Integer> rest = error.rows().stream().filter(row -> row != spared).toList();
        assertThat(Rows.isFeasible(Rows.only(model, rest))).isTrue();
      }
    }
  }

  @Property(tries = 500, seed = "2")
  void errorsOnToursAreTrue(@ForAll long seed) {
    Model model = RandomModels.withTours(seed);
    assertThat(errors(model).stream().map(error -> Rows.only(model, error.rows())))
        .noneMatch(Rows::isFeasible);
  }

  @Property(tries = 150, seed = "3")
  void droppingBoundsNeverMakesAFeasibleModelAnError(@ForAll long seed) {
    Model model = withMoreRows(seed);
    Random random = new Random(seed);
    List<Bounds> box = new ArrayList<>();
    model
        .variables()
        .forEach(
            each ->
                box.add(
                    new Bounds(
                        random.nextBoolean() ? null : each.bounds().lower(),
                        random.nextBoolean() ? null : each.bounds().upper())));
    assertThat(
            errors(Fragment.within(model, box)).stream()
                .map(error -> Rows.only(model, error.rows())))
        .noneMatch(Rows::isFeasible);
  }

  @Property(tries = 500, seed = "4")
  void eachSearchAloneAgreesWithBruteForce(@ForAll long seed) {
    Model model = withMoreRows(seed).withObjective(null);
    Budget budget = Budget.unlimited();
    for (Proof proof : List.of(DomainSearch.of(model, budget), LatticeSearch.of(model, budget))) {
      if (proof instanceof Proof.Witness witness) {
        assertThat(BruteForce.solutions(model))
            .anyMatch(each -> each.values().equals(witness.values()));
      } else {
        assertThat(proof).isEqualTo(new Proof.Exhausted());
        assertThat(Rows.isFeasible(model)).isFalse();
      }
    }
  }

  @Property(tries = 500, seed = "5")
  void redundantRowsCanAllGo(@ForAll long seed) {
    Model model = withMoreRows(seed);
    List<Integer> kept = new ArrayList<>(Proof.allRows(model));
    ANALYSIS.cheap(model, Budget.unlimited()).stream()
        .filter(finding -> !finding.code().isError())
        .forEach(finding -> kept.removeAll(finding.rows()));
    assertThat(BruteForce.solutions(Rows.only(model, kept))).isEqualTo(BruteForce.solutions(model));
  }

  @Test
  void namesWhatMakesARowRedundant() {
    Model model =
        Rows.model(
            Bounds.NON_NEGATIVE, "1 1 <= 12", "2 3 <= 10", "-4 -6 >= -21", "1 1 >= 0", "1 1 >= 1");
    assertThat(findings(model))
        .extracting(finding -> finding.rows() + " " + finding.related() + " " + finding.code().id())
        .containsExactly(
            "[0] [1] redundant.dominated",
            "[2] [1] redundant.duplicate",
            "[3] [] redundant.bounds");
  }

  @Test
  void separateConflictsAreAllReported() {
    Model model =
        Rows.model(
            Bounds.NON_NEGATIVE, "1 0 >= 3", "0 1 >= 3", "1 1 <= 90", "1 0 <= 2", "0 1 <= 2");
    assertThat(errors(model))
        .extracting(Finding::rows)
        .containsExactly(List.of(0, 3), List.of(1, 4));
  }

  @Test
  void longShuffledCycleOfPrecedences() {
    int size = 3000;
    ModelBuilder builder = Model.builder();
    List<Integer> order = new ArrayList<>();
    for (int job = 0; job < size; job++) {
      order.add(builder.variable("start" + job, Bounds.NON_NEGATIVE));
    }
    Collections.shuffle(order, new Random(1));
    for (int job = 0; job < size; job++) {
      LinearForm gap =
          LinearForm.builder().add(order.get((job + 1) % size), 1).add(order.get(job), -1).build();
      builder.row(new Row("after" + job, gap, Relation.AT_LEAST, BigInteger.ONE));
    }
    Model model = builder.build();
    Proof.Refutation cycle = (Proof.Refutation) DifferenceCycle.of(model, Budget.unlimited());
    assertThat(cycle.rows()).hasSize(size);
    Model chain = model.withRows(model.rows().subList(1, size));
    assertThat(DifferenceCycle.of(chain, Budget.unlimited())).isEqualTo(new Proof.Open());
  }

  @Test
  void smallConflictIsFoundInsideAModelTooLargeToSearch() {
    List<String> lines = chainTooLargeToSearch();
    lines.addAll(0, List.of("1 1 -1 <= 0", "-1 0 1 <= 0", "0 -1 0 <= -1"));
    assertThat(errors(Rows.model(Bounds.NON_NEGATIVE, lines.toArray(new String[0]))))
        .extracting(Finding::rows)
        .containsExactly(List.of(0, 1, 2));
  }

  @Test
  void rowsThatShareAVariableConflictFromAfar() {
    List<String> lines = chainTooLargeToSearch();
    lines.add(0, "1 1 -1 <= 0");
    lines.add(30, "1 -1 -1 <= 0");
    lines.add("1 0 -1 >= 1");
    assertThat(errors(Rows.model(Bounds.FREE, lines.toArray(new String[0]))))
        .extracting(Finding::rows)
        .containsExactly(List.of(0, 30, 62));
  }

  @Test
  void opposedRowsAreQuoted() {
    Model model = Rows.model(Bounds.FREE, "1 1 <= 9", "1 1 >= 0", "1 1 <= 4", "-2 -2 <= -9");
    assertThat(errors(model))
        .singleElement()
        .satisfies(finding -> assertThat(finding.rows()).containsExactly(2, 3))
        .satisfies(finding -> assertThat(finding.message()).endsWith("leaves that sum no value."));
  }

  private static List<String> chainTooLargeToSearch() {
    List<String> lines = new ArrayList<>();
    for (int row = 0; row < 60; row++) {
      lines.add("0 ".repeat(row + 2) + "1 1 >= 1");
    }
    return lines;
  }

  @Test
  void rowTooHardForTheCheapStageIsLeftToTheCostlyOne() {
    Model model =
        Rows.model(Bounds.NON_NEGATIVE, "1000000007 1300000021 1700000009 = 20000000000000");
    for (int round = 0; round < 2; round++) {
      assertThat(ANALYSIS.cheap(model, Budget.unlimited())).isEmpty();
      assertThat(ANALYSIS.costly(model, Budget.unlimited()))
          .extracting(Finding::code)
          .containsExactly(Code.FROBENIUS);
    }
  }

  @Test
  void cancellingLeavesNothingInTheCache() {
    Model model = Rows.model(Bounds.NON_NEGATIVE, "1 1 = 7", "1 -1 = 0", "0 0 5 6 7 9 = 8");
    Budget cancelled = Budget.unlimited();
    cancelled.cancel();
    assertThat(ANALYSIS.cheap(model, cancelled)).isEmpty();
    assertThat(ANALYSIS.costly(model, cancelled)).isEmpty();
    assertThat(errors(model))
        .extracting(Finding::code)
        .containsExactly(Code.FROBENIUS, Code.CONFLICT);
  }

  @Test
  void cacheForgetsTheLeastRecentlyUsed() {
    BoundedCache<String, String> cache = new BoundedCache<>(4);
    cache.put("a", "A", 2);
    cache.put("b", "B", 2);
    assertThat(cache.get("a")).isEqualTo("A");
    cache.put("c", "C", 2);
    cache.put("huge", "H", 5);
    assertThat(Stream.of("a", "b", "c", "huge").map(cache::get))
        .containsExactly("A", null, "C", null);
  }

  /** Adds short rows with small coefficients, which make conflicts, cycles and duplicates. */
  private static Model withMoreRows(long seed) {
    Model model = RandomModels.bounded(seed, 9);
    Random random = new Random(~seed);
    List<Row> rows = new ArrayList<>(model.rows());
    for (int row = random.nextInt(4); row > 0; row--) {
      LinearForm.Builder form = LinearForm.builder();
      for (int term = random.nextInt(2, 4); term > 0; term--) {
        form.add(random.nextInt(model.variables().size()), random.nextInt(-2, 3));
      }
      Relation relation = List.of(Relation.values()).get(random.nextInt(3));
      rows.add(
          new Row("s" + row, form.build(), relation, BigInteger.valueOf(random.nextInt(-2, 4))));
    }
    return model.withRows(rows);
  }

  private static List<Finding> findings(Model model) {
    List<Finding> findings = new ArrayList<>(ANALYSIS.cheap(model, Budget.unlimited()));
    findings.addAll(ANALYSIS.costly(model, Budget.unlimited()));
    return findings;
  }

  private static List<Finding> errors(Model model) {
    return findings(model).stream().filter(finding -> finding.code().isError()).toList();
  }
}
