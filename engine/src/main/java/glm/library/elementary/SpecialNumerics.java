package glm.library.elementary;

import ch.obermuhlner.math.big.BigComplex;
import ch.obermuhlner.math.big.BigDecimalMath;
import glm.algebra.number.Rational;
import glm.base.error.Interruption;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decimal values of the special functions. Each is null at a pole or far out of range. */
final class SpecialNumerics {
  private static final BigDecimal HALF = new BigDecimal("0.5");
  private static final BigDecimal TWO = BigDecimal.valueOf(2);
  private static final double LN_10 = Math.log(10);

  /** The power series of erf is used up to this square of the argument. */
  private static final double LARGEST_SQUARE = 10_000;

  private final int digits;
  private final MathContext context;
  private final ComplexMath math;
  private final Zigzag zigzag = new Zigzag();

  SpecialNumerics(MathContext wanted) {
    digits = wanted.getPrecision();
    context = new MathContext(digits + 12);
    math = new ComplexMath(context, Integer.MAX_VALUE);
  }

  private static boolean isWhole(BigDecimal x) {
    return x.signum() == 0 || x.stripTrailingZeros().scale() <= 0;
  }

  private BigDecimal bernoulli(int n) {
    Rational exact = zigzag.bernoulli(n);
    return new BigDecimal(exact.numerator()).divide(new BigDecimal(exact.denominator()), context);
  }

  private BigComplex log(BigComplex z) {
    return Objects.requireNonNull(math.log(z));
  }

  private boolean isNegligible(BigComplex term) {
    return term.re.abs().max(term.im.abs()).scaleByPowerOfTen(digits + 4).compareTo(HALF) < 0;
  }

  /** Where an asymptotic series starts to give all the digits in few terms. */
  private BigDecimal asymptotic() {
    return BigDecimal.valueOf(2L * digits);
  }

  /** By Stirling's series, after moving the argument far to the right. Integers are left exact. */
  @Nullable BigComplex gamma(BigComplex z) {
    if (z.isReal() && isWhole(z.re)) {
      return null;
    }
    if (z.re.signum() < 0) {
      BigComplex mirror = gamma(BigComplex.ONE.subtract(z));
      MathContext wide = new MathContext(context.getPrecision() + z.re.precision());
      BigComplex sine = math.sin(z.multiply(BigDecimalMath.pi(wide)), false);
      return mirror == null
          ? null
          : math.divide(BigComplex.valueOf(math.pi()), sine.multiply(mirror, context));
    }
    BigComplex w = z;
    BigComplex skipped = BigComplex.ONE;
    for (; w.re.compareTo(asymptotic()) < 0; w = w.add(BigDecimal.ONE)) {
      Interruption.check();
      skipped = skipped.multiply(w, context);
    }
    BigComplex sum = w.subtract(HALF).multiply(log(w), context).subtract(w, context);
    sum = sum.add(log(BigComplex.valueOf(math.pi().multiply(TWO))).multiply(HALF), context);
    BigComplex power = w.reciprocal(context);
    BigComplex step = power.multiply(power, context);
    for (int n = 2; ; n += 2) {
      BigComplex term =
          power.multiply(bernoulli(n)).divide(BigDecimal.valueOf(n * (n - 1L)), context);
      if (isNegligible(term)) {
        return math.divide(math.exp(sum), skipped);
      }
      sum = sum.add(term, context);
      power = power.multiply(step, context);
    }
  }

  @Nullable BigComplex psi(BigDecimal x) {
    if (x.signum() <= 0) {
      BigComplex mirror = isWhole(x) ? null : psi(BigDecimal.ONE.subtract(x));
      if (mirror == null) {
        return null;
      }
      BigComplex angle = BigComplex.valueOf(x.remainder(BigDecimal.ONE).multiply(math.pi()));
      BigDecimal cotangent = math.cos(angle, false).re.divide(math.sin(angle, false).re, context);
      return mirror.subtract(cotangent.multiply(math.pi()), context);
    }
    BigDecimal w = x;
    BigDecimal sum = BigDecimal.ZERO;
    for (; w.compareTo(asymptotic()) < 0; w = w.add(BigDecimal.ONE)) {
      Interruption.check();
      sum = sum.subtract(BigDecimal.ONE.divide(w, context), context);
    }
    sum = sum.add(log(BigComplex.valueOf(w)).re).subtract(HALF.divide(w, context), context);
    for (int n = 2; ; n += 2) {
      BigDecimal term =
          bernoulli(n).divide(w.pow(n, context).multiply(BigDecimal.valueOf(n)), context);
      if (isNegligible(BigComplex.valueOf(term))) {
        return BigComplex.valueOf(sum);
      }
      sum = sum.subtract(term, context);
    }
  }

  /** By the Euler-Maclaurin formula, or the functional equation left of 0. */
  @Nullable BigComplex zeta(BigDecimal s) {
    if (isWhole(s) && s.compareTo(BigDecimal.ONE) <= 0) {
      return null;
    }
    if (s.signum() < 0) {
      return reflectedZeta(s);
    }
    if (s.compareTo(BigDecimal.valueOf(4L * context.getPrecision())) > 0) {
      return BigComplex.ONE;
    }
    int count = 2 * digits;
    BigDecimal sum = BigDecimal.ZERO;
    for (int k = 1; k < count; k++) {
      Interruption.check();
      sum = sum.add(power(BigDecimal.valueOf(k), s.negate()), context);
    }
    BigDecimal end = BigDecimal.valueOf(count);
    BigDecimal last = power(end, s.negate());
    sum =
        sum.add(last.multiply(end.divide(s.subtract(BigDecimal.ONE), context).add(HALF)), context);
    BigDecimal factor = last.multiply(s).divide(end.multiply(TWO), context);
    for (int n = 2; ; n += 2) {
      BigDecimal term = factor.multiply(bernoulli(n), context);
      if (isNegligible(BigComplex.valueOf(term))) {
        return BigComplex.valueOf(sum);
      }
      sum = sum.add(term, context);
      BigDecimal rising = s.add(BigDecimal.valueOf(n - 1)).multiply(s.add(BigDecimal.valueOf(n)));
      BigDecimal below = end.pow(2).multiply(BigDecimal.valueOf((n + 1L) * (n + 2)));
      factor = factor.multiply(rising).divide(below, context);
    }
  }

  private @Nullable BigComplex reflectedZeta(BigDecimal s) {
    BigDecimal mirror = BigDecimal.ONE.subtract(s);
    BigComplex zeta = zeta(mirror);
    BigComplex gamma = gamma(BigComplex.valueOf(mirror));
    if (zeta == null || gamma == null) {
      return null;
    }
    BigComplex sine = math.sin(BigComplex.valueOf(s.multiply(HALF).multiply(math.pi())), false);
    BigDecimal scale = power(math.pi().multiply(TWO), s).divide(math.pi(), context);
    return zeta.multiply(gamma, context).multiply(sine, context).multiply(scale, context);
  }

  private BigDecimal power(BigDecimal base, BigDecimal exponent) {
    if (isWhole(exponent)) {
      return base.pow(exponent.intValueExact(), context);
    }
    return math.exp(log(BigComplex.valueOf(base)).multiply(exponent, context)).re;
  }

  /** Whether erfc is below the last digit of 1 at this real argument. */
  private boolean isInTail(BigComplex z) {
    return z.isReal() && Math.pow(z.re.doubleValue(), 2) > (digits + 8) * LN_10;
  }

  @Nullable BigComplex erf(BigComplex z) {
    return isInTail(z) ? BigComplex.valueOf(BigDecimal.valueOf(z.re.signum())) : erfSeries(z);
  }

  @Nullable BigComplex erfc(BigComplex z) {
    if (isInTail(z) && z.re.signum() > 0) {
      return erfcTail(z.re);
    }
    BigComplex erf = erf(z);
    return erf == null ? null : BigComplex.ONE.subtract(erf, context);
  }

  /** The terms grow to {@code e^(z^2)} and erfc is as small, so twice those digits are added. */
  private @Nullable BigComplex erfSeries(BigComplex z) {
    double square = z.absSquare(MathContext.DECIMAL64).doubleValue();
    if (square > LARGEST_SQUARE) {
      return null;
    }
    int places = context.getPrecision() + (int) (square / LN_10);
    MathContext wide = new MathContext(places + (int) (square / LN_10));
    BigComplex step = z.multiply(z, wide).negate();
    BigComplex power = BigComplex.ONE;
    BigComplex sum = BigComplex.ONE;
    for (long n = 1;
        power.re.abs().max(power.im.abs()).scaleByPowerOfTen(places).compareTo(HALF) > 0;
        n++) {
      Interruption.check();
      power = power.multiply(step, wide).divide(BigDecimal.valueOf(n), wide);
      sum = sum.add(power.divide(BigDecimal.valueOf(2 * n + 1), wide), wide);
    }
    return sum.multiply(z, wide).multiply(TWO).divide(BigDecimalMath.pi(wide).sqrt(wide), wide);
  }

  private BigComplex erfcTail(BigDecimal x) {
    BigDecimal square = x.multiply(x, context);
    BigDecimal term = BigDecimal.ONE;
    BigDecimal sum = BigDecimal.ZERO;
    for (long n = 1; !isNegligible(BigComplex.valueOf(term)); n++) {
      sum = sum.add(term, context);
      term = term.multiply(BigDecimal.valueOf(1 - 2 * n)).divide(square.multiply(TWO), context);
    }
    BigDecimal scale = sum.divide(x.multiply(math.pi().sqrt(context)), context);
    return math.exp(BigComplex.valueOf(square.negate())).multiply(scale, context);
  }
}
