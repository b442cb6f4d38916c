package glm.library.calculus.series;

import glm.algebra.term.Quotient;
import glm.domain.field.Undecided;

/** Abandons a limit that turns on the sign of a constant, which the caller may choose to assume. */
public final class UnknownSign extends Undecided {
  private static final long serialVersionUID = 1;

  private final transient Quotient constant;

  UnknownSign(Quotient constant) {
    super("it depends on the sign of a constant");
    this.constant = constant;
  }

  public Quotient constant() {
    return constant;
  }
}
