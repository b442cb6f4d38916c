package glm.macroscale.spectrum;

import glm.base.error.GlmError;

/**
 * The slow modes that were asked for are not there; another reading of the problem may have them.
 */
public final class Mismatch extends GlmError {
  private static final long serialVersionUID = 1;

  /** What is amiss. */
  public enum Reason {
    /** The modes, or their number. */
    MODES,
    /** An amplitude has a time derivative that this reading has no state for. */
    AMPLITUDE_NEEDS_STATES
  }

  private final Reason reason;

  public Mismatch(Reason reason, String cause) {
    super(cause);
    this.reason = reason;
  }

  public Mismatch(String cause) {
    this(Reason.MODES, cause);
  }

  public Reason reason() {
    return reason;
  }
}
