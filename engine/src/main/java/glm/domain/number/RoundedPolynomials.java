package glm.domain.number;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Sum;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.TermTable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Rounding in values that hold kernels. Their coefficients are integers over one denominator, and
 * are rounded once that outgrows the precision. A term that is less than the rounding of what it
 * came from is noise, and is dropped.
 */
final class RoundedPolynomials {
  private static final int BITS_FOR_A_DIGIT = 4;

  /** How far a size that is judged by lengths in bits may be out. */
  private static final int SLACK_BITS = 8;

  private final Floats floats;
  private final Arithmetic arithmetic;
  private final BigInteger noiseRatio;

  RoundedPolynomials(Floats floats, Arithmetic arithmetic) {
    this.floats = floats;
    this.arithmetic = arithmetic;
    this.noiseRatio = BigInteger.TEN.pow(floats.sureDigits);
  }

  Quotient normalised(Quotient value) {
    int bits = floats.digits * BITS_FOR_A_DIGIT;
    Polynomial bottom = value.denominator();
    Quotient result = value;
    if (bottom.isConstant() && bottom.coefficientBits() > bits) {
      result = rounded(value.numerator(), bottom.constant());
    } else if (value.isRounded() && bottom.coefficientBits() > 2 * bits) {
      BigInteger scale = bottom.coefficient(arithmetic.order().leadingTerm(bottom));
      result = arithmetic.divide(rounded(value.numerator(), scale), rounded(bottom, scale));
    }
    return result.equals(value) ? value : value.isRounded() ? result.asRounded() : result;
  }

  private Quotient rounded(Polynomial top, BigInteger bottom) {
    BigDecimal[] decimals = new BigDecimal[top.size()];
    BigDecimal divisor = new BigDecimal(bottom);
    int places = 0;
    for (int i = 0; i < decimals.length; i++) {
      decimals[i] = new BigDecimal(top.coefficient(i)).divide(divisor, floats.context);
      places = Math.max(places, decimals[i].scale());
    }
    Monomial[] monomials = new Monomial[top.size()];
    BigInteger[] whole = new BigInteger[top.size()];
    for (int i = 0; i < whole.length; i++) {
      monomials[i] = top.monomial(i);
      whole[i] = decimals[i].setScale(places).unscaledValue();
    }
    return arithmetic.quotient(
        Polynomial.of(monomials, whole), Polynomial.of(BigInteger.TEN.pow(places)));
  }

  Quotient add(Quotient a, Quotient b) {
    if (a.hasNumericDenominator() && b.hasNumericDenominator()) {
      Quotient sum = arithmetic.add(a, b);
      return isInexact(a) || isInexact(b) ? withoutNoise(sum, a) : sum;
    }
    if ((isInexact(a) || isInexact(b)) && commutes(a) && commutes(b)) {
      Polynomial first = arithmetic.product(a.numerator(), b.denominator());
      Polynomial top = first.plus(arithmetic.product(b.numerator(), a.denominator()));
      Polynomial kept = withoutNoise(Quotient.of(top), Quotient.of(first)).numerator();
      if (kept.size() < top.size()) {
        return arithmetic.quotient(kept, arithmetic.product(a.denominator(), b.denominator()));
      }
    }
    return arithmetic.add(a, b);
  }

  private static boolean commutes(Quotient a) {
    return a.numerator().commutes() && a.denominator().commutes();
  }

  /** Whether a value is marked as rounded, or has fractions that are too long to be exact. */
  static boolean isInexact(Quotient a) {
    return a.isRounded()
        || a.denominator().isConstant() && a.denominator().coefficientBits() >= Integer.SIZE;
  }

  Quotient multiply(Quotient a, Quotient b) {
    Quotient product = arithmetic.multiply(a, b);
    boolean mayCancel =
        isSum(a)
            && isSum(b)
            && (isInexact(a) || isInexact(b))
            && mayHoldNoise(product, largest(a) + largest(b));
    return mayCancel ? withoutNoise(product, arithmetic.multiply(sizes(a), sizes(b))) : product;
  }

  private static boolean isSum(Quotient a) {
    return a.numerator().size() > 1 && a.hasNumericDenominator();
  }

  /** The binary exponent of the largest coefficient, roughly. */
  private static int largest(Quotient a) {
    return a.numerator().coefficientBits() - a.denominator().coefficientBits();
  }

  /** Whether a coefficient is small enough to be the noise of one with this binary exponent. */
  private boolean mayHoldNoise(Quotient a, int exponent) {
    int bits = exponent + a.denominator().coefficientBits() - noiseRatio.bitLength() + SLACK_BITS;
    for (int i = 0; i < a.numerator().size(); i++) {
      if (a.numerator().coefficient(i).bitLength() <= bits) {
        return true;
      }
    }
    return false;
  }

  private static Quotient sizes(Quotient a) {
    TermTable terms = new TermTable(a.numerator().size());
    for (int i = 0; i < a.numerator().size(); i++) {
      terms.addTerm(a.numerator().coefficient(i).abs(), a.numerator().monomial(i));
    }
    return Quotient.cancelled(terms.build(), a.denominator());
  }

  /** Drops each term that is only what rounding left of the same term of {@code source}. */
  Quotient withoutNoise(Quotient value, Quotient source) {
    if (!mayHoldNoise(value, largest(source))) {
      return value;
    }
    Map<Monomial, BigInteger> before = new HashMap<>();
    for (int i = 0; i < source.numerator().size(); i++) {
      before.put(source.numerator().monomial(i), source.numerator().coefficient(i).abs());
    }
    BigInteger scale = noiseRatio.multiply(source.denominator().constant());
    Polynomial top = value.numerator();
    TermTable kept = new TermTable(top.size());
    for (int i = 0; i < top.size(); i++) {
      BigInteger was = before.getOrDefault(top.monomial(i), BigInteger.ZERO);
      BigInteger size = top.coefficient(i).abs().multiply(scale);
      if (size.compareTo(was.multiply(value.denominator().constant())) > 0) {
        kept.addTerm(top.coefficient(i), top.monomial(i));
      }
    }
    Polynomial rest = kept.build();
    return rest.size() == top.size() ? value : arithmetic.quotient(rest, value.denominator());
  }

  /** Puts numbers for kernels, and sums each coefficient in floating point. */
  Quotient substitute(Polynomial polynomial, Map<Kernel, Quotient> numbers) {
    if (polynomial.size() > 1 && ExactConstants.areAll(numbers)) {
      return total(ExactConstants.coefficients(polynomial, numbers.keySet(), floats));
    }
    Map<Monomial, Quotient> sums = new LinkedHashMap<>();
    for (int i = 0; i < polynomial.size(); i++) {
      Monomial monomial = polynomial.monomial(i);
      Quotient term = Quotient.of(polynomial.termWith(i, Monomial.ONE));
      boolean[] replaced = new boolean[monomial.size()];
      for (int k = 0; k < replaced.length; k++) {
        Quotient number = numbers.get(monomial.kernel(k));
        if (number != null) {
          replaced[k] = true;
          int exponent = monomial.exponent(k);
          term = floats.multiply(term, exponent == 1 ? number : floats.power(number, exponent));
        }
      }
      Monomial rest = monomial.select(replaced, false);
      Quotient sum = sums.get(rest);
      sums.put(rest, sum == null ? term : floats.add(sum, term));
    }
    return total(sums);
  }

  /** The sum of some monomials, each times a number. */
  private Quotient total(Map<Monomial, Quotient> coefficients) {
    Quotient lone = coefficients.get(Monomial.ONE);
    if (lone != null && coefficients.size() == 1) {
      return lone;
    }
    Sum sum = new Sum(arithmetic);
    for (Map.Entry<Monomial, Quotient> term : coefficients.entrySet()) {
      Quotient number = term.getValue();
      sum.add(Quotient.cancelled(number.numerator().times(term.getKey()), number.denominator()));
    }
    return sum.total();
  }
}
