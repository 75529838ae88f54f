package org.tspagg.dsl.tests.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosticsTest extends SharedServer {
  @Test
  void aFrobeniusGapAppearsAndClears() {
    Buffer buffer = editor.open(Models.GAP);
    Diagnostic gap = buffer.diagnostics("infeasible.frobenius").get(0);
    assertThat(gap.getSeverity()).isEqualTo(DiagnosticSeverity.Error);
    assertThat(gap.getMessage().getLeft()).contains("8 cannot be made from 5, 6, 7 and 9");
    assertThat(buffer.text(gap.getRange())).contains("5a + 6b + 7c + 9d = 8");

    buffer.replace("= 8", "= 11");
    assertThat(buffer.diagnostics()).isEmpty();
  }

  @Test
  void aFamilyIsBlamedWithItsIndex() {
    Buffer buffer = editor.open("var x[1..3];\nconstraint row[i in 1..3]: i * x[i] = 4;");
    assertThat(buffer.diagnostics("infeasible.gcd"))
        .singleElement()
        .satisfies(gcd -> assertThat(gcd.getMessage().getLeft()).contains("row[3]"));
  }

  @Test
  void eachMemberOfAConflictIsMarkedAndLinked() {
    Buffer buffer = editor.open(Models.CONFLICT);
    List<Diagnostic> members = buffer.diagnostics("infeasible.");
    assertThat(members)
        .extracting(each -> each.getRange().getStart().getLine())
        .containsExactly(1, 3);
    Location other = members.get(0).getRelatedInformation().get(0).getLocation();
    assertThat(other.getUri()).isEqualTo(buffer.uri);
    assertThat(other.getRange().getStart().getLine()).isEqualTo(3);

    buffer.replace("<= 50", "<=\n51");
    assertThat(buffer.diagnostics())
        .extracting(each -> each.getRange().getStart().getLine())
        .containsExactly(1, 4);
    buffer.replace("y = 3", "y = 4");
    assertThat(buffer.diagnostics()).isEmpty();
  }

  @Test
  void aSyntaxErrorLeavesTheOtherStatementsAnalysed() {
    Buffer buffer = editor.open("var x, y;\nconstraint 2x + = 3;\nconstraint 2x + 4y = 7;\n");
    assertThat(buffer.diagnostics())
        .extracting(each -> each.getCode().getLeft(), each -> each.getRange().getStart().getLine())
        .containsExactlyInAnyOrder(tuple("syntax", 1), tuple("infeasible.gcd", 2));
  }

  @Test
  void unusedNamesAndRedundantConstraintsAreWarnings() {
    Buffer buffer = editor.open("var x in 0..5;\nvar idle;\nconstraint x <= 9;\n");
    Diagnostic unused = buffer.diagnostics("unused.name").get(0);
    assertThat(buffer.text(unused.getRange())).isEqualTo("idle");
    assertThat(unused.getTags()).containsExactly(DiagnosticTag.Unnecessary);
    assertThat(buffer.diagnostics("redundant.").get(0).getSeverity())
        .isEqualTo(DiagnosticSeverity.Warning);
  }

  @Test
  void aGraphWithNoTourIsAnError() {
    Buffer buffer =
        editor.open("graph g { node a, b, c; edge a -> b: 1; edge b -> c: 1; }\ntour t in g;");
    assertThat(buffer.diagnostics("infeasible.").get(0).getRange().getStart().getLine())
        .isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void placesCountUtf16UnitsUnderAnyLineEnd(String lineEnd) {
    Buffer buffer =
        editor.open(
            "// 😀\nvar 𝑥;\n/* 😀😀 */ constraint 𝑥 + nope = 3;\n".replace("\n", lineEnd));
    assertThat(buffer.diagnostics("name.undeclared").get(0).getRange())
        .isEqualTo(buffer.range("nope"));

    buffer.replace("nope", "/* 🚚 */" + lineEnd + "𝑥 + other");
    assertThat(buffer.diagnostics("name.undeclared").get(0).getRange())
        .isEqualTo(buffer.range("other"));
  }

  @Test
  void aBurstOfEditsEndsOnTheLastTextAndNeverGoesBack() {
    Buffer buffer = editor.open("var x;\nconstraint 2x = 0;\n");
    for (int value = 1; value <= 99; value++) {
      buffer.replace("= " + (value - 1) + ";", "= " + value + ";");
    }
    assertThat(buffer.diagnostics("infeasible.gcd").get(0).getMessage().getLeft()).contains("99");
    assertThat(editor.inbox.all(PublishDiagnosticsParams.class))
        .filteredOn(sent -> sent.getUri().equals(buffer.uri))
        .extracting(PublishDiagnosticsParams::getVersion)
        .isSorted();
  }

  @Test
  void changesOfOneMessageApplyInTurn() {
    Buffer buffer = editor.open("var x;\nconstraint x = 1;");
    buffer.replaceInTurn(
        "var x;", "var x;\n\nvar y;", "x = 1", "x + y = z", "var y", "var yy", "+ y", "+ yy");
    assertThat(buffer.diagnostics())
        .extracting(Diagnostic::getRange)
        .containsExactly(buffer.range("z"));
  }

  @Test
  void closingClearsTheDiagnostics() {
    Buffer buffer = editor.open(Models.GAP);
    assertThat(buffer.diagnostics()).isNotEmpty();
    buffer.close();
    PublishDiagnosticsParams last =
        editor.inbox.await(
            PublishDiagnosticsParams.class,
            sent -> sent.getUri().equals(buffer.uri) && sent.getVersion() == null);
    assertThat(last.getDiagnostics()).isEmpty();
  }

  @Test
  void aChangedGraphFileIsReadAgainWithOrWithoutWatching(@TempDir Path temporary)
      throws IOException {
    Path folder = Files.createDirectory(temporary.resolve("São Paulo"));
    Path graph = folder.resolve("stops.csv");
    String uri = folder.resolve("model.dio").toUri().toString();
    String model = "graph g from \"stops.csv\";\ntour t in g;\nconstraint t.position[port] = 2;\n";
    List<Buffer> buffers = List.of(editor.open(uri, model), plain.open(uri, model));
    buffers.forEach(buffer -> assertThat(buffer.diagnostics("file")).hasSize(1));

    Files.writeString(graph, "name,x,y\ndepot,0,0\nmill,3,0\nfarm,3,4\n");
    FileEvent created = new FileEvent(graph.toUri().toString(), FileChangeType.Created);
    editor
        .server
        .getWorkspaceService()
        .didChangeWatchedFiles(new DidChangeWatchedFilesParams(List.of(created)));
    buffers.forEach(buffer -> assertThat(buffer.diagnostics("name.undeclared")).hasSize(1));

    Files.writeString(graph, "name,x,y\ndepot,0,0\nmill,6,0\nport,6,8\n\n");
    assertThat(buffers.get(0).solve().get("objective").getAsInt()).isEqualTo(24);
    buffers.forEach(buffer -> assertThat(buffer.diagnostics(List::isEmpty)).isEmpty());
  }

  @Test
  void oversizedModelsAreRefusedAndTheServerLivesOn() {
    Buffer buffer = editor.open("var x[1..1000000000];");
    assertThat(buffer.diagnostics("limit")).hasSize(1);
    buffer.replaceAll(
        "var x; constraint " + "(".repeat(10_000) + "x" + ")".repeat(10_000) + " = 1;");
    assertThat(buffer.diagnostics("limit")).hasSize(1);
    buffer.replaceAll("var x;\n".repeat(500_000));
    assertThat(buffer.diagnostics("limit")).hasSize(1);
    buffer.replaceAll(Models.GAP);
    assertThat(buffer.diagnostics("infeasible.frobenius")).hasSize(1);
  }

  @Test
  void aTextTooLargeToHoldIsNeverTakenForAPartOfItself() {
    Buffer buffer = editor.open("var x;\n// \"quoted\" \\" + "a".repeat(20_000_000) + "\\");
    assertThat(buffer.diagnostics("limit").get(0).getMessage().getLeft()).contains("reopen");
    buffer.apply(
        List.of(new TextEdit(new Range(new Position(0, 0), new Position(1, 19_000_000)), "")));
    assertThat(buffer.diagnostics("limit")).hasSize(1);
    buffer.replaceAll(Models.GAP);
    assertThat(buffer.diagnostics("infeasible.frobenius")).hasSize(1);
  }

  @Test
  void aConflictIsNeverShownOnceItsBoundsAllowASolution() {
    Buffer buffer =
        editor.open(
            "var x, y;\nvar z in 0..0;\nconstraint x + y = 10;\nconstraint x - y + z = 3;\n");
    assertThat(buffer.diagnostics("infeasible.conflict")).hasSize(2);
    buffer.replace("0..0", "0..1");
    assertThat(buffer.diagnostics()).isEmpty();
  }

  @Test
  void aLargeFrobeniusNumberIsFoundAndMended() {
    // Two coprime coefficients, and two that they can make: the number is 30011 * 30013 - 60024.
    Buffer buffer =
        editor.open("var a, b, c, d;\nconstraint 30011a + 30013b + 60024c + 90035d = 900660119;");
    assertThat(buffer.diagnostics("infeasible.frobenius")).hasSize(1);
    buffer.fix(buffer.cursor("30013"), "Change the right-hand side to 900660120");
    assertThat(buffer.diagnostics()).isEmpty();
  }

  @Test
  void aClientsWordOfAChangeCountsThoughTheFileLooksTheSame(@TempDir Path folder)
      throws IOException {
    Path graph = Files.writeString(folder.resolve("g.csv"), "name,x,y\ndepot,0,0\nport,3,0\n");
    FileTime time = Files.getLastModifiedTime(graph);
    Buffer buffer =
        editor.open(
            folder.resolve("m.dio").toUri().toString(),
            "graph g from \"g.csv\";\ntour t in g;\nminimize t.position[port];");
    assertThat(buffer.diagnostics()).isEmpty();

    Path other = Files.writeString(folder.resolve("new"), "name,x,y\ndepot,0,0\nmill,3,0\n");
    Files.move(Files.setLastModifiedTime(other, time), graph, StandardCopyOption.REPLACE_EXISTING);
    FileEvent changed = new FileEvent(graph.toUri().toString(), FileChangeType.Changed);
    editor
        .server
        .getWorkspaceService()
        .didChangeWatchedFiles(new DidChangeWatchedFilesParams(List.of(changed)));
    assertThat(buffer.diagnostics("name.undeclared")).hasSize(1);
  }

  @Test
  void aFalseDimensionIsRefusedWhereTheFileIsNamed(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("g.tsp"),
        """
        TYPE: TSP
        DIMENSION: 2000000000
        EDGE_WEIGHT_TYPE: EUC_2D
        NODE_COORD_SECTION
        1 0 0
        """);
    Buffer buffer =
        editor.open(
            folder.resolve("m.dio").toUri().toString(), "graph g from \"g.tsp\";\ntour t in g;");
    Diagnostic refusal = buffer.diagnostics("file").get(0);
    assertThat(buffer.text(refusal.getRange())).isEqualTo("\"g.tsp\"");
    assertThat(refusal.getMessage().getLeft()).contains("g.tsp:2", "limit");
  }

  @Test
  void boundsThatRuleAConstraintOutAreAnError() {
    Buffer buffer = editor.open("var x, y in 0..3;\nconstraint x + 2y >= 20;");
    assertThat(buffer.diagnostics("infeasible.bounds").get(0).getMessage().getLeft())
        .contains("at most 9");
  }
}
