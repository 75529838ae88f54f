package org.tspagg.dsl.diagnostic;

import java.util.List;
import org.tspagg.dsl.text.TextEdit;

/** A change to the text that an editor can offer. */
public record Fix(String title, List<TextEdit> edits) {
  public Fix(String title, TextEdit edit) {
    this(title, List.of(edit));
  }
}
