package org.tspagg.eclipse.editor;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.tspagg.eclipse.Colours;

/** How each kind of token looks, on a light and on a dark background. */
enum Style {
  KEYWORD(0x7f0055, 0xcc7832, SWT.BOLD),
  COMMENT(0x3f7f5f, 0x8a9a8a, SWT.NORMAL),
  STRING(0x2a00ff, 0x17c6a3, SWT.NORMAL),
  NUMBER(0x0b6e8a, 0x6fb3e0, SWT.NORMAL),
  VARIABLE(0x0000c0, 0x9cdcfe, SWT.NORMAL),
  CONSTANT(0x6a3e3e, 0xe6c07b, SWT.ITALIC),
  CONSTRAINT(0x795e26, 0xdcdcaa, SWT.BOLD),
  STRUCTURE(0x1f6f5c, 0x4ec9b0, SWT.BOLD),
  MEMBER(0x8a4b08, 0xd7a9e3, SWT.NORMAL),
  PLAIN(0x000000, 0xd8d8d8, SWT.NORMAL);

  private final int onLight;
  private final int onDark;
  private final int font;

  Style(int onLight, int onDark, int font) {
    this.onLight = onLight;
    this.onDark = onDark;
    this.font = font;
  }

  static Style of(String tokenType, boolean readonly) {
    return switch (tokenType) {
      case "keyword" -> KEYWORD;
      case "comment" -> COMMENT;
      case "string" -> STRING;
      case "number" -> NUMBER;
      case "variable" -> readonly ? CONSTANT : VARIABLE;
      case "parameter" -> CONSTANT;
      case "function" -> CONSTRAINT;
      case "class", "struct" -> STRUCTURE;
      case "enumMember", "property" -> MEMBER;
      default -> PLAIN;
    };
  }

  StyleRange range(int start, int end, Color background) {
    return new StyleRange(start, end - start, Colours.on(background, onLight, onDark), null, font);
  }
}
