package org.tspagg.core.input;

/** A place in a user's file. Lines and columns count from 1; 0 means not known. */
public record Place(String file, int line, int column) {
  public static final Place NOWHERE = new Place("", 0, 0);

  public static Place of(String file) {
    return new Place(file, 0, 0);
  }

  /** As much of {@code file:line:column} as is known. */
  @Override
  public String toString() {
    return file + (line > 0 ? ":" + line : "") + (line > 0 && column > 0 ? ":" + column : "");
  }
}
