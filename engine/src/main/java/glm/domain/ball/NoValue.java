package glm.domain.ball;

/** Says why a computation with balls has no result. */
public final class NoValue extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What stood in the way. */
  public enum Reason {
    /** The point is exactly a singularity. */
    POLE,
    /** A ball holds a singularity or lies across a cut; a smaller one may not. */
    IMPRECISE,
    /** The value, or the work to find it, is too large. */
    OUT_OF_RANGE,
    /** There is no formula, as for a script's own operator. */
    UNKNOWN
  }

  private final Reason reason;

  public NoValue(Reason reason) {
    super(reason.name(), null, false, false);
    this.reason = reason;
  }

  public static NoValue imprecise() {
    return new NoValue(Reason.IMPRECISE);
  }

  public static NoValue outOfRange() {
    return new NoValue(Reason.OUT_OF_RANGE);
  }

  public static NoValue unknown() {
    return new NoValue(Reason.UNKNOWN);
  }

  /** For a ball that holds a singularity: a pole if it holds nothing else. */
  public static NoValue singular(boolean exactly) {
    return new NoValue(exactly ? Reason.POLE : Reason.IMPRECISE);
  }

  public Reason reason() {
    return reason;
  }

  public boolean isPole() {
    return reason == Reason.POLE;
  }
}
