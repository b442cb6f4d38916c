package glm.domain.field;

import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.domain.ball.NoValue;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Evaluator;

/**
 * Proves that a number made of roots and roots of unity is zero. It is a quotient of algebraic
 * integers whose conjugates are bounded, and the norm of an algebraic integer is whole. So unless
 * the number is zero it has a least size, and an enclosure below that size is a proof.
 */
final class AlgebraicZeros {
  private static final int MOST_BITS = 60_000;

  /** The binary logarithms of bounds on all conjugates of a numerator and of its denominator. */
  private record Height(double top, double bottom) {}

  private AlgebraicZeros() {}

  /** Whether the coefficient of each product of the other kernels is proved to be zero. */
  static boolean includes(Polynomial value) {
    for (Polynomial number : Kernels.group(value, kernel -> !isAlgebraic(kernel)).values()) {
      if (!isZero(Quotient.of(number))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isAlgebraic(Kernel kernel) {
    if (Kernels.rootIndex(kernel) == 0) {
      return Kernels.isName(kernel, "i")
          || Relation.unityOrder(kernel) > 0 && Evaluator.isConstant(kernel.value());
    }
    for (Kernel inner : kernel.argument(0).kernels()) {
      if (!isAlgebraic(inner)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isZero(Quotient number) {
    double degree = 1;
    for (Kernel kernel : Kernels.within(number)) {
      degree *= Math.max(1, Relation.degreeOf(kernel));
    }
    Height height = height(number);
    double bits = height.bottom() + height.top() * (degree - 1) + 1;
    return bits < MOST_BITS
        && !Evaluator.CONSTANTS.isNonZero(number)
        && isBelow(number, (int) Math.ceil(bits));
  }

  /** Whether a number is proved to be smaller than 2 to the power of minus some bits. */
  static boolean isBelow(Quotient number, int bits) {
    try {
      int working = bits + bits / 4 + 4 * Evaluator.longestNumber(number) + 256;
      return Evaluator.CONSTANTS.enclose(number, working).magnitude() < -bits - 1;
    } catch (NoValue none) {
      return false;
    }
  }

  private static Height height(Quotient value) {
    Height top = height(value.numerator());
    Height bottom = height(value.denominator());
    return new Height(top.top() + bottom.bottom(), top.bottom() + bottom.top());
  }

  /** Over the common denominator of the terms. */
  private static Height height(Polynomial value) {
    double common = 0;
    for (Kernel kernel : value.kernels()) {
      common += value.degree(kernel) * height(kernel).bottom();
    }
    double largest = 0;
    for (int term = 0; term < value.size(); term++) {
      double top = common + value.coefficient(term).abs().bitLength();
      Monomial monomial = value.monomial(term);
      for (int k = 0; k < monomial.size(); k++) {
        Height factor = height(monomial.kernel(k));
        top += monomial.exponent(k) * (factor.top() - factor.bottom());
      }
      largest = Math.max(largest, top);
    }
    return new Height(largest + Math.log(value.size()) / Math.log(2), common);
  }

  private static Height height(Kernel kernel) {
    int index = Kernels.rootIndex(kernel);
    if (index == 0) {
      return new Height(0, 0);
    }
    Height base = height(kernel.argument(0));
    return new Height((base.top() + (index - 1) * base.bottom()) / index, base.bottom());
  }
}
