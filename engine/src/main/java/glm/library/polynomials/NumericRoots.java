package glm.library.polynomials;

import ch.obermuhlner.math.big.BigComplex;
import glm.algebra.number.Rational;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.rewrite.simplify.Algebra;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** All complex roots of a polynomial, by Aberth's iteration, well beyond the precision in force. */
public final class NumericRoots {
  /** Roots are good to this many digits more than are shown, for whatever is computed from them. */
  private static final int SPARE_DIGITS = 40;

  /** The digits beyond those shown that a rounded value keeps. */
  private static final int KEPT_DIGITS = 4;

  private static final int ROUGH_DIGITS = 5;
  private static final int ATTEMPTS = 5;

  private final Algebra algebra;
  private final int digits;

  public NumericRoots(Algebra algebra, int extraDigits) {
    this.algebra = algebra;
    this.digits = algebra.precision() + SPARE_DIGITS + extraDigits;
  }

  /** The digits that survive a little arithmetic on the roots. */
  public int trustedDigits() {
    return digits - SPARE_DIGITS / 4;
  }

  /** For a polynomial with integer coefficients. */
  public List<BigComplex> of(Polynomial polynomial, Kernel kernel) {
    List<BigComplex> coefficients = new ArrayList<>();
    for (Polynomial coefficient : Operands.coefficients(polynomial, kernel)) {
      coefficients.add(BigComplex.valueOf(new BigDecimal(coefficient.constant())));
    }
    return of(coefficients);
  }

  /**
   * By falling real part and then imaginary part.
   *
   * @param coefficients from the constant term up; the last is not zero
   */
  public List<BigComplex> of(List<BigComplex> coefficients) {
    List<BigComplex> roots = new ArrayList<>();
    List<BigComplex> rest = coefficients;
    while (isZero(rest.get(0))) {
      roots.add(BigComplex.ZERO);
      rest = rest.subList(1, rest.size());
    }
    BigComplex[] guesses = firstGuesses(rest);
    // Most rounds go into finding each root's neighbourhood, for which few digits do.
    converge(rest, guesses, ROUGH_DIGITS, MathContext.DECIMAL64);
    // Close roots need more digits to work with than they are wanted to.
    int attempt = 0;
    while (!converge(rest, guesses, digits, new MathContext(digits + (20 << 2 * attempt)))) {
      if (++attempt == ATTEMPTS) {
        throw new GlmError(
            "the numeric roots of a polynomial of degree " + guesses.length + " do not settle");
      }
    }
    for (BigComplex root : guesses) {
      roots.add(withoutNoise(root));
    }
    MathContext shown = new MathContext(algebra.precision() + KEPT_DIGITS);
    roots.sort(
        new Comparator<BigComplex>() {
          @Override
          public int compare(BigComplex a, BigComplex b) {
            int result = b.re.round(shown).compareTo(a.re.round(shown));
            return result != 0 ? result : b.im.compareTo(a.im);
          }
        });
    return roots;
  }

  /** A number as a value, to a little more than the precision in force. */
  public Quotient rounded(BigComplex number) {
    Arithmetic exact = Arithmetic.exact(algebra.arithmetic().order());
    BigComplex kept =
        withoutNoise(number).round(new MathContext(algebra.precision() + KEPT_DIGITS));
    Quotient i = algebra.kernels().name("i").value();
    return exact.add(fraction(kept.re), exact.multiply(fraction(kept.im), i));
  }

  private static Quotient fraction(BigDecimal number) {
    BigInteger scale = BigInteger.TEN.pow(Math.abs(number.scale()));
    return number.scale() < 0
        ? Quotient.of(number.unscaledValue().multiply(scale))
        : Quotient.of(Rational.of(number.unscaledValue(), scale));
  }

  /** Drops a real or imaginary part that is below the accuracy of the whole. */
  private BigComplex withoutNoise(BigComplex number) {
    return above(number, size(number).scaleByPowerOfTen(-trustedDigits()));
  }

  /** With each of the real and imaginary parts made zero unless it exceeds a level. */
  public static BigComplex above(BigComplex number, BigDecimal noise) {
    return BigComplex.valueOf(
        number.re.abs().compareTo(noise) <= 0 ? BigDecimal.ZERO : number.re,
        number.im.abs().compareTo(noise) <= 0 ? BigDecimal.ZERO : number.im);
  }

  /** Points on circles whose radii the upper hull of the coefficients' logarithms gives. */
  private static BigComplex[] firstGuesses(List<BigComplex> coefficients) {
    int degree = coefficients.size() - 1;
    BigComplex[] guesses = new BigComplex[degree];
    int from = 0;
    while (from < degree) {
      int to = degree;
      double steepest = Double.NEGATIVE_INFINITY;
      for (int k = from + 1; k <= degree; k++) {
        double slope = (log10(coefficients.get(k)) - log10(coefficients.get(from))) / (k - from);
        if (slope >= steepest) {
          steepest = slope;
          to = k;
        }
      }
      int scale = (int) Math.floor(-steepest);
      double radius = Math.pow(10, -steepest - scale);
      for (int k = from; k < to; k++) {
        double angle = 2 * Math.PI * (k - from) / (to - from) + from + 0.4;
        guesses[k] =
            BigComplex.valueOf(radius * Math.cos(angle), radius * Math.sin(angle))
                .multiply(BigDecimal.ONE.scaleByPowerOfTen(scale));
      }
      from = to;
    }
    return guesses;
  }

  private static double log10(BigComplex number) {
    BigDecimal size = size(number).round(MathContext.DECIMAL64);
    return Math.log10(size.unscaledValue().doubleValue()) - size.scale();
  }

  private static boolean converge(
      List<BigComplex> coefficients, BigComplex[] roots, int digits, MathContext context) {
    for (int round = 0; round < 50 + context.getPrecision(); round++) {
      boolean settled = true;
      for (int k = 0; k < roots.length; k++) {
        Interruption.check();
        settled &= improve(coefficients, roots, k, digits, context);
      }
      if (settled) {
        return true;
      }
    }
    return false;
  }

  /** Moves one root, and says whether it was already right, rounding errors included. */
  private static boolean improve(
      List<BigComplex> coefficients,
      BigComplex[] roots,
      int index,
      int digits,
      MathContext context) {
    BigComplex root = roots[index];
    BigComplex value = BigComplex.ZERO;
    BigComplex slope = BigComplex.ZERO;
    BigDecimal bound = BigDecimal.ZERO;
    BigDecimal radius = root.absSquare(MathContext.DECIMAL32).sqrt(MathContext.DECIMAL32);
    for (int power = coefficients.size() - 1; power >= 0; power--) {
      slope = slope.multiply(root, context).add(value, context);
      value = value.multiply(root, context).add(coefficients.get(power), context);
      bound = bound.multiply(radius).add(size(coefficients.get(power)), MathContext.DECIMAL32);
    }
    BigDecimal error = size(value).add(bound.scaleByPowerOfTen(3 - context.getPrecision()));
    if (error.compareTo(size(slope).multiply(radius).scaleByPowerOfTen(-digits)) <= 0) {
      return true;
    }
    BigComplex repulsion = BigComplex.ZERO;
    for (BigComplex other : roots) {
      BigComplex gap = root.subtract(other, context);
      repulsion = isZero(gap) ? repulsion : repulsion.add(gap.reciprocal(context), context);
    }
    BigComplex divisor = slope.subtract(value.multiply(repulsion, context), context);
    if (!isZero(divisor)) {
      roots[index] = root.subtract(value.divide(divisor, context), context);
    }
    return false;
  }

  /** Within a factor of 1.5 of the modulus. */
  public static BigDecimal size(BigComplex number) {
    return number.re.abs().max(number.im.abs());
  }

  public static boolean isZero(BigComplex number) {
    return number.re.signum() == 0 && number.im.signum() == 0;
  }
}
