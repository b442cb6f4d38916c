package glm.algebra.polynomial;

import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Truncation;

/**
 * A long sum with long coefficients over a number, before their common factor is taken out. A
 * derivative mostly goes straight into a product or a sum, which has to cancel in any case.
 */
public final class Uncancelled implements Quotient.Deferred {
  private static final int FEWEST_TERMS = 32;

  final Polynomial top;
  final Polynomial bottom;

  private Uncancelled(Polynomial top, Polynomial bottom) {
    this.top = top;
    this.bottom = bottom;
  }

  /** What {@link Arithmetic#quotient} gives, for a denominator whose leading term is positive. */
  public static Quotient quotient(Polynomial top, Polynomial bottom, Arithmetic arithmetic) {
    return top.size() >= FEWEST_TERMS && !top.isSmall() && bottom.isConstant() && !bottom.isOne()
        ? Quotient.later(new Uncancelled(top, bottom))
        : arithmetic.quotient(top, bottom);
  }

  /** The reciprocal of the denominator. */
  Quotient scale() {
    return Quotient.cancelled(Polynomial.ONE, bottom);
  }

  public int termCount() {
    return top.size();
  }

  @Override
  public Quotient value() {
    return NumericDenominators.multiply(Quotient.of(top), scale(), Truncation.NONE);
  }

  @Override
  public Quotient negate() {
    return Quotient.later(new Uncancelled(top.negate(), bottom));
  }

  @Override
  public boolean holdsASum() {
    return true;
  }

  @Override
  public Kernel[] kernelsOfSum() {
    return top.kernels();
  }
}
