package glm.rewrite.simplify;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Sum;
import glm.algebra.term.Compound;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.switches.Switch;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Under {@code off exp}, a sum that is multiplied or raised becomes a kernel and so stays whole.
 */
final class Groups {
  private Groups() {}

  /** The same value as a single term over a single term. */
  static Quotient closed(Quotient value, Simplifier simplifier) {
    return simplifier
        .arithmetic()
        .quotient(closed(value.numerator(), simplifier), closed(value.denominator(), simplifier));
  }

  private static Polynomial closed(Polynomial sum, Simplifier simplifier) {
    if (sum.size() <= 1) {
      return sum;
    }
    Monomial common = sum.commonMonomial();
    BigInteger content = sum.contentWith(BigInteger.ZERO);
    content = simplifier.arithmetic().order().isNegative(sum) ? content.negate() : content;
    Kernel group =
        simplifier.kernels().call(Kernel.GROUP, Quotient.of(sum.over(common).over(content)));
    return Polynomial.term(content, common.times(Monomial.of(group, 1)));
  }

  /** What a group becomes when its sum has changed. */
  static Value regrouped(Value sum, Simplifier simplifier) {
    return sum instanceof Quotient scalar && !simplifier.isOn(Switch.EXP)
        ? closed(scalar, simplifier)
        : sum;
  }

  /** The same value, in which no term is just a number times a group. */
  static Quotient opened(Quotient value, Arithmetic arithmetic) {
    Polynomial top = opened(value.numerator(), arithmetic);
    Polynomial bottom = opened(value.denominator(), arithmetic);
    return top == value.numerator() && bottom == value.denominator()
        ? value
        : arithmetic.quotient(top, bottom);
  }

  private static Polynomial opened(Polynomial polynomial, Arithmetic arithmetic) {
    Sum sum = new Sum(arithmetic);
    boolean changed = false;
    for (int i = 0; i < polynomial.size(); i++) {
      Kernel lone = Quotient.of(polynomial.monomial(i)).asKernel();
      boolean opens = lone != null && lone.isCallOf(Kernel.GROUP);
      sum.add(
          Quotient.of(
              lone != null && opens
                  ? lone.argument(0).numerator().times(polynomial.coefficient(i))
                  : polynomial.term(i)));
      changed |= opens;
    }
    return changed ? sum.total().numerator() : polynomial;
  }

  static Value expanded(Value value, Simplifier simplifier) {
    if (value instanceof Compound compound) {
      List<Value> parts = new ArrayList<>();
      for (Value part : compound.parts()) {
        parts.add(expanded(part, simplifier));
      }
      return compound.withParts(parts);
    }
    return value instanceof Quotient scalar ? expanded(scalar, simplifier) : value;
  }

  static Quotient expanded(Quotient value, Simplifier simplifier) {
    Replacement replacement = null;
    for (Kernel kernel : value.kernels()) {
      if (kernel.isCallOf(Kernel.GROUP)) {
        replacement = replacement == null ? new Replacement(simplifier) : replacement;
        replacement.put(kernel, expanded(kernel.argument(0), simplifier));
      }
    }
    return replacement == null ? value : simplifier.finish(replacement.applyTo(value));
  }
}
