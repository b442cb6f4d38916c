package glm.algebra.polynomial;

import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Truncation;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A faster route to the results of {@link Arithmetic}, for denominators whose factors are known:
 * common multiples come from exponents, and only a known factor can cancel. Each method gives null
 * if the general route must be taken.
 */
final class FactoredDenominators {
  /** A numerator over a denominator in factors. */
  record Fraction(Polynomial top, Factored bottom) {}

  private final Arithmetic arithmetic;
  private final SizeLimit limit;
  final FactorBase base;

  FactoredDenominators(Arithmetic arithmetic, SizeLimit limit) {
    this.arithmetic = arithmetic;
    this.limit = limit;
    this.base = new FactorBase(arithmetic.order());
  }

  /** Over the least common denominator, and then cancelled. */
  @Nullable Quotient sum(List<Quotient> terms) {
    Factored[] bottoms = new Factored[terms.size()];
    Polynomial[] tops = new Polynomial[terms.size()];
    Factored common = Factored.ONE;
    long mostFactors = 0;
    Polynomial longest = Polynomial.ONE;
    for (int i = 0; i < tops.length; i++) {
      Factored bottom = factor(terms.get(i).denominator());
      if (bottom == null) {
        return null;
      }
      bottoms[i] = bottom;
      tops[i] = terms.get(i).numerator();
      common = common.times(bottom.over(bottom.gcd(common)));
      longest =
          terms.get(i).denominator().size() > longest.size() ? terms.get(i).denominator() : longest;
      mostFactors = Math.max(mostFactors, bottom.powers.totalDegree());
    }
    // With many unrelated denominators, the partial sums may well be far smaller.
    if (common.powers.totalDegree() > 2 * mostFactors
        || !limit.surelyAllows(longest, longest, Truncation.NONE)) {
      return null;
    }
    Polynomial denominator = base.expand(common);
    Polynomial[] widenings = new Polynomial[tops.length];
    for (int i = 0; i < tops.length; i++) {
      widenings[i] = base.expandQuotient(common, bottoms[i]);
    }
    return arithmetic.quotient(arithmetic.sumOfProducts(tops, widenings), denominator);
  }

  @Nullable Quotient multiply(Quotient a, Quotient b) {
    Factored first = factor(a.denominator());
    Factored second = first == null ? null : factor(b.denominator());
    if (first == null
        || second == null
        || !limit.surelyAllows(a.denominator(), b.denominator(), Truncation.NONE)) {
      return null;
    }
    Fraction outer = cancelled(a.numerator(), second);
    Fraction inner = outer == null ? null : cancelled(b.numerator(), first);
    if (outer == null || inner == null) {
      return null;
    }
    Polynomial top = arithmetic.product(outer.top(), inner.top());
    Polynomial bottom = base.expand(outer.bottom().times(inner.bottom()));
    return arithmetic.truncation().isNone()
        ? Quotient.cancelled(top, bottom)
        : arithmetic.tidied(top, bottom);
  }

  /** For a numerator that is not zero. */
  @Nullable Quotient quotient(Polynomial numerator, Polynomial denominator) {
    Factored bottom = base.factor(denominator);
    Fraction fraction = bottom == null ? null : cancelled(numerator, bottom);
    return fraction == null
        ? null
        : Quotient.cancelled(fraction.top(), base.expand(fraction.bottom()));
  }

  /** A product of denominators that is truncated loses its factors. */
  private @Nullable Factored factor(Polynomial denominator) {
    return arithmetic.truncation().concerns(denominator) ? null : base.factor(denominator);
  }

  private @Nullable Fraction cancelled(Polynomial top, Factored bottom) {
    return cancelled(top, bottom, base, arithmetic.hasFullGcd());
  }

  /** Without full gcds, null also if a sum would cancel. */
  static @Nullable Fraction cancelled(
      Polynomial top, Factored bottom, FactorBase base, boolean fullGcd) {
    if (!ModularImages.exist(top)) {
      return null;
    }
    Monomial powers = base.likelyFactor(top, bottom.powers);
    if (!powers.isOne() && !fullGcd) {
      return null;
    }
    Polynomial rest = ExactDivision.quotient(top, base.expand(powers));
    if (rest == null) {
      return null;
    }
    BigInteger number = rest.contentWith(bottom.number);
    Monomial monomial = rest.commonMonomialWith(bottom.monomial);
    return new Fraction(
        rest.over(number).over(monomial), bottom.over(new Factored(number, monomial, powers)));
  }
}
