package org.tspagg.dsl.tests.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CodeActionsTest extends SharedServer {
  private static final String AGGREGATE = "refactor.rewrite.aggregate";

  @Test
  void theRightHandSideMovesToTheNearestValueBelowOrAbove() {
    Buffer buffer = editor.open(Models.GAP);
    List<CodeAction> fixes = buffer.actions(buffer.cursor("6b"), "quickfix");
    assertThat(fixes).hasSize(2);
    assertThat(fixes.get(0).getDiagnostics()).isEqualTo(buffer.diagnostics());
    buffer.apply(fixes.get(0).getEdit());
    assertThat(buffer.text()).isEqualTo(Models.GAP.replace("= 8", "= 7"));
    assertThat(buffer.diagnostics()).isEmpty();

    buffer.replace("= 7", "= 8");
    buffer.apply(buffer.actions(buffer.cursor("constraint"), "quickfix").get(1).getEdit());
    assertThat(buffer.text()).isEqualTo(Models.GAP.replace("= 8", "= 9"));
  }

  @Test
  void aConstraintIsDividedByItsGcd() {
    Buffer buffer = editor.open("var x, y;\nconstraint c: 6x + 9y = 21; // kept\n");
    buffer.fix(buffer.cursor("6x"), "Divide");
    assertThat(buffer.text()).isEqualTo("var x, y;\nconstraint c: 2 x + 3 y = 7; // kept\n");
  }

  @Test
  void aMissingVariableIsDeclaredWithTheDocumentsLineEnds() {
    Buffer buffer = plain.open("var x;\r\nconstraint x + extra = 3;\r\n");
    buffer.fix(buffer.cursor("extra"), "Declare");
    assertThat(buffer.diagnostics()).isEmpty();
    assertThat(buffer.text().replace("\r\n", "")).doesNotContain("\n");
  }

  @Test
  void aMisspeltNameIsFixed() {
    Buffer buffer = editor.open("var weight;\nconstraint /* 😀 */ wieght = 3;\n");
    buffer.apply(buffer.actions(buffer.cursor("wieght")).get(0).getEdit());
    assertThat(buffer.text()).isEqualTo("var weight;\nconstraint /* 😀 */ weight = 3;\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void aSelectionIsAggregatedSolvedAndRestored(String lineEnd) {
    String original = Models.CAPACITY.replace("\n", lineEnd);
    Buffer buffer = editor.open(original);
    JsonElement values = buffer.solve().get("values");

    buffer.fix(new Range(buffer.before("constraint"), buffer.after("= 38;")), "Aggregate these 3");
    assertThat(buffer.text().lines().filter(line -> line.startsWith("constraint"))).hasSize(1);
    assertThat(buffer.text()).contains("// The three loads.", "// The end.");
    assertThat(buffer.text().replace(lineEnd, "")).doesNotContain("\n");
    assertThat(buffer.diagnostics()).isEmpty();
    assertThat(buffer.solve().get("values")).isEqualTo(values);

    Position merged = buffer.after("\nconstraint");
    buffer.fix(new Range(merged, merged), "Restore the original constraints");
    assertThat(buffer.text()).isEqualTo(original);
  }

  @Test
  void theDefaultComesFirstAndTitlesGiveTheLargestCoefficient() {
    Buffer buffer = editor.open(Models.CAPACITY);
    List<CodeAction> actions = buffer.actions(buffer.cursor("second"), "refactor");
    assertThat(actions).extracting(CodeAction::getKind).containsOnly(AGGREGATE).hasSize(4);
    assertThat(actions.get(0).getTitle())
        .matches("Aggregate these 3 constraints \\(largest coefficient \\d{1,3}\\)");
    assertThat(actions.get(1).getTitle())
        .startsWith("Aggregate these 3 constraints by mathews (largest coefficient 183790)")
        .contains("too large for other solvers");
    buffer.apply(actions.get(1).getEdit());
    assertThat(buffer.text()).contains("119482", "= 349945;");
  }

  @Test
  void aCursorTakesOnlyItsOwnRunOfEquations() {
    Buffer buffer =
        editor.open(
            """
            var x, y, z;
            constraint a: x + y = 4;
            constraint b: y + 2z = 5;
            constraint c: x + z <= 9;
            constraint d: x + 3z = 9;
            """);
    assertThat(buffer.actions(buffer.cursor("b:"), AGGREGATE).get(0).getTitle())
        .contains("these 2 ");
    assertThat(buffer.actions(buffer.cursor("c:"), AGGREGATE)).isEmpty();
    assertThat(buffer.actions(buffer.cursor("d:"), AGGREGATE)).isEmpty();

    buffer.fix(new Range(buffer.before("b:"), buffer.after("d:")), "Aggregate these 3");
    assertThat(buffer.text()).contains("\nconstraint a: x + y = 4;\n");
    JsonObject values = buffer.solve().getAsJsonObject("values");
    assertThat(List.of("x", "y", "z"))
        .map(name -> values.get(name).getAsInt())
        .containsExactly(3, 1, 2);
  }

  @Test
  void zeroOneRowsCarryAWarning() {
    Buffer buffer =
        editor.open(
            "var b[1..3, 1..3] in 0..1;\nconstraint one[i in 1..3]: sum(j in 1..3) b[i, j] = 1;");
    assertThat(buffer.actions(buffer.cursor("one"), AGGREGATE).get(0).getTitle())
        .startsWith("Aggregate these 3 constraints")
        .contains("0/1 rows");
  }

  @Test
  void whatCannotBeAggregatedSaysWhichBoundsWouldAllowIt() {
    String model = "var x, y, z;\nconstraint x - y = 1;\nconstraint y - z = 2;\n";
    Buffer buffer = editor.open(model);
    Range both = new Range(buffer.before("x - y"), buffer.after("= 2"));
    CodeAction disabled = buffer.actions(both, AGGREGATE).get(0);
    assertThat(disabled.getDisabled().getReason()).contains("an upper bound on x");
    assertThat(disabled.getEdit()).isNull();

    Buffer elsewhere = plain.open(model);
    assertThat(elsewhere.actions(both).get(0).getTitle()).contains("an upper bound on x");
    assertThat(elsewhere.actions(elsewhere.cursor("x - y"))).isEmpty();
  }

  @Test
  void aCursorInTheIndentationOrALastCommentMeansItsLine() {
    Buffer buffer =
        editor.open("var x, y;\n  constraint x + y = 4;\nconstraint 2x + 4y = 10; // note\n\n");
    assertThat(buffer.actions(buffer.cursor("  constraint"), AGGREGATE)).isNotEmpty();
    assertThat(buffer.actions(buffer.cursor("note"), "quickfix"))
        .extracting(CodeAction::getTitle)
        .containsExactly("Divide by the gcd, 2");
    Position blank = buffer.after("note\n");
    assertThat(buffer.actions(new Range(blank, blank))).isEmpty();
  }

  @Test
  void aCursorTakesTheNearestOfManyEquationsAndAHugeSelectionIsRefused() {
    StringBuilder model = new StringBuilder("var x[1..6001] in 0..1;\n");
    for (int row = 1; row <= 100; row++) {
      model.append("constraint c%d: x[%d] + x[%d] = 1;\n".formatted(row, row, row + 1));
    }
    Buffer buffer = editor.open(model.toString());
    buffer.fix(buffer.cursor("c95:"), "Aggregate these 40 ");
    assertThat(buffer.text()).contains("\nconstraint c60:").doesNotContain("\nconstraint c61:");

    buffer.replaceAll("var x[1..6001] in 0..1;\nconstraint c[i in 1..6000]: x[i] + x[i + 1] = 1;");
    assertThat(buffer.actions(buffer.cursor("c[i"), AGGREGATE)).isEmpty();
    assertThat(buffer.actions(buffer.range("c[i"), AGGREGATE).get(0).getDisabled().getReason())
        .contains("too many");
  }

  @Test
  void inequalitiesOverATourAreAggregatedWithSlacksAndKeepTheOptimum() {
    Buffer buffer =
        editor.open(
            Models.TOWNS.replace("in towns;", "in towns optional;")
                + """
                param w = [0, 3, 5, 7];
                constraint load: sum(v in towns) w[v] * t.visits[v] >= 8;
                constraint stops: sum(v in towns) t.visits[v] <= 3;
                """);
    assertThat(buffer.solve().get("objective").getAsInt()).isEqualTo(12);
    buffer.fix(new Range(buffer.before("load"), buffer.after("<= 3")), "Aggregate these 2 ");
    assertThat(buffer.text()).contains("\nvar slack1", "\nvar slack2");
    assertThat(buffer.solve().get("objective").getAsInt()).isEqualTo(12);
  }
}
