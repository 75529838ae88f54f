package org.tspagg.eclipse.editor;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.jspecify.annotations.Nullable;
import org.tspagg.eclipse.DioPlugin;

/** The bundle's small pictures. For the UI thread only. */
final class Icons {
  private Icons() {}

  /** For a kind of symbol or of completion: the protocol gives the two the same names. */
  static Image forKind(Enum<?> kind) {
    return named(
        switch (kind.name()) {
          case "Variable", "Property" -> "variable";
          case "Constant", "TypeParameter" -> "parameter";
          case "Function" -> "constraint";
          case "Class", "Struct" -> "tour";
          case "Event" -> "objective";
          case "EnumMember" -> "node";
          default -> "phrase";
        });
  }

  /** The text that goes beside a picture: a name, then its detail in a quieter colour. */
  static StyledString caption(String name, @Nullable String detail) {
    StyledString caption = new StyledString(name);
    return detail == null ? caption : caption.append("  " + detail, StyledString.QUALIFIER_STYLER);
  }

  static Image named(String name) {
    ImageRegistry images = DioPlugin.get().getImageRegistry();
    if (images.getDescriptor(name) == null) {
      var file = DioPlugin.get().getBundle().getEntry("icons/" + name + ".png");
      images.put(name, ImageDescriptor.createFromURL(file));
    }
    return images.get(name);
  }
}
