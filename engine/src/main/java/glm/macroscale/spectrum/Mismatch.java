package glm.macroscale.spectrum;

import glm.base.error.GlmError;

/**
 * The slow modes that were asked for are not there; another reading of the problem may have them.
 */
public final class Mismatch extends GlmError {
  private static final long serialVersionUID = 1;

  public Mismatch(String cause) {
    super(cause);
  }
}
