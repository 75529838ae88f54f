package org.tspagg.core.input;

/** Bad input: where it is, and the cause in the user's words. */
public final class InputException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient Place place;
  private final String problem;

  public InputException(Place place, String problem) {
    super(place.file().isEmpty() ? problem : place + ": " + problem);
    this.place = place;
    this.problem = problem;
  }

  public Place place() {
    return place;
  }

  /** The message without its place. */
  public String problem() {
    return problem;
  }
}
