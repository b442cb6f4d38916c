package glm.library.solve;

import glm.algebra.number.Rational;
import glm.algebra.polynomial.Factorisation;
import glm.algebra.polynomial.Factorisation.Factor;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.switches.Switch;
import glm.domain.field.ExactField;
import glm.domain.field.Relations;
import glm.domain.field.ZeroTest;
import glm.domain.groebner.ParameterRing;
import glm.domain.kernel.KernelMap;
import glm.domain.kernel.Kernels;
import glm.domain.sign.Assumptions;
import glm.library.polynomials.Factors;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The formulas of one call of {@code solve}, each simplified under the script's rules. */
final class SolveContext extends ParameterRing {
  /** Whether the answer will be rounded; the work itself is exact. */
  final boolean rounds;

  /** For steps that no rule need see. */
  final ExactField field;

  SolveContext(Algebra algebra) {
    super(algebra);
    this.field = ExactField.of(algebra, Quotient.ZERO);
    this.rounds = algebra.numbers().isRounded();
  }

  /** Unlike {@link #vanishes}, false where that cannot be decided. */
  boolean isProvedZero(Quotient a) {
    return zeros.of(a.numerator()) == ZeroTest.Verdict.ZERO;
  }

  /** Whether, for real parameters, a value is zero only where a polynomial in them is. */
  boolean isNowhereZero(Quotient a) {
    Assumptions signs = new Assumptions(algebra);
    return !a.isZero()
        && Factorisation.of(a.numerator(), exact.order()).factors().stream()
            .allMatch(factor -> isNowhereZero(Quotient.of(factor.base()), signs));
  }

  private boolean isNowhereZero(Quotient factor, Assumptions signs) {
    Kernel lone = factor.asKernel();
    return Relations.areIndependent(factor.kernels())
        || signs.of(factor) != 0
        || lone != null
            && (lone.isCallOf("expt") || lone.isCallOf("abs"))
            && isNowhereZero(lone.argument(0));
  }

  /** The square of the absolute value, with every name taken as real. */
  Quotient squaredSize(Quotient a) {
    Kernel i = algebra.kernels().name("i");
    return multiply(a, substitute(a, Map.of(i, i.value().negate())));
  }

  Quotient add(Quotient a, Quotient b) {
    return tidy(exact.add(a, b));
  }

  Quotient subtract(Quotient a, Quotient b) {
    return tidy(exact.subtract(a, b));
  }

  Quotient multiply(Quotient a, Quotient b) {
    return tidy(exact.multiply(a, b));
  }

  Quotient divide(Quotient a, Quotient b) {
    return tidy(exact.divide(a, b));
  }

  Quotient scale(Quotient a, long top, long bottom) {
    return multiply(a, Quotient.of(Rational.of(top, bottom)));
  }

  Quotient power(Quotient a, int exponent) {
    return tidy(exact.power(a, exponent));
  }

  Quotient root(Quotient a, int degree) {
    return algebra.power(a, Quotient.of(Rational.of(1, degree)));
  }

  Quotient timesI(Quotient a) {
    return multiply(a, algebra.name("i"));
  }

  Quotient exp(Quotient a) {
    return algebra.power(algebra.name("e"), a);
  }

  Quotient substitute(Quotient a, Map<Kernel, Value> replacements) {
    return replacements.isEmpty() ? a : (Quotient) algebra.substitute(a, replacements);
  }

  /** Replaces kernels where they are factors of a term, but not inside other kernels. */
  Quotient substituteOutermost(Polynomial a, Map<Kernel, Value> replacements) {
    return tidy(KernelMap.outermost(Quotient.of(a), replacements::get, exact));
  }

  /** Computes with a switch off. */
  <T> T without(Switch which, Supplier<T> computation) {
    return algebra.isOn(which) ? algebra.with(which, false, computation) : computation.get();
  }

  /** A name that no script uses, for a variable that never reaches a result. */
  Kernel auxiliary() {
    return algebra.kernels().name("auxiliary variable");
  }

  /** The irreducible factors that mention a kernel, in the order of {@code factorize}. */
  List<Factor> factors(Polynomial a, Kernel unknown) {
    List<Factor> wanted = new ArrayList<>();
    for (Factor factor : Factors.irreducibles(a, exact.order(), algebra)) {
      if (Kernels.mentions(Quotient.of(factor.base()), unknown)) {
        wanted.add(factor);
      } else {
        assume(factor.base());
      }
    }
    return wanted;
  }
}
