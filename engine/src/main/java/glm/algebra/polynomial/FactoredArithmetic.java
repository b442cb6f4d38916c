package glm.algebra.polynomial;

import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Truncation;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The operations of {@link Arithmetic} with full gcds and no truncation, on values that are kept as
 * products. A sum multiplies out only the factors that its terms do not share. Each method gives
 * null if the general route must be taken.
 */
public final class FactoredArithmetic {
  /** A numerator as short as this is factorised when it meets other factors. */
  private static final int LONGEST_AMONG_FACTORS = 400;

  /** A sum that is longer than this is multiplied out with another plain sum. */
  private static final int LONGEST_ALONE = 12;

  private final Arithmetic arithmetic;
  private FactorBase base;

  public FactoredArithmetic(Arithmetic arithmetic) {
    this.arithmetic = arithmetic;
    base = FactorBase.thorough(arithmetic.order());
  }

  /** Starts afresh if the members' signs are stale, or if they are too many. */
  private void renewBase() {
    if (!base.makeRoom() || base.order != arithmetic.order()) {
      base = FactorBase.thorough(arithmetic.order());
    }
  }

  private static boolean isPlain(Quotient a) {
    return !(a.deferred() instanceof FactoredValue) && a.hasOneTermBelow();
  }

  public @Nullable Quotient add(Quotient a, Quotient b) {
    if (isPlain(a) && isPlain(b) || a.isZero() || b.isZero()) {
      return null;
    }
    renewBase();
    FactoredValue x = operand(a, 0);
    FactoredValue y = operand(b, 0);
    if (x == null || y == null) {
      return null;
    }
    Monomial shared = x.above.gcd(y.above);
    Factored common = x.below.times(y.below.over(x.below.gcd(y.below)));
    Polynomial top =
        arithmetic.sumOfProducts(
            new Polynomial[] {x.rest, y.rest},
            new Polynomial[] {cofactor(x, shared, common), cofactor(y, shared, common)});
    if (top.isZero()) {
      return Quotient.ZERO;
    }
    // Known factors are taken out at once, or they would pile up in what follows.
    Monomial known = top.size() <= LONGEST_AMONG_FACTORS ? base.likelyFactor(top) : Monomial.ONE;
    Polynomial rest = ExactDivision.quotient(top, base.expand(known));
    return rest == null ? null : cancelled(rest, shared.times(known), common);
  }

  private Polynomial cofactor(FactoredValue term, Monomial shared, Factored common) {
    Factored widening = common.over(term.below);
    Monomial own = Objects.requireNonNull(term.above.over(shared));
    return base.expandWithin(own.times(widening.powers), arithmetic.limit).times(widening.term());
  }

  public @Nullable Quotient multiply(Quotient a, Quotient b) {
    boolean plain = isPlain(a) && isPlain(b);
    if (a.isZero()
        || b.isZero()
        || plain && Math.min(a.numerator().size(), b.numerator().size()) == 1) {
      return null;
    }
    renewBase();
    FactoredValue x = operand(a, plain ? LONGEST_ALONE : LONGEST_AMONG_FACTORS);
    FactoredValue y = operand(b, plain ? LONGEST_ALONE : LONGEST_AMONG_FACTORS);
    return x == null || y == null
        ? null
        : cancelled(
            arithmetic.product(x.rest, y.rest), x.above.times(y.above), x.below.times(y.below));
  }

  public @Nullable Quotient divide(Quotient a, Quotient b) {
    if (isPlain(a) && isPlain(b) && b.numerator().size() <= 1 || b.isZero()) {
      return null;
    }
    Quotient inverse = power(b, -1);
    return inverse == null ? null : multiply(a, inverse);
  }

  public @Nullable Quotient power(Quotient a, int exponent) {
    if (exponent == 0 || isPlain(a) && a.numerator().size() <= 1) {
      return null;
    }
    renewBase();
    FactoredValue x = operand(a, LONGEST_AMONG_FACTORS);
    if (x == null || x.rest.size() > 1) {
      return null;
    }
    int times = Math.abs(exponent);
    Polynomial top = arithmetic.limit.power(x.rest, times, Truncation.NONE);
    Polynomial bottom = arithmetic.limit.power(x.below.term(), times, Truncation.NONE);
    Monomial above = x.above.pow(times);
    Monomial below = x.below.powers.pow(times);
    return exponent > 0
        ? value(top, above, new Factored(bottom.coefficient(0), bottom.monomial(0), below))
            .quotient()
        : value(
                bottom.times(top.signum(0)),
                below,
                new Factored(top.coefficient(0).abs(), top.monomial(0), above))
            .quotient();
  }

  /** With its numerator in factors too, if what is left of that is no longer than given. */
  private @Nullable FactoredValue operand(Quotient a, int longest) {
    FactoredValue x = a.deferred() instanceof FactoredValue kept && kept.base == base ? kept : null;
    if (x == null) {
      Factored below = a.numerator().commutes() ? base.factor(a.denominator()) : null;
      if (below == null) {
        return null;
      }
      x = value(a.numerator(), Monomial.ONE, below);
    }
    if (x.rest.size() == 1) {
      return x;
    }
    int sign = arithmetic.order().isNegative(x.rest) ? -1 : 1;
    Polynomial positive = x.rest.times(sign);
    Factored found = x.rest.size() <= longest ? base.factor(positive) : base.ifKnown(positive);
    return found == null
        ? x
        : value(found.term().times(sign), x.above.times(found.powers), x.below);
  }

  private @Nullable Quotient cancelled(Polynomial rest, Monomial above, Factored below) {
    Monomial both = above.gcd(below.powers);
    Factored left = below.over(new Factored(BigInteger.ONE, Monomial.ONE, both));
    FactoredDenominators.Fraction fraction = FactoredDenominators.cancelled(rest, left, base, true);
    return fraction == null
        ? null
        : value(fraction.top(), Objects.requireNonNull(above.over(both)), fraction.bottom())
            .quotient();
  }

  private FactoredValue value(Polynomial rest, Monomial above, Factored below) {
    return new FactoredValue(base, rest, above, below, arithmetic.limit);
  }
}
