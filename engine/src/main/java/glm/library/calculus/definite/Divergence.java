package glm.library.calculus.definite;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.Undecided;
import glm.output.print.OneLine;

/** Abandons an integral that is known to be infinite. */
final class Divergence extends Undecided {
  private static final long serialVersionUID = 1;

  Divergence(Kernel x, Quotient point) {
    super("the integral diverges at " + OneLine.of(x.value()) + " = " + OneLine.of(point));
  }
}
