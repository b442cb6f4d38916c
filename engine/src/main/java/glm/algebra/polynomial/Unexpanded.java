package glm.algebra.polynomial;

import glm.algebra.term.Kernel;
import glm.algebra.term.KernelSet;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Truncation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A sum, product or power of long values that waits until the whole expression is known. An {@link
 * Expansion} can then leave out terms that a later factor would push past the truncation, and apply
 * rules between the multiplications. Every denominator is one term that no truncation concerns, so
 * the order of the work cannot show in the result.
 */
public final class Unexpanded implements Quotient.Deferred {
  /** With fewer pairs of terms than this, a product is quicker done at once. */
  private static final int FEWEST_PAIRS = 400;

  enum Kind {
    SUM,
    PRODUCT,
    POWER
  }

  final Kind kind;

  /** Values, or deferred ones of this class. */
  final Quotient[] operands;

  final int exponent;

  /** Has the truncation that was in force, even if that changes. */
  final Arithmetic arithmetic;

  private final boolean overNumber;

  /** The terms of all the values that this holds on to. */
  final long termsHeld;

  /** Once set, a further use forms the value, so that it is not worked out again and again. */
  private boolean used;

  private Unexpanded(Kind kind, Quotient[] operands, int exponent, Arithmetic arithmetic) {
    this.kind = kind;
    this.operands = operands;
    this.exponent = exponent;
    this.arithmetic = arithmetic.under(arithmetic.truncation());
    boolean numeric = true;
    long terms = 0;
    for (Quotient operand : operands) {
      if (operand.deferred() instanceof Unexpanded inner) {
        inner.used = true;
        terms += inner.termsHeld;
      } else {
        terms += operand.numerator().size();
      }
      numeric &= operand.hasNumericDenominator();
    }
    overNumber = numeric;
    termsHeld = terms;
  }

  /** The product as a deferred value, or null if it is short or cannot wait. */
  public static @Nullable Quotient product(Quotient a, Quotient b, Arithmetic arithmetic) {
    boolean pays = is(a) || is(b) ? !isZero(a) && !isZero(b) : isLong(a.numerator(), b.numerator());
    return pays ? of(Kind.PRODUCT, new Quotient[] {a, b}, 1, arithmetic) : null;
  }

  /** The power as a deferred value, or null if it is short or cannot wait. */
  public static @Nullable Quotient power(Quotient base, int exponent, Arithmetic arithmetic) {
    long terms = is(base) ? FEWEST_PAIRS : base.numerator().size();
    return exponent > 1 && terms > 1 && Math.pow(terms, exponent) >= FEWEST_PAIRS
        ? of(Kind.POWER, new Quotient[] {base}, exponent, arithmetic)
        : null;
  }

  /** The sum as a deferred value, or null if it cannot wait. */
  static @Nullable Quotient sum(List<Quotient> terms, Arithmetic arithmetic) {
    return of(Kind.SUM, terms.toArray(new Quotient[0]), 1, arithmetic);
  }

  static boolean is(Quotient value) {
    return value.deferred() instanceof Unexpanded;
  }

  private static boolean isZero(Quotient value) {
    return !is(value) && value.isZero();
  }

  private static boolean isLong(Polynomial a, Polynomial b) {
    return a.size() > 1 && b.size() > 1 && (long) a.size() * b.size() >= FEWEST_PAIRS;
  }

  private static @Nullable Quotient of(
      Kind kind, Quotient[] operands, int exponent, Arithmetic arithmetic) {
    for (Quotient operand : operands) {
      if (!canWait(operand, arithmetic.truncation())) {
        return null;
      }
    }
    return Quotient.later(new Unexpanded(kind, operands, exponent, arithmetic));
  }

  private static boolean canWait(Quotient value, Truncation truncation) {
    if (value.deferred() instanceof Unexpanded inner
        && !inner.used
        && inner.arithmetic.truncation() == truncation) {
      return true;
    }
    return TermDenominators.suits(value, truncation);
  }

  /** The truncation that was in force when this was formed. */
  public Truncation truncation() {
    return arithmetic.truncation();
  }

  /** Notes the exponent of each power of a value that has been worked out. */
  void listPowers(Map<Quotient, List<Integer>> exponents) {
    for (Quotient operand : operands) {
      if (operand.deferred() instanceof Unexpanded inner) {
        inner.listPowers(exponents);
      } else if (kind == Kind.POWER) {
        exponents.putIfAbsent(operand, new ArrayList<>());
        exponents.get(operand).add(exponent);
      }
    }
  }

  /** The kernels of all the numerators, or of all the denominators. */
  public Kernel[] kernels(boolean below) {
    Kernel[] all = {};
    for (Quotient operand : operands) {
      all =
          KernelSet.union(
              all,
              operand.deferred() instanceof Unexpanded inner
                  ? inner.kernels(below)
                  : (below ? operand.denominator() : operand.numerator()).kernels());
    }
    return all;
  }

  @Override
  public Quotient value() {
    return Expansion.of(this, truncation(), null);
  }

  @Override
  public Quotient negate() {
    Quotient[] factors = {Quotient.of(-1), Quotient.later(this)};
    return Quotient.later(new Unexpanded(Kind.PRODUCT, factors, 1, arithmetic));
  }

  @Override
  public boolean hasNumericDenominator() {
    return overNumber;
  }
}
