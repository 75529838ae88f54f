package org.tspagg.dsl.ide.document;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The files behind URIs. */
public final class Uris {
  private Uris() {}

  /** Empty for anything but a valid {@code file:} URI. */
  public static Optional<Path> file(String uri) {
    try {
      // Clients differ in what they leave unescaped.
      URI parsed = URI.create(uri.replace(" ", "%20").replace("[", "%5B").replace("]", "%5D"));
      return "file".equalsIgnoreCase(parsed.getScheme())
          ? Optional.of(Path.of(URI.create(parsed.toASCIIString())))
          : Optional.empty();
    } catch (IllegalArgumentException invalid) {
      return Optional.empty();
    }
  }

  /** However each is spelt, and through links. */
  static boolean isSameFile(Path one, Path other) {
    try {
      return Files.isSameFile(one.normalize(), other.normalize());
    } catch (IOException missing) {
      return false;
    }
  }

  /** What messages call the document. */
  static String shortName(String uri) {
    return file(uri)
        .map(Path::getFileName)
        .map(Path::toString)
        .orElse(uri.substring(Math.max(uri.lastIndexOf('/'), uri.indexOf(':')) + 1));
  }
}
