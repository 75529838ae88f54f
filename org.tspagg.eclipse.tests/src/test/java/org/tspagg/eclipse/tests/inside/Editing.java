package org.tspagg.eclipse.tests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;
import org.tspagg.eclipse.tests.Waiting;

/** The editor's help with reading and writing a model. */
final class Editing extends Scenario {
  private static final String MODEL =
      """
      // Crates
      param limit = 40;
      var small, large;
      constraint load: 6small + 11large = limit;
      minimize small + large;
      """;

  @Test
  void coloursFollowTheText() throws Exception {
    Editor editor = Editor.open("colours.dio", MODEL);
    assertThat(editor.part().getSite().getId()).endsWith("GenericEditor");
    Waiting.until(
        "comments, keywords, numbers and variables differ",
        () ->
            Stream.of("Crates", "minimize", "40", "small").map(word -> look(editor, word)).toList(),
        looks -> looks.stream().distinct().count() == 4 && !looks.contains(""));
    editor.select(MODEL.indexOf("minimize"), 0);
    Desktop.type("//");
    Waiting.until("it is a comment", () -> look(editor, "minimize").equals(look(editor, "Crates")));
  }

  @Test
  void completionOffersNamesAndSnippetsWithFields() throws Exception {
    Editor editor = Editor.open("complete.dio", MODEL);
    editor.select(MODEL.length(), 0);
    Desktop.type("constraint l");
    Desktop.press("ctrl+space");
    assertThat(Desktop.awaitProposal("large")).noneMatch(row -> row.startsWith("small"));
    Desktop.screenshot("completion");
    Desktop.choose("large");
    Desktop.type(" <= 3; va");
    Desktop.press("ctrl+space");
    Desktop.choose("var in");
    Desktop.type("n\t2\t7");
    editor.awaitText((MODEL + "constraint large <= 3; var n in 2..7;")::equals);
  }

  @Test
  void hoverGivesTheFrobeniusNumberByMouseAndByKey() throws Exception {
    Editor editor = Editor.open("hover.dio", MODEL);
    Desktop.askUntilPopupSays("49", () -> pointAt(editor, MODEL.indexOf("load") + 1));
    Desktop.screenshot("hover");
    Desktop.execute("xdotool", "mousemove", "0", "0");
    Waiting.until(
        "it closes", () -> Desktop.get(() -> Desktop.inPopups(Object.class).count() == 0));

    Desktop.askUntilPopupSays(
        "variable large",
        () -> {
          editor.select(MODEL.lastIndexOf("large"), 0);
          Desktop.press("F2");
        });
  }

  @Test
  void f3GoesToTheDeclaration() throws Exception {
    Editor editor = Editor.open("definition.dio", MODEL);
    editor.select(MODEL.indexOf("11large") + 3, 0);
    Desktop.press("F3");
    Waiting.until("it is selected", () -> editor.selection().getOffset() == MODEL.indexOf("large"));
    assertThat(editor.selection().getText()).isEqualTo("large");
  }

  @Test
  void theOutlineFollowsTheTextAndLeadsToIt() throws Exception {
    Desktop.view(IPageLayout.ID_OUTLINE);
    Editor editor = Editor.open("outline.dio", MODEL);
    editor.select("load");
    Waiting.until("it lists load", Checking::treeRows, rows -> rows.contains("load"));
    Desktop.type("cargo");
    Waiting.until("it lists cargo", Checking::treeRows, rows -> rows.contains("cargo"));
    editor.select(0, 0);
    Desktop.run(
        () ->
            Desktop.inside(Desktop.window(), Tree.class)
                .flatMap(tree -> Stream.of(tree.getItems()))
                .filter(row -> row.getText().startsWith("cargo"))
                .forEach(
                    row -> {
                      Event click = new Event();
                      click.item = row;
                      row.getParent().setSelection(row);
                      row.getParent().notifyListeners(SWT.Selection, click);
                    }));
    Waiting.until("it is selected", () -> "cargo".equals(editor.selection().getText()));
  }

  @Test
  void renameIsOneUndoableEditAndRefusesANameInUse() throws Exception {
    for (String text : new String[] {MODEL, MODEL + "constraint small <= 9;\n".repeat(60)}) {
      Editor editor = Editor.open("rename" + text.length() + ".dio", text);
      rename(editor, "small", "tiny");
      String renamed = editor.awaitText(text.replace("small", "tiny")::equals);
      editor.select(0, 0);
      Desktop.press("ctrl+z");
      assertThat(editor.awaitText(seen -> !seen.equals(renamed))).isEqualTo(text);
    }
    rename(Editor.open("taken.dio", MODEL), "small", "large");
    Desktop.awaitPopupSaying("already in use");
  }

  @Test
  void formatTidiesTheText() throws Exception {
    Editor editor = Editor.open("format.dio", "var   x ,y; // both\nconstraint x+y<=3 ;");
    editor.select(0, 0);
    Desktop.press("ctrl+shift+f");
    editor.awaitText("var x, y; // both\nconstraint x + y <= 3;\n"::equals);
  }

  private static void pointAt(Editor editor, int offset) {
    editor.select(offset, 0);
    StyledText text = editor.widget();
    Point at = Desktop.get(() -> text.toDisplay(text.getLocationAtOffset(offset)));
    // A hand arrives in steps: a single jump is an entry into the widget, but no movement in it.
    for (int below : new int[] {60, 30, 0}) {
      Desktop.execute("xdotool", "mousemove", "" + (at.x + 3), "" + (at.y + 6 + below));
    }
  }

  private static void rename(Editor editor, String old, String name) {
    editor.select(old);
    Desktop.press("alt+shift+r");
    Desktop.awaitPopupSaying("New name");
    Desktop.focus(Desktop.get(() -> Desktop.inPopups(Text.class).findFirst().orElseThrow()));
    Desktop.type(name);
    Desktop.press("Return");
  }

  private static String look(Editor editor, String word) {
    StyledText text = editor.widget();
    return Desktop.get(
        () -> {
          StyleRange style = text.getStyleRangeAtOffset(text.getText().indexOf(word));
          return style == null ? "" : Objects.toString(style.foreground, "");
        });
  }
}
