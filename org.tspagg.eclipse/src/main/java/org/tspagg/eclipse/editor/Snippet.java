package org.tspagg.eclipse.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;

/**
 * Text to insert, with fields that Tab moves between.
 *
 * @param exit where in the text the cursor ends
 */
record Snippet(String text, List<Field> fields, int exit) {
  private static final Pattern FIELD = Pattern.compile("\\$(\\d+)|\\$\\{(\\d+):([^}]*)}");

  record Field(int number, int offset, int length) {}

  static Snippet plain(String text) {
    return new Snippet(text, List.of(), text.length());
  }

  static Snippet parse(String template) {
    StringBuilder text = new StringBuilder();
    List<Field> fields = new ArrayList<>();
    int exit = -1;
    Matcher field = FIELD.matcher(template);
    while (field.find()) {
      field.appendReplacement(text, "");
      int number = Integer.parseInt(field.group(1) == null ? field.group(2) : field.group(1));
      String proposed = Objects.requireNonNullElse(field.group(3), "");
      if (number == 0) {
        exit = text.length();
      } else {
        fields.add(new Field(number, text.length(), proposed.length()));
      }
      text.append(proposed);
    }
    field.appendTail(text);
    return new Snippet(text.toString(), fields, exit < 0 ? text.length() : exit);
  }

  /** Starts filling in the fields of the text inserted at {@code start}; returns what to select. */
  Point enter(ITextViewer viewer, int start) throws BadLocationException {
    if (fields.isEmpty()) {
      return new Point(start + exit, 0);
    }
    LinkedModeModel model = new LinkedModeModel();
    for (Field field : fields) {
      LinkedPositionGroup group = new LinkedPositionGroup();
      group.addPosition(
          new LinkedPosition(
              viewer.getDocument(), start + field.offset, field.length, field.number));
      model.addGroup(group);
    }
    model.forceInstall();
    LinkedModeUI mode = new EditorLinkedModeUI(model, viewer);
    mode.setExitPosition(viewer, start + exit, 0, Integer.MAX_VALUE);
    mode.setCyclingMode(LinkedModeUI.CYCLE_NEVER);
    mode.enter();
    IRegion first = mode.getSelectedRegion();
    return new Point(first.getOffset(), first.getLength());
  }
}
