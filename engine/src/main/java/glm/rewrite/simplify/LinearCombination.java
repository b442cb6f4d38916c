package glm.rewrite.simplify;

import glm.algebra.number.BigIntegers;
import glm.algebra.number.Longs;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Sum;
import glm.algebra.polynomial.Unexpanded;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Split;
import glm.algebra.term.TermTable;
import glm.base.error.Interruption;
import org.jspecify.annotations.Nullable;

/**
 * A sum of terms, each times one of a few values that are known in advance: the inner loop of
 * substitution, rewriting, linear operators and differentiation. Short values are poured into one
 * table over their common denominator; the others collect their cofactor and multiply it once.
 */
public final class LinearCombination {
  /** What a product of kernels becomes. */
  public interface Image {
    /** Null if it stays as it is. */
    @Nullable Quotient of(Monomial part);
  }

  /** From this many terms on each side, a real product beats pouring. */
  static final int TERMS_FOR_PRODUCT = 12;

  private final Arithmetic arithmetic;
  private final @Nullable Quotient[] values;
  private final @Nullable Polynomial[] scaled;
  private final @Nullable TermTable[] cofactors;
  private final TermTable table;
  private final Polynomial denominator;

  /** For each value, whether a shift can push any of its terms past the truncation. */
  private final boolean[] truncates;

  private boolean defers;

  /** {@code uses} says how many terms each value will multiply; a null value has none. */
  LinearCombination(
      Arithmetic arithmetic, @Nullable Quotient[] values, int[] uses, int expectedTerms) {
    this.arithmetic = arithmetic;
    this.values = values;
    scaled = new Polynomial[values.length];
    truncates = new boolean[values.length];
    cofactors = new TermTable[values.length];
    table = new TermTable(expectedTerms);
    Polynomial common = Polynomial.ONE;
    for (int i = 0; i < values.length; i++) {
      Quotient value = values[i];
      if (value == null) {
        continue;
      }
      if (!value.denominator().isConstant()
          || uses[i] >= TERMS_FOR_PRODUCT && value.numerator().size() >= TERMS_FOR_PRODUCT) {
        cofactors[i] = new TermTable(uses[i]);
        defers = true;
      } else if (!value.isPolynomial()) {
        common = commonMultiple(common, value.denominator());
      }
    }
    denominator = common;
  }

  private static Polynomial commonMultiple(Polynomial a, Polynomial b) {
    if (a.isSmall() && b.isSmall()) {
      long other = b.smallCoefficient(0);
      return a.times(other / Longs.gcd(a.smallCoefficient(0), other));
    }
    return a.times(BigIntegers.divideExactly(b.constant(), a.contentWith(b.constant())));
  }

  /**
   * Replaces, in each term, the product of its chosen and non-commuting kernels, and divides the
   * total by a divisor.
   *
   * @return null if nothing changes
   */
  public static @Nullable Quotient map(
      Polynomial polynomial,
      Polynomial divisor,
      Kernel[] chosen,
      int count,
      Image image,
      Arithmetic arithmetic) {
    Split split = new Split(polynomial, chosen, count);
    @Nullable Quotient[] images = new Quotient[split.partCount()];
    boolean changes = false;
    for (int part = 0; part < images.length; part++) {
      images[part] = image.of(split.part(part));
      changes |= images[part] != null;
    }
    if (!changes) {
      return null;
    }
    if (polynomial.asMonomial() == split.part(0) && divisor.isOne()) {
      return images[0];
    }
    Quotient only = polynomial.size() == 1 ? images[0] : null;
    if (only != null && only.isPolynomial() && divisor.isOne()) {
      return Quotient.of(
          arithmetic.product(only.numerator(), polynomial.termWith(0, split.rest(0))));
    }
    LinearCombination sum =
        new LinearCombination(arithmetic, images, split.uses(), polynomial.size());
    for (int term = 0; term < polynomial.size(); term++) {
      int part = split.partOf(term);
      Quotient value = images[part];
      if (value == null) {
        sum.addUnchanged(polynomial, term);
      } else if (!value.isZero()) {
        sum.add(part, polynomial, term, 1, split.rest(term));
      }
    }
    return sum.total(divisor);
  }

  /** Adds one term of the source as it is. */
  void addUnchanged(Polynomial source, int term) {
    table.add(denominator, source, term, 1, source.monomial(term));
  }

  /** Adds {@code values[which] * shift * times}, times the coefficient of a term of the source. */
  void add(int which, Polynomial source, int term, int times, Monomial shift) {
    TermTable cofactor = cofactors[which];
    if (cofactor != null) {
      cofactor.add(Polynomial.ONE, source, term, times, shift);
      return;
    }
    Polynomial top = scaled[which];
    if (top == null) {
      top = overCommonDenominator(which);
    }
    table.add(
        truncates[which] ? arithmetic.truncation().keptWhenShifted(top, shift) : top,
        source,
        term,
        times,
        shift);
  }

  private Polynomial overCommonDenominator(int which) {
    Interruption.check();
    Quotient value = values[which];
    Polynomial top = value == null ? Polynomial.ZERO : value.numerator();
    if (value != null && value.denominator() != denominator) {
      Polynomial own = value.denominator();
      top =
          denominator.isSmall()
              ? top.times(denominator.smallCoefficient(0) / own.smallCoefficient(0))
              : top.times(BigIntegers.divideExactly(denominator.constant(), own.constant()));
    }
    scaled[which] = top;
    truncates[which] = arithmetic.truncation().concerns(top);
    return top;
  }

  Quotient total(Polynomial divisor) {
    if (!defers) {
      return arithmetic.quotient(table.build(), denominator.times(divisor));
    }
    Sum sum = new Sum(arithmetic);
    sum.add(arithmetic.quotient(table.build(), denominator));
    for (int i = 0; i < values.length; i++) {
      TermTable cofactor = cofactors[i];
      Quotient value = values[i];
      if (cofactor != null && value != null) {
        Quotient factor = Quotient.of(cofactor.build());
        // Left unexpanded, a long product gains from the rules that will be applied to it.
        Quotient later = Unexpanded.product(factor, value, arithmetic);
        sum.add(later != null ? later : arithmetic.multiply(factor, value));
      }
    }
    return arithmetic.divide(sum.total(), Quotient.of(divisor));
  }
}
