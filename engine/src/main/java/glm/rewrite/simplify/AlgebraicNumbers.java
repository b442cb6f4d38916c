package glm.rewrite.simplify;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reduces the powers of {@code root_of(p,x,tag)} by its polynomial. */
final class AlgebraicNumbers {
  static final String ROOT_OF = "root_of";

  private AlgebraicNumbers() {}

  /** A product with one such power lowered, or null if none can be. */
  static @Nullable Quotient reduced(Monomial product, Simplifier simplifier) {
    for (int i = 0; i < product.size(); i++) {
      Kernel root = product.kernel(i);
      Kernel unknown = unknownOf(root, simplifier);
      Polynomial equation = unknown == null ? Polynomial.ONE : root.argument(0).numerator();
      int degree = unknown == null ? 0 : equation.degree(unknown);
      if (unknown != null && degree > 0 && product.exponent(i) >= degree) {
        Arithmetic arithmetic = simplifier.arithmetic();
        Polynomial leading = equation.coefficientOf(unknown, degree);
        Polynomial lower = leading.times(Monomial.of(unknown, degree)).minus(equation);
        Quotient value =
            (Quotient)
                simplifier.substitute(
                    arithmetic.quotient(lower, leading), Map.of(unknown, root.value()));
        return arithmetic.multiply(
            value, Quotient.of(product.withExponent(i, product.exponent(i) - degree)));
      }
    }
    return null;
  }

  /** The unknown of a root, if its equation is a polynomial in that. */
  private static @Nullable Kernel unknownOf(Kernel root, Simplifier simplifier) {
    if (!root.isCallOf(ROOT_OF)
        || root.arguments().size() < 2
        || !(root.arguments().get(0) instanceof Quotient equation)
        || !(root.arguments().get(1) instanceof Quotient second)) {
      return null;
    }
    Kernel unknown = second.asKernel();
    for (Kernel kernel : equation.kernels()) {
      if (unknown == null || kernel != unknown && simplifier.dependsOn(kernel, unknown)) {
        return null;
      }
    }
    return unknown;
  }
}
