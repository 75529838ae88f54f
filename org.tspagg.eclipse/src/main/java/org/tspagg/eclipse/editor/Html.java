package org.tspagg.eclipse.editor;

/** Eclipse's hovers and proposal notes are read as HTML, in which a model's text must stay text. */
final class Html {
  private Html() {}

  static String of(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replaceAll("\\R", "<br>");
  }
}
