package glm.algebra;

import glm.error.GlmError;
import glm.term.Kernel;
import glm.term.Polynomial;
import glm.term.Truncation;
import java.math.BigInteger;

/** Refuses at once a power that could never be finished. */
final class PowerLimit {
  private static final double MOST_DIGITS = 5e7;
  private static final double MOST_TERMS = 5e7;
  private static final double MOST_DIGITS_IN_ALL = 2e9;

  private PowerLimit() {}

  static Polynomial checked(Polynomial base, int exponent, Truncation truncation) {
    if (exponent > 2 && base.asMonomial() == null) {
      // The terms that a truncation concerns enter only to a bounded power.
      check(unbounded(base, truncation), exponent);
    }
    return base.pow(exponent, truncation);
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

  private static void check(Polynomial base, int exponent) {
    BigInteger norm = BigInteger.ZERO;
    for (int i = 0; i < base.size(); i++) {
      norm = norm.add(base.coefficient(i).abs());
    }
    int excess = Math.max(0, norm.bitLength() - 60);
    double digits =
        exponent * (Math.log10(norm.shiftRight(excess).doubleValue()) + excess * Math.log10(2));
    double terms = terms(base, exponent);
    if (terms > MOST_TERMS) {
      throw tooLarge(terms, " terms");
    }
    if (digits > MOST_DIGITS) {
      throw tooLarge(digits, " digits");
    }
    if (terms * digits > MOST_DIGITS_IN_ALL) {
      throw tooLarge(terms, " terms of up to " + (long) digits + " digits");
    }
  }

  /** The least of three bounds: choices of terms, the box of exponents and the total degrees. */
  private static double terms(Polynomial base, int exponent) {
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
      box *= (double) base.degree(kernel) * exponent + 1;
    }
    double degree = 0;
    for (int i = 0; i < base.size(); i++) {
      double sum = 0;
      for (int j = 0; j < base.monomial(i).size(); j++) {
        sum += base.monomial(i).exponent(j);
      }
      degree = Math.max(degree, sum);
    }
    return Math.min(
        Math.min(box, binomial(degree * exponent, base.kernels().length)),
        binomial(exponent, base.size() - 1));
  }

  /** The binomial coefficient of {@code n+k} over {@code k}. */
  private static double binomial(double n, int k) {
    double count = 1;
    for (int i = 1; i <= k; i++) {
      count = count * (n + i) / i;
    }
    return count;
  }

  private static GlmError tooLarge(double count, String what) {
    String number = count < 1e18 ? "about " + Math.round(count) : "more than 10^18";
    return new GlmError("this power is too large: it would have " + number + what);
  }
}
