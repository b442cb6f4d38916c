package glm.domain.field;

import glm.algebra.number.Rational;
import glm.algebra.polynomial.Factorisation;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.domain.kernel.Kernels;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Takes roots, and clears them from denominators. */
public final class Surds {
  private Surds() {}

  /** Clears a kernel whose square is known, such as {@code i}, from the denominator. */
  public static Quotient rationalise(ExactField space, Quotient value, Kernel root) {
    if (!value.denominator().contains(root)) {
      return value;
    }
    Quotient bottom = Quotient.of(value.denominator());
    Quotient conjugate = space.map(bottom, k -> k == root ? k.value().negate() : k.value());
    Quotient norm = space.multiply(bottom, conjugate);
    return norm.isZero()
        ? value
        : space.divide(space.multiply(Quotient.of(value.numerator()), conjugate), norm);
  }

  /**
   * The reciprocal with no square root below the bar, where such roots would pile up uncancelled.
   */
  public static Quotient reciprocal(ExactField space, Quotient value) {
    Quotient result = space.divide(Quotient.ONE, value);
    List<Kernel> kernels = new ArrayList<>(Kernels.within(value));
    Collections.reverse(kernels);
    for (Kernel kernel : kernels) {
      if (result.denominator().size() > 1
          && (Kernels.rootIndex(kernel) == 2 || Kernels.isName(kernel, "i"))) {
        result = rationalise(space, result, kernel);
      }
    }
    return result;
  }

  /** Clears the roots that are factors of the denominator. */
  public static Quotient clearRoots(ExactField space, Quotient value) {
    Monomial common = value.denominator().commonMonomial();
    Quotient factor = Quotient.ONE;
    for (int i = 0; i < common.size(); i++) {
      int index = Kernels.rootIndex(common.kernel(i));
      if (index > common.exponent(i)) {
        factor =
            space.multiply(
                factor, space.power(common.kernel(i).value(), index - common.exponent(i)));
      }
    }
    Quotient top = space.multiply(Quotient.of(value.numerator()), factor);
    return space.divide(top, space.multiply(Quotient.of(value.denominator()), factor));
  }

  /** Some n-th root, with as little as may be under the radical; its sign is left open. */
  public static Quotient anyRoot(ExactField space, Quotient value, int index) {
    return space.divide(
        anyRoot(space, value.numerator(), index), anyRoot(space, value.denominator(), index));
  }

  private static Quotient anyRoot(ExactField space, Polynomial value, int index) {
    if (value.isZero()) {
      return Quotient.ZERO;
    }
    Quotient exponent = Quotient.of(Rational.of(1, index));
    Monomial common = value.commonMonomial();
    Factorisation parts = Factorisation.squareFree(value.over(common), space.arithmetic().order());
    List<Factorisation.Factor> factors = new ArrayList<>(parts.factors());
    for (int i = 0; i < common.size(); i++) {
      factors.add(
          new Factorisation.Factor(common.kernel(i).value().numerator(), common.exponent(i)));
    }
    Quotient root = space.algebra().power(Quotient.of(parts.content().abs()), exponent);
    boolean negative = parts.content().signum() < 0;
    for (Factorisation.Factor factor : factors) {
      Quotient base = Quotient.of(factor.base());
      int left = factor.multiplicity() % index;
      root = space.multiply(root, space.power(base, factor.multiplicity() / index));
      if (left == 1 && negative && factor.base().size() > 1) {
        negative = false;
        base = base.negate();
      }
      root =
          left == 0
              ? root
              : space.multiply(root, space.power(space.algebra().power(base, exponent), left));
    }
    if (!negative) {
      return root;
    }
    return index % 2 == 1
        ? root.negate()
        : space.multiply(root, space.algebra().power(Quotient.of(-1), exponent));
  }
}
