package glm.macroscale.section;

import glm.base.error.GlmError;

/** A function or a solution lies outside the profiles that a cross-section has exactly. */
public final class NoClosedForm extends GlmError {
  private static final long serialVersionUID = 1;

  private final String obstacle;

  public NoClosedForm(String cause) {
    super(cause + "; with values for the parameters, digits=10 solves it numerically");
    this.obstacle = cause;
  }

  /** For a problem that has no numerical route. */
  public GlmError withoutAdvice() {
    return new GlmError(obstacle);
  }
}
