package org.tspagg.eclipse;

import org.eclipse.swt.graphics.Color;

/** Colours that follow the theme. */
public final class Colours {
  private Colours() {}

  /** Whichever of two colours, as 0xRRGGBB, is meant for this background. */
  public static Color on(Color background, int onLight, int onDark) {
    boolean isDark = background.getRed() + background.getGreen() + background.getBlue() < 3 * 128;
    int rgb = isDark ? onDark : onLight;
    return new Color(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff);
  }
}
