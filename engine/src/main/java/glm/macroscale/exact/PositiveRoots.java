package glm.macroscale.exact;

import glm.algebra.number.Rational;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Factorisation;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.domain.kernel.KernelMap;
import glm.domain.kernel.Kernels;
import glm.domain.sign.Assumptions;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Takes square roots of products apart where signs allow, so that the root in a Maxwellian cancels
 * against the one in its integral however each was written. Drops an {@code abs} whose sign is
 * known.
 */
final class PositiveRoots {
  private static final Quotient HALF = Quotient.of(Rational.of(1, 2));

  private final Algebra algebra;
  private final Arithmetic exact;
  private final Assumptions signs;
  private final Map<Kernel, Quotient> known = new HashMap<>();

  PositiveRoots(Assumptions signs) {
    this.algebra = signs.algebra();
    this.exact = Arithmetic.exact(algebra.arithmetic().order());
    this.signs = signs;
  }

  Quotient of(Quotient value) {
    return KernelMap.outermost(
        value,
        kernel ->
            Kernels.rootIndex(kernel) == 2 && !kernel.argument(0).isNumber()
                ? known.computeIfAbsent(kernel, this::split)
                : kernel.isCallOf("abs") ? withoutAbs(kernel) : null,
        exact);
  }

  private @Nullable Quotient withoutAbs(Kernel abs) {
    int sign = signs.of(abs.argument(0));
    return sign == 0 ? null : of(sign > 0 ? abs.argument(0) : abs.argument(0).negate());
  }

  /**
   * Of what has no known sign, one root is left, which is the same for a fraction and its inverse.
   */
  private Quotient split(Kernel root) {
    Quotient radicand = root.argument(0);
    if (radicand.asKernel() != null || signs.of(radicand) <= 0) {
      return root.value();
    }
    Quotient outside = Quotient.ONE;
    Quotient squared = Quotient.ONE;
    Quotient rest = radicand;
    for (int side : new int[] {1, -1}) {
      Factorisation factors =
          Factorisation.of(side > 0 ? radicand.numerator() : radicand.denominator(), exact.order());
      List<Factorisation.Factor> all = new ArrayList<>(factors.factors());
      all.add(new Factorisation.Factor(Polynomial.of(factors.content()), 1));
      for (Factorisation.Factor factor : all) {
        Quotient base = Quotient.of(factor.base());
        int sign = signs.of(base);
        if (sign != 0) {
          Quotient size = sign > 0 ? base : base.negate();
          rest = exact.divide(rest, exact.power(size, side * factor.multiplicity()));
          Quotient part =
              exact.multiply(
                  exact.power(size, factor.multiplicity() / 2),
                  factor.multiplicity() % 2 == 1 ? root(size) : Quotient.ONE);
          outside = exact.multiply(outside, exact.power(part, side));
        } else {
          squared = exact.multiply(squared, exact.power(base, side * (factor.multiplicity() / 2)));
        }
      }
    }
    if (signs.of(squared) != 0) {
      outside = exact.multiply(outside, signs.of(squared) > 0 ? squared : squared.negate());
      rest = exact.divide(rest, exact.power(squared, 2));
    }
    Kernel[] kernels = exact.order().sorted(rest.kernels());
    boolean upright = kernels.length == 0 || rest.numerator().contains(kernels[0]);
    return upright
        ? exact.multiply(outside, root(rest))
        : exact.divide(outside, root(exact.invert(rest)));
  }

  private Quotient root(Quotient value) {
    return value.isNumber()
        ? algebra.exactly(() -> algebra.power(value, HALF))
        : algebra.kernels().call("expt", value, HALF).value();
  }
}
