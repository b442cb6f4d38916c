package glm.library.polynomials;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Division;
import glm.algebra.polynomial.Factorisation.Factor;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.base.switches.Switch;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.List;

/** The partial fractions of a quotient in one kernel. */
final class KernelFractions {
  private final Kernel variable;
  private final Algebra algebra;
  private final Arithmetic exact;

  KernelFractions(Kernel variable, Algebra algebra) {
    this.variable = variable;
    this.algebra = algebra;
    this.exact = Arithmetic.exact(algebra.arithmetic().order());
  }

  /** The polynomial part, then each factor's fractions by rising power. */
  ListValue of(Quotient given) {
    Quotient value = exact.lowestTerms(given);
    Quotient bottom = Quotient.of(value.denominator());
    Division whole = divide(Quotient.of(value.numerator()), bottom);
    List<Value> fractions = new ArrayList<>();
    if (!whole.quotient().isZero() || value.isZero()) {
      fractions.add(algebra.simplify(whole.quotient()));
    }
    KernelOrder order = new KernelOrder(List.of(variable));
    for (Factor factor : Factors.irreducibles(value.denominator(), order, algebra)) {
      if (!factor.base().contains(variable)) {
        continue;
      }
      Quotient base = Quotient.of(factor.base());
      Quotient power = reduced(exact.power(base, factor.multiplicity()));
      Quotient inverse = inverse(divide(bottom, power).quotient(), power);
      Quotient rest = divide(exact.multiply(whole.remainder(), inverse), power).remainder();
      int start = fractions.size();
      for (int k = factor.multiplicity(); !rest.isZero(); k--) {
        Division digit = divide(rest, base);
        fractions.add(
            start, algebra.simplify(exact.divide(digit.remainder(), exact.power(base, k))));
        rest = digit.quotient();
      }
    }
    return new ListValue(fractions);
  }

  /** The inverse modulo a polynomial, by Euclid's algorithm. */
  private Quotient inverse(Quotient a, Quotient modulus) {
    Quotient previous = modulus;
    Quotient current = divide(a, modulus).remainder();
    Quotient previousFactor = Quotient.ZERO;
    Quotient factor = Quotient.ONE;
    while (current.contains(variable)) {
      Interruption.check();
      Division step = divide(previous, current);
      Quotient next = exact.subtract(previousFactor, exact.multiply(step.quotient(), factor));
      previous = current;
      current = step.remainder();
      previousFactor = factor;
      factor = reduced(next);
    }
    if (algebra.simplify(Quotient.of(current.numerator())).isZero() && exactRules()) {
      throw new GlmError("pf cannot separate factors that share a root through surds or rules");
    }
    return exact.divide(factor, current);
  }

  /** Whether a value that simplifies to zero is zero, rather than small. */
  private boolean exactRules() {
    return algebra.arithmetic().truncation().isNone();
  }

  private Division divide(Quotient a, Quotient b) {
    Division division = Division.of(a, b, variable, exact.order());
    return new Division(reduced(division.quotient()), reduced(division.remainder()));
  }

  /** Gaussian factors divide the denominator only once {@code i^2} is -1. */
  private Quotient reduced(Quotient a) {
    return algebra.isOn(Switch.COMPLEX) ? new Gaussian(algebra).reduced(a, exact) : a;
  }
}
