package glm.base.error;

import glm.syntax.Place;

/** A fault in a script, from which a caller may recover. */
public class GlmError extends Unwinding {
  private static final long serialVersionUID = 1;

  public GlmError(String cause) {
    super(cause);
  }

  public GlmError(Place place, String cause) {
    this(cause);
    at(place);
  }

  @Override
  public final GlmError at(Place where) {
    super.at(where);
    return this;
  }

  @Override
  public final GlmError within(String description) {
    super.within(description);
    return this;
  }
}
