package glm.algebra.polynomial;

import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Truncation;
import java.math.BigInteger;
import java.util.ArrayList;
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

  /** Where the order of one sum has mattered, it is likely to matter for the next few. */
  private static final int PAUSE = 4;

  private final Arithmetic arithmetic;

  private final SizeLimit limit;
  final FactorBase base;
  private int sumsToPassOver;

  FactoredDenominators(Arithmetic arithmetic, SizeLimit limit) {
    this.arithmetic = arithmetic;

    this.limit = limit;
    this.base = new FactorBase(arithmetic.order());
  }

  /** Over the least common denominator, and then cancelled. */
  @Nullable Quotient add(Quotient a, Quotient b) {
    List<Fraction> terms = fractions(List.of(a, b));
    if (terms == null || !limit.surelyAllows(a.denominator(), b.denominator(), Truncation.NONE)) {
      return null;
    }
    Factored common = commonDenominator(terms);
    return arithmetic.quotient(topOver(common, terms), base.expand(common));
  }

  /**
   * What adding in order gives. Without full gcds the order decides what cancels, but it cannot
   * show if nothing can cancel, or if everything does.
   */
  @Nullable Quotient sum(List<Quotient> values) {
    if (sumsToPassOver > 0 && !arithmetic.hasFullGcd()) {
      sumsToPassOver--;
      return null;
    }
    List<Fraction> terms = fractions(values);
    Fraction sum = terms == null ? null : inLowestTerms(terms);
    if (terms == null || sum == null) {
      return null;
    }
    if (arithmetic.hasFullGcd()
        || sum.bottom().equals(Factored.ONE)
        || sum.bottom().powers.equals(commonDenominator(terms).powers)) {
      return Quotient.cancelled(sum.top(), base.expand(sum.bottom()));
    }
    sumsToPassOver = PAUSE;
    return null;
  }

  private @Nullable List<Fraction> fractions(List<Quotient> values) {
    List<Fraction> fractions = new ArrayList<>(values.size());
    for (Quotient value : values) {
      Factored bottom = factor(value.denominator());
      if (bottom == null) {
        return null;
      }
      fractions.add(new Fraction(value.numerator(), bottom));
    }
    return fractions;
  }

  /** Terms whose denominators differ much are added by halves, which keeps the widenings short. */
  private @Nullable Fraction inLowestTerms(List<Fraction> all) {
    List<Fraction> terms = all;
    Factored common = commonDenominator(terms);
    if (terms.size() > 2 && !isNearlyAmong(common, terms)) {
      int half = terms.size() / 2;
      Fraction first = half == 1 ? terms.get(0) : inLowestTerms(terms.subList(0, half));
      Fraction second = first == null ? null : inLowestTerms(terms.subList(half, terms.size()));
      if (first == null || second == null) {
        return null;
      }
      terms = List.of(first, second);
      common = commonDenominator(terms);
    }
    Polynomial top = topOver(common, terms);
    return top.isZero() ? new Fraction(top, Factored.ONE) : cancelled(top, common, base, true);
  }

  private static boolean isNearlyAmong(Factored common, List<Fraction> terms) {
    long factors = common.powers.totalDegree();
    for (Fraction term : terms) {
      if (term.bottom().powers.totalDegree() + 1 >= factors) {
        return true;
      }
    }
    return false;
  }

  private static Factored commonDenominator(List<Fraction> terms) {
    Factored common = Factored.ONE;
    for (Fraction term : terms) {
      common = common.times(term.bottom().over(term.bottom().gcd(common)));
    }
    return common;
  }

  private Polynomial topOver(Factored common, List<Fraction> terms) {
    Polynomial[] tops = new Polynomial[terms.size()];
    Polynomial[] widenings = new Polynomial[tops.length];
    for (int i = 0; i < tops.length; i++) {
      Factored widening = common.over(terms.get(i).bottom());
      Polynomial top = terms.get(i).top();
      Polynomial sums = base.expandQuotient(common.powers, terms.get(i).bottom().powers);
      boolean topIsShorter = top.size() < sums.size();
      tops[i] = topIsShorter ? top.times(widening.term()) : top;
      widenings[i] = topIsShorter ? sums : sums.times(widening.term());
    }
    return arithmetic.sumOfProducts(tops, widenings);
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
