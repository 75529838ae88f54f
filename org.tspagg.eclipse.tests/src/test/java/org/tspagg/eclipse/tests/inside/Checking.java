package org.tspagg.eclipse.tests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;
import org.tspagg.eclipse.tests.Waiting;

/** Problems, and what Ctrl+1 does about them. */
final class Checking extends Scenario {
  @Test
  void aFrobeniusErrorAppearsAndClearsAsYouType() throws Exception {
    Desktop.view(IPageLayout.ID_PROBLEM_VIEW);
    Editor editor = Editor.open("typed.dio", IMPOSSIBLE.replace("= 8", "= 11"));
    editor.select("11");
    Desktop.type("8");
    Editor.awaitError("Frobenius number");
    Waiting.until("it is underlined", editor::underlined, seen -> seen.toString().contains("= 8"));
    Waiting.until("Problems lists it", Checking::errorRows, rows -> rows.contains("Frobenius"));
    Desktop.screenshot("frobenius");

    Desktop.type("0");
    Editor.awaitNoError();
    Waiting.until("nothing is underlined", editor::underlined, List::isEmpty);
  }

  @Test
  void aQuickFixFindsItsPlaceAfterCrlfAndAstralCharacters() throws Exception {
    String text = ("/* 🚚 */ " + IMPOSSIBLE.replace("load:", "/* 🚚 */")).replace("\n", "\r\n");
    Editor editor = Editor.open("fix.dio", text);
    Editor.awaitError("Frobenius number");
    editor.select(text.indexOf("6y"), 0);
    Desktop.press("ctrl+1");
    String fix =
        Desktop.awaitProposal("Change").stream().filter(row -> row.contains("9")).findAny().get();
    Desktop.screenshot("fixes");
    Desktop.choose(fix);
    editor.awaitText(text.replace("= 8", "= 9")::equals);
    Editor.awaitNoError();
  }

  @Test
  void aSelectionIsAggregatedInOneUndoableEdit() throws Exception {
    String text = example("capacity.dio");
    Editor editor = Editor.open("capacity.dio", text);
    editor.select(text.substring(text.indexOf("constraint weight")));
    Desktop.press("ctrl+1");
    Desktop.awaitProposal("Aggregate these 3 constraints");
    Desktop.awaitPopupSaying("largest coefficient");
    Desktop.screenshot("aggregate");
    Desktop.choose("Aggregate these 3 constraints");
    String merged = editor.awaitText(seen -> !seen.equals(text));
    assertThat(merged.lines()).filteredOn(line -> line.startsWith("constraint")).hasSize(1);

    Desktop.press("ctrl+z");
    assertThat(editor.awaitText(seen -> !seen.equals(merged))).isEqualTo(text);
  }

  @Test
  void aFileOutsideTheWorkspaceIsCheckedFixedAndRun() throws Exception {
    Editor editor = Editor.openOutsideWorkspace("carga útil.dio", IMPOSSIBLE);
    Editor.awaitError("Frobenius number");
    Waiting.until("it is underlined", editor::underlined, seen -> seen.toString().contains("= 8"));
    Desktop.screenshot("outside");
    editor.select("8");
    Desktop.type("5");
    editor.awaitText(text -> text.contains("= 5"));
    Waiting.until("nothing is underlined", editor::underlined, List::isEmpty);

    Running.runAs(editor);
    Running.awaitResult("carga útil.dio", "feasible");
  }

  @Test
  void problemsFollowARenamedFileAndGoWithItsEditor() throws Exception {
    Editor.open("before.dio", IMPOSSIBLE);
    Editor.awaitError("Frobenius number");
    var file = Editor.save("before.dio", IMPOSSIBLE);
    file.move(file.getFullPath().removeLastSegments(1).append("after.dio"), true, null);
    var moved = file.getProject().getFile("after.dio");
    Editor.save("after.dio", IMPOSSIBLE.replace("= 8", "= 4"));
    Waiting.until(
        "only the new error is left",
        Editor::errors,
        errors -> errors.size() == 1 && errors.get(0).startsWith("4 "));
    assertThat(moved.findMarkers(null, true, 0)).hasSize(1);
    Desktop.tidy();
    Editor.awaitNoError();
  }

  /** The Problems view starts with its groups closed. */
  private static String errorRows() {
    Desktop.run(
        () -> {
          for (Tree tree : Desktop.inside(Desktop.window(), Tree.class).toList()) {
            for (TreeItem group : tree.getItems()) {
              if (group.getText().startsWith("Errors") && !group.getExpanded()) {
                Event click = new Event();
                click.item = group;
                tree.notifyListeners(SWT.Expand, click);
                group.setExpanded(true);
              }
            }
          }
        });
    return treeRows();
  }

  /** The first two levels of every tree in the window. */
  static String treeRows() {
    return Desktop.get(
        () ->
            Desktop.inside(Desktop.window(), Tree.class)
                .flatMap(tree -> Stream.of(tree.getItems()))
                .flatMap(item -> Stream.concat(Stream.of(item), Stream.of(item.getItems())))
                .map(TreeItem::getText)
                .toList()
                .toString());
  }
}
