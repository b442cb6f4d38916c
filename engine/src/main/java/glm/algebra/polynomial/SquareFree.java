package glm.algebra.polynomial;

import glm.algebra.polynomial.Factorisation.Factor;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Truncation;
import glm.base.error.Interruption;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Separates the factors of a commuting polynomial as far as gcds can. */
final class SquareFree {
  private SquareFree() {}

  /**
   * Coprime square-free parts whose product is the polynomial, up to a number. Every factor of a
   * part holds all the kernels of that part.
   */
  static List<Factor> parts(Polynomial a) {
    List<Factor> parts = new ArrayList<>();
    Monomial common = a.commonMonomial();
    for (int i = 0; i < common.size(); i++) {
      parts.add(new Factor(common.kernel(i).value().numerator(), common.exponent(i)));
    }
    if (a.size() > 1) {
      collect(Contents.withoutTermContent(a), parts);
    }
    return parts;
  }

  /** A square root, of either sign, or null if the polynomial is not a square. */
  static @Nullable Polynomial root(Polynomial a) {
    Polynomial root = Polynomial.of(a.contentWith(BigInteger.ZERO).sqrt());
    for (Factor part : parts(a)) {
      if (part.multiplicity() % 2 != 0) {
        return null;
      }
      root = root.times(part.base().pow(part.multiplicity() / 2, Truncation.NONE));
    }
    return root.times(root).equals(a) ? root : null;
  }

  private static void collect(Polynomial a, List<Factor> parts) {
    Kernel least = Contents.kernelOfLeastDegree(a);
    // Without a content in a kernel of degree 1, there is no other factor at all.
    Kernel[] kernels = a.degree(least) == 1 ? new Kernel[] {least} : a.kernels();
    for (int k = 0; k < kernels.length && a.kernels().length > 1; k++) {
      Polynomial content = Contents.in(kernels[k], a);
      if (!content.isOne()) {
        collect(content, parts);
        collect(ExactDivision.byFactor(a, content), parts);
        return;
      }
    }
    byMultiplicity(a, least, parts);
  }

  /** Yun's algorithm, for a polynomial without content in the kernel. */
  private static void byMultiplicity(Polynomial a, Kernel kernel, List<Factor> parts) {
    CommonFactor rest = Gcd.split(a, a.derivative(kernel));
    for (int multiplicity = 1; !rest.first().isConstant(); multiplicity++) {
      Interruption.check();
      rest = Gcd.split(rest.first(), rest.second().minus(rest.first().derivative(kernel)));
      if (!rest.factor().isConstant()) {
        parts.add(new Factor(rest.factor(), multiplicity));
      }
    }
  }
}
