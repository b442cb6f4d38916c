package glm.domain.groebner;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Gcd;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.domain.field.ZeroTest;
import glm.rewrite.simplify.Algebra;
import java.math.BigInteger;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;

/** The coefficients of one elimination, and the conditions on its parameters that it meets. */
public class ParameterRing {
  public final Algebra algebra;

  /** With full gcds, no truncation and no rules. */
  public final Arithmetic exact;

  /** The result holds while none of these is zero. */
  public final Set<Polynomial> assumptions = new LinkedHashSet<>();

  /** A contradiction arose because these are not zero. */
  public final Set<Polynomial> requirements = new LinkedHashSet<>();

  public final ZeroTest zeros;

  private final boolean modular;

  public ParameterRing(Algebra algebra) {
    this.algebra = algebra;
    this.modular = algebra.numbers().residues() != null;
    this.exact = Arithmetic.exact(algebra.arithmetic().order());
    this.zeros = ZeroTest.under(algebra);
  }

  public final void assume(Polynomial nonZero) {
    note(nonZero, assumptions);
  }

  public final void require(Polynomial zero) {
    note(zero, requirements);
  }

  private void note(Polynomial condition, Set<Polynomial> conditions) {
    if (!condition.isConstant()) {
      conditions.add(positive(condition.over(condition.contentWith(BigInteger.ZERO))));
    }
  }

  public final Polynomial positive(Polynomial a) {
    return exact.order().isNegative(a) ? a.negate() : a;
  }

  /** Whether a polynomial is zero by the rules, or by an identity. */
  public final boolean vanishes(Polynomial a) {
    return a.isConstant()
        ? a.isZero()
        : zeros.vanishes(algebra.simplify(Quotient.of(a)).numerator());
  }

  /** Simplified and in lowest terms. */
  public final Quotient tidy(Quotient a) {
    return a.isNumber() ? a : exact.lowestTerms(algebra.simplify(a));
  }

  /** Tidy, and zero if it is so in disguise. */
  final Quotient settled(Polynomial a) {
    Quotient tidy = modular ? algebra.simplify(Quotient.of(a)) : tidy(Quotient.of(a));
    return tidy.isNumber() || !zeros.vanishes(tidy.numerator()) ? tidy : Quotient.ZERO;
  }

  /** The gcd of some polynomials, the shortest first, as that soonest reaches 1. */
  public static Polynomial content(Collection<Polynomial> entries) {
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
}
