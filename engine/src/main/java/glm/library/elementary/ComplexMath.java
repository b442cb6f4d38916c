package glm.library.elementary;

import ch.obermuhlner.math.big.BigComplex;
import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Elementary functions of complex decimals with Reduce's branch cuts, built from real ones so that
 * a real value has an imaginary part of exactly zero.
 */
final class ComplexMath {
  private static final BigDecimal TWO = BigDecimal.valueOf(2);
  private static final BigDecimal HALF = new BigDecimal("0.5");
  private static final BigDecimal SMALL_TANGENT = new BigDecimal("0.01");
  private static final BigDecimal LARGEST_GROWTH = BigDecimal.valueOf(10_000_000);
  private static final int LARGEST_ANGLE_EXPONENT = 4000;
  private static final BigComplex ONE = BigComplex.ONE;

  private final MathContext context;
  private final int trusted;

  /** A sine or cosine that is zero to the {@code trusted} digits of its angle counts as zero. */
  ComplexMath(MathContext context, int trusted) {
    this.context = context;
    this.trusted = trusted;
  }

  MathContext context() {
    return context;
  }

  BigDecimal pi() {
    return BigDecimalMath.pi(context);
  }

  BigDecimal quarterTurn() {
    return pi().multiply(HALF, context);
  }

  static BigComplex timesI(BigComplex z) {
    return BigComplex.valueOf(z.im.negate(), z.re);
  }

  private static boolean isZero(BigComplex z) {
    return z.re.signum() == 0 && z.isReal();
  }

  @Nullable BigComplex divide(BigComplex a, BigComplex b) {
    if (isZero(b)) {
      return null;
    }
    return b.isReal() ? a.divide(b.re, context) : a.divide(b, context);
  }

  /** The sine of {@code x + quarterTurns*pi/2}, to full relative precision. */
  private BigDecimal realSine(BigDecimal x, int quarterTurns, boolean snap) {
    int size = Math.max(0, BigDecimalMath.exponent(x));
    if (size > LARGEST_ANGLE_EXPONENT) {
      throw new ArithmeticException("angle out of range");
    }
    MathContext wide = new MathContext(2 * context.getPrecision() + size);
    BigDecimal quarterTurn = BigDecimalMath.pi(wide).multiply(HALF);
    BigDecimal turns = x.divide(quarterTurn, 0, RoundingMode.HALF_EVEN);
    BigDecimal rest = x.subtract(turns.multiply(quarterTurn), context);
    boolean inexact = size < trusted / 2 && x.stripTrailingZeros().precision() > trusted - 2;
    if (snap && inexact && rest.abs().compareTo(x.abs().scaleByPowerOfTen(-trusted)) < 0) {
      rest = BigDecimal.ZERO;
    }
    int quadrant = turns.toBigInteger().intValue() + quarterTurns & 3;
    BigDecimal value;
    if (rest.signum() == 0) {
      value = BigDecimal.valueOf(quadrant % 2);
    } else {
      value =
          quadrant % 2 == 0 ? BigDecimalMath.sin(rest, context) : BigDecimalMath.cos(rest, context);
    }
    return quadrant < 2 ? value : value.negate();
  }

  private BigDecimal realExp(BigDecimal x) {
    if (x.abs().compareTo(LARGEST_GROWTH) > 0) {
      throw new ArithmeticException("exponential out of range");
    }
    return BigDecimalMath.exp(x, context);
  }

  private BigDecimal realSinh(BigDecimal x) {
    if (x.abs().compareTo(BigDecimal.ONE) < 0) {
      return x.signum() == 0 ? x : BigDecimalMath.sinh(x, context);
    }
    return realExp(x).subtract(realExp(x.negate()), context).multiply(HALF);
  }

  private BigDecimal realCosh(BigDecimal x) {
    return realExp(x).add(realExp(x.negate()), context).multiply(HALF);
  }

  BigComplex sin(BigComplex z, boolean snap) {
    return sine(z, 0, snap);
  }

  BigComplex cos(BigComplex z, boolean snap) {
    return sine(z, 1, snap);
  }

  private BigComplex sine(BigComplex z, int quarterTurns, boolean snap) {
    BigDecimal sine = realSine(z.re, quarterTurns, snap);
    if (z.isReal()) {
      return BigComplex.valueOf(sine);
    }
    BigDecimal cosine = realSine(z.re, quarterTurns + 1, snap);
    return BigComplex.valueOf(
        sine.multiply(realCosh(z.im), context), cosine.multiply(realSinh(z.im), context));
  }

  BigComplex exp(BigComplex z) {
    BigComplex turn = BigComplex.valueOf(realSine(z.im, 1, true), realSine(z.im, 0, true));
    return turn.multiply(realExp(z.re), context);
  }

  /** The argument of a number that is not zero, above -pi and up to pi. */
  BigDecimal angle(BigComplex z) {
    if (z.isReal()) {
      return z.re.signum() > 0 ? BigDecimal.ZERO : pi();
    }
    BigDecimal quarterTurn = z.im.signum() > 0 ? quarterTurn() : quarterTurn().negate();
    if (z.re.abs().compareTo(z.im.abs()) < 0) {
      return quarterTurn.subtract(smallAtan(z.re.divide(z.im, context)), context);
    }
    BigDecimal principal = smallAtan(z.im.divide(z.re, context));
    return z.re.signum() > 0 ? principal : principal.add(quarterTurn.multiply(TWO), context);
  }

  /** Halves the angle until it is small, since the library's series is slow near 1. */
  private BigDecimal smallAtan(BigDecimal x) {
    if (x.abs().compareTo(SMALL_TANGENT) < 0) {
      return x.signum() == 0 ? x : BigDecimalMath.atan(x, context);
    }
    BigDecimal secant = BigDecimalMath.sqrt(BigDecimal.ONE.add(x.multiply(x, context)), context);
    return smallAtan(x.divide(BigDecimal.ONE.add(secant), context)).multiply(TWO, context);
  }

  @Nullable BigComplex log(BigComplex z) {
    if (isZero(z)) {
      return null;
    }
    BigDecimal size =
        z.isReal()
            ? realLog(z.re.abs())
            : realLog(z.re.pow(2).add(z.im.pow(2))).multiply(HALF, context);
    return BigComplex.valueOf(size, angle(z));
  }

  /** Near 1, digits are added for the leading zeros of the result. */
  private BigDecimal realLog(BigDecimal x) {
    BigDecimal offset = x.subtract(BigDecimal.ONE, context);
    int zeros = offset.signum() == 0 ? Integer.MAX_VALUE : -BigDecimalMath.exponent(offset);
    if (zeros > context.getPrecision()) {
      return offset;
    }
    MathContext wide = new MathContext(context.getPrecision() + Math.max(0, zeros));
    return BigDecimalMath.log(x.round(wide), wide);
  }

  BigComplex sqrt(BigComplex z) {
    if (z.isReal()) {
      BigComplex root = BigComplex.valueOf(z.re.abs().sqrt(context));
      return z.re.signum() < 0 ? timesI(root) : root;
    }
    BigDecimal modulus = z.absSquare(context).sqrt(context);
    BigDecimal larger = modulus.add(z.re.abs(), context).multiply(HALF).sqrt(context);
    BigDecimal smaller = z.im.abs().divide(larger.multiply(TWO), context);
    BigDecimal imaginary = z.re.signum() >= 0 ? smaller : larger;
    return BigComplex.valueOf(
        z.re.signum() >= 0 ? larger : smaller, z.im.signum() > 0 ? imaginary : imaginary.negate());
  }

  BigComplex asin(BigComplex z) {
    BigComplex cosine = sqrt(ONE.subtract(z.multiply(z), context));
    BigComplex turn = cosine.add(timesI(z), context);
    if (z.isReal() && cosine.isReal()) {
      return BigComplex.valueOf(angle(turn));
    }
    return timesI(Objects.requireNonNull(log(turn))).negate();
  }

  BigComplex acosh(BigComplex z) {
    BigComplex growth = z.add(sqrt(z.add(ONE)).multiply(sqrt(z.subtract(ONE)), context), context);
    if (z.isReal() && !growth.isReal()) {
      return BigComplex.valueOf(BigDecimal.ZERO, angle(growth));
    }
    return Objects.requireNonNull(log(growth));
  }

  @Nullable BigComplex atanh(BigComplex z) {
    BigComplex top = log(ONE.add(z));
    BigComplex bottom = log(ONE.subtract(z));
    return top == null || bottom == null ? null : top.subtract(bottom, context).multiply(HALF);
  }

  @Nullable BigComplex atan(BigComplex z) {
    if (z.isReal()) {
      return BigComplex.valueOf(angle(BigComplex.valueOf(BigDecimal.ONE, z.re)));
    }
    BigComplex turned = atanh(timesI(z));
    return turned == null ? null : timesI(turned).negate();
  }
}
