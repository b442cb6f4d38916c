package glm.syntax;

/** Text that is not a statement. */
public final class SyntaxError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Place place;
  private final boolean incomplete;

  public SyntaxError(Place place, String message) {
    this(place, message, false);
  }

  public SyntaxError(Place place, String message, boolean incomplete) {
    super(message, null, false, false);
    this.place = place;
    this.incomplete = incomplete;
  }

  public Place place() {
    return place;
  }

  /** Whether more text could complete the statement. */
  public boolean incomplete() {
    return incomplete;
  }
}
