package glm.domain.field;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.KernelTable;
import glm.algebra.term.Quotient;

/** The operations of the exact field, on one representation of its elements. */
public interface Coefficients<E> {
  E of(Quotient value);

  Quotient value(E element);

  E add(E a, E b);

  E multiply(E a, E b);

  /** The reciprocal, with no square root left in its denominator. */
  E invert(E element);

  /** By the {@link ZeroTest}. */
  boolean isZero(E element);

  /** Arithmetic in which kernels are plain indeterminates. */
  Arithmetic arithmetic();

  KernelTable kernels();
}
