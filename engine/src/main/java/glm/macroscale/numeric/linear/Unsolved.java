package glm.macroscale.numeric.linear;

/** A numerical method gave up. Its caller may try a shorter step, or say what that means. */
public final class Unsolved extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Why. */
  public enum Reason {
    SINGULAR,
    DIVERGED,
    TOO_LARGE
  }

  private final Reason reason;

  public Unsolved(Reason reason) {
    super(reason.name(), null, false, false);
    this.reason = reason;
  }

  /** As a clause for a message. */
  public String cause() {
    return switch (reason) {
      case SINGULAR -> "the discretised equations are singular";
      case DIVERGED -> "the slow modes cannot be told from the fast ones";
      case TOO_LARGE -> "the cross-section needs too many basis functions";
    };
  }

  public Reason reason() {
    return reason;
  }
}
