package glm.algebra.polynomial;

import glm.algebra.number.Simplex;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.ProductSize;
import glm.algebra.term.Truncation;
import glm.base.error.GlmError;
import java.math.BigInteger;
import java.util.Locale;

/** Refuses at once a power or product that is too large to finish. */
public final class SizeLimit {
  private static final double DIGITS_PER_BIT = 0.30103;

  /** All the terms of a power may have this many times the digits of one number. */
  private static final double DIGITS_IN_ALL = 200;

  long mostDigits = 10_000_000;
  long mostTerms = 20_000_000;

  Polynomial product(Polynomial a, Polynomial b, Truncation truncation) {
    checkDigitsOfProduct(a, b);
    if ((long) a.size() * b.size() <= mostTerms) {
      return a.times(b, truncation);
    }
    checkTerms("product", ProductSize.likelyAtLeast(a, b, truncation, mostTerms));
    Polynomial product = a.times(b, truncation);
    checkTerms("product", product.size());
    return product;
  }

  /** Whether a product is within the limits, however few of its terms coincide. */
  boolean surelyAllows(Polynomial a, Polynomial b, Truncation truncation) {
    return ProductSize.pairsAtMost(a, b, truncation, mostTerms)
        && digitsOfProduct(a, b) <= mostDigits;
  }

  void checkDigitsOfProduct(Polynomial a, Polynomial b) {
    checkDigits("product", digitsOfProduct(a, b));
  }

  /** Roughly. A factor of longs adds so little that a long polynomial is not searched for it. */
  private static double digitsOfProduct(Polynomial a, Polynomial b) {
    return a.isSmall() && (b.isSmall() || b.size() > 1) || b.isSmall() && a.size() > 1
        ? 0
        : (a.coefficientBits() + (long) b.coefficientBits() - 2) * DIGITS_PER_BIT;
  }

  Polynomial power(Polynomial base, int exponent, Truncation truncation) {
    if (exponent == 2) {
      return product(base, base, truncation);
    }
    checkPower(base, exponent, truncation);
    Polynomial power = base.pow(exponent, truncation);
    checkTerms("power", power.size());
    return power;
  }

  void checkPower(Polynomial whole, double exponent, Truncation truncation) {
    // The terms that a truncation concerns enter only to a bounded power.
    Polynomial base = whole.asMonomial() == null ? unbounded(whole, truncation) : Polynomial.ZERO;
    if (base.isZero()) {
      return;
    }
    BigInteger norm = BigInteger.ZERO;
    for (int i = 0; i < base.size(); i++) {
      norm = norm.add(base.coefficient(i).abs());
    }
    int excess = Math.max(0, norm.bitLength() - 60);
    double digits =
        exponent * (Math.log10(norm.shiftRight(excess).doubleValue()) + excess * DIGITS_PER_BIT);
    double terms = base.size() == 1 ? 1 : terms(base, exponent);
    checkTerms("power", terms);
    checkDigits("power", digits);
    if (terms * digits > DIGITS_IN_ALL * mostDigits) {
      throw new GlmError(
          "this power would have up to "
              + count(terms)
              + " terms of "
              + count(digits)
              + " digits, which is too many digits in all; use off exp or a truncation rule, or"
              + " raise --max-digits");
    }
  }

  void checkDigits(String what, double digits) {
    if (digits > mostDigits) {
      throw new GlmError(
          "this "
              + what
              + " would have a number of about "
              + count(digits)
              + " digits; the limit is "
              + count(mostDigits)
              + " (raise it with --max-digits)");
    }
  }

  private void checkTerms(String what, double terms) {
    if (terms > mostTerms) {
      throw new GlmError(
          "this "
              + what
              + " would have about "
              + count(terms)
              + " terms; the limit is "
              + count(mostTerms)
              + " (use off exp or a truncation rule, or raise it with --max-terms)");
    }
  }

  private static String count(double count) {
    if (count < 1e18) {
      return String.format(Locale.ROOT, "%,d", Math.round(count));
    }
    return Double.isFinite(count) ? "10^" + Math.round(Math.log10(count)) : "10^308 or more";
  }

  private static Polynomial unbounded(Polynomial base, Truncation truncation) {
    int[] kept = new int[base.size()];
    int count = 0;
    for (int i = 0; i < kept.length; i++) {
      if (!truncation.concerns(base.monomial(i))) {
        kept[count++] = i;
      }
    }
    return count == kept.length ? base : base.select(kept, count);
  }

  /** The least of three bounds: choices of terms, the box of exponents and the total degrees. */
  private static double terms(Polynomial base, double exponent) {
    if (!base.commutes()) {
      int words = 0;
      for (Kernel kernel : base.kernels()) {
        words += kernel.commutes() ? 0 : 1;
      }
      if (words > 1) {
        return Math.pow(Math.min(words, base.size()), exponent);
      }
    }
    double box = 1;
    for (Kernel kernel : base.kernels()) {
      box *= base.degree(kernel) * exponent + 1;
    }
    long lowest = Long.MAX_VALUE;
    long highest = 0;
    for (int i = 0; i < base.size(); i++) {
      lowest = Math.min(lowest, base.monomial(i).totalDegree());
      highest = Math.max(highest, base.monomial(i).totalDegree());
    }
    // If all terms have one degree, it fixes the exponent of the last kernel.
    int free = base.kernels().length - (lowest == highest ? 1 : 0);
    return Math.min(
        Math.min(box, Simplex.size(highest * exponent, free)),
        Simplex.size(exponent, base.size() - 1));
  }
}
