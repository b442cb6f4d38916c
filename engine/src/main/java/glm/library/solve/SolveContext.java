package glm.library.solve;

import glm.algebra.number.Rational;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.ExactDivision;
import glm.algebra.polynomial.Factorisation.Factor;
import glm.algebra.polynomial.Gcd;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.switches.Switch;
import glm.domain.field.Relations;
import glm.domain.field.ZeroTest;
import glm.domain.kernel.KernelMap;
import glm.domain.kernel.Kernels;
import glm.library.polynomials.Factors;
import glm.rewrite.simplify.Algebra;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The arithmetic of one call of {@code solve}, and the conditions on parameters that it meets. */
final class SolveContext {
  final Algebra algebra;

  /** With full gcds, no truncation and no rules. */
  final Arithmetic exact;

  /** Whether the answer will be rounded; the work itself is exact. */
  final boolean rounds;

  /** The solutions hold while none of these is zero. */
  final Set<Polynomial> assumptions = new LinkedHashSet<>();

  /** A contradiction arose because these are not zero. */
  final Set<Polynomial> requirements = new LinkedHashSet<>();

  private final ZeroTest zeros;

  SolveContext(Algebra algebra) {
    this.algebra = algebra;
    this.zeros = ZeroTest.under(algebra);
    this.rounds = algebra.numbers().isRounded();
    this.exact = Arithmetic.exact(algebra.arithmetic().order());
  }

  void assume(Polynomial nonZero) {
    note(nonZero, assumptions);
  }

  void require(Polynomial zero) {
    note(zero, requirements);
  }

  private void note(Polynomial condition, Set<Polynomial> conditions) {
    if (!condition.isConstant()) {
      conditions.add(positive(condition.over(condition.contentWith(BigInteger.ZERO))));
    }
  }

  Polynomial positive(Polynomial a) {
    return exact.order().isNegative(a) ? a.negate() : a;
  }

  /** Whether a polynomial is zero by the rules, or by an identity. */
  boolean vanishes(Polynomial a) {
    return a.isConstant()
        ? a.isZero()
        : zeros.vanishes(algebra.simplify(Quotient.of(a)).numerator());
  }

  /** Without the products of the chosen kernels whose coefficients are zero in disguise. */
  Polynomial withoutZeroTerms(Polynomial a, Predicate<Kernel> chosen) {
    if (Relations.areIndependent(a.kernels())) {
      return a;
    }
    Polynomial rest = a;
    for (Map.Entry<Monomial, Polynomial> term : Kernels.group(a, chosen).entrySet()) {
      if (zeros.vanishes(term.getValue())) {
        rest = rest.minus(term.getValue().times(term.getKey()));
      }
    }
    return rest;
  }

  /** The square of the absolute value, with every name taken as real. */
  Quotient squaredSize(Quotient a) {
    Kernel i = algebra.kernels().name("i");
    return multiply(a, substitute(a, Map.of(i, i.value().negate())));
  }

  /** Simplified and in lowest terms. */
  Quotient tidy(Quotient a) {
    return a.isNumber() ? a : exact.lowestTerms(algebra.simplify(a));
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

  /** The gcd of some polynomials, the shortest first, as that soonest reaches 1. */
  static Polynomial content(Collection<Polynomial> entries) {
    Polynomial common = Polynomial.ZERO;
    for (Polynomial entry : entries) {
      common = common.isZero() || entry.size() < common.size() ? entry : common;
    }
    for (Polynomial entry : entries) {
      if (common.isConstant()) {
        common = Polynomial.of(entry.contentWith(common.constant()));
      } else if (!entry.equals(common)) {
        common = Gcd.split(common, entry).factor();
      }
      if (common.isOne()) {
        break;
      }
    }
    return common;
  }

  static Polynomial over(Polynomial a, Polynomial divisor) {
    return divisor.isConstant()
        ? a.over(divisor.constant())
        : Objects.requireNonNull(ExactDivision.quotient(a, divisor));
  }
}
