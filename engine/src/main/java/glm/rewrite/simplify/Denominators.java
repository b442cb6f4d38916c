package glm.rewrite.simplify;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.TermTable;
import glm.base.switches.Switch;
import org.jspecify.annotations.Nullable;

/** Clears {@code i} and roots from denominators, as far as the switches ask. */
final class Denominators {
  private Denominators() {}

  static Quotient cleared(Quotient value, Simplifier simplifier) {
    Kernel unit = simplifier.rewriter().imaginaryUnit;
    Quotient result = value;
    if (result.denominator().contains(unit)) {
      if (simplifier.isOn(Switch.RATIONALIZE)
          || result.denominator().commonMonomial().degree(unit) > 0) {
        result = without(unit, 2, result, simplifier);
      } else if (simplifier.numbers().isComplex()) {
        result = simplifier.arithmetic().lowestTerms(without(unit, 2, result, simplifier));
      }
    }
    while (simplifier.isOn(Switch.RATIONALIZE)) {
      Quotient next = withoutOneRoot(result, simplifier);
      if (next == result) {
        break;
      }
      result = next.denominator().contains(unit) ? without(unit, 2, next, simplifier) : next;
    }
    return result;
  }

  /** Outer roots go first, since their squares bring in the inner ones. */
  private static Quotient withoutOneRoot(Quotient value, Simplifier simplifier) {
    Kernel[] kernels = value.denominator().kernels();
    for (int i = kernels.length - 1; i >= 0; i--) {
      int order = Powers.rootOrder(kernels[i]);
      Quotient next = order == 0 ? value : without(kernels[i], order, value, simplifier);
      if (next != value) {
        return next;
      }
    }
    return value;
  }

  private static Quotient without(Kernel root, int order, Quotient value, Simplifier simplifier) {
    Polynomial multiplier = multiplier(value.denominator(), root, order);
    if (multiplier == null) {
      return value;
    }
    Arithmetic arithmetic = simplifier.arithmetic();
    Rewriter rewriter = simplifier.rewriter();
    Quotient bottom = rewriter.rewrite(Quotient.of(value.denominator().times(multiplier)));
    if (bottom.isZero() || bottom.contains(root)) {
      return value;
    }
    Quotient top = arithmetic.multiply(Quotient.of(value.numerator()), Quotient.of(multiplier));
    return rewriter.rewrite(arithmetic.divide(rewriter.rewrite(top), bottom));
  }

  /** What to multiply by to remove a root: the missing power of a factor, or the conjugate. */
  private static @Nullable Polynomial multiplier(Polynomial denominator, Kernel root, int order) {
    int power = denominator.degree(root);
    if (denominator.commonMonomial().degree(root) == power) {
      return power < order ? Polynomial.term(1, Monomial.of(root, order - power)) : null;
    }
    if (order != 2) {
      return null;
    }
    TermTable conjugate = new TermTable(denominator.size());
    for (int i = 0; i < denominator.size(); i++) {
      conjugate.add(
          denominator.term(i),
          denominator.monomial(i).degree(root) % 2 == 0 ? 1 : -1,
          Monomial.ONE);
    }
    return conjugate.build();
  }
}
