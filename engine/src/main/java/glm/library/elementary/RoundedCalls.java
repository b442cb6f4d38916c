package glm.library.elementary;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.domain.ball.Ball;
import glm.domain.ball.Enclosure;
import glm.domain.ball.NoValue;
import glm.domain.ball.RealBall;
import glm.domain.function.FormulaPieces;
import glm.domain.function.FunctionTable;
import glm.domain.function.MathFunction;
import glm.domain.function.NamedConstant;
import glm.domain.function.Piecewise;
import glm.domain.function.PowerFunction;
import glm.domain.function.Trig;
import glm.domain.numeric.Decimals;
import glm.domain.numeric.Evaluator;
import glm.output.print.OneLine;
import glm.rewrite.simplify.Algebra;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** The decimal value of a constant or a call under {@code on rounded}. */
final class RoundedCalls implements Enclosure {
  private static final int GUARD_DIGITS = 8;

  /** The last guard digits, which rounding in the argument may have spoilt. */
  private static final int UNSURE_DIGITS = 5;

  private static final int LARGEST_ODD_ROOT = 99;
  private static final int SPARE_BITS = 2000;

  private final Kernel call;
  private final @Nullable MathFunction function;
  private final Algebra algebra;
  private final boolean complex;
  private final int digits;

  /** The bits of an argument that its own rounding has left right. */
  private final int trusted;

  private RoundedCalls(Kernel call, Algebra algebra) {
    this.call = call;
    this.function = FunctionTable.of(call);
    this.algebra = algebra;
    this.complex = algebra.numbers().isComplex();
    this.digits = algebra.precision() + GUARD_DIGITS;
    this.trusted = Ball.bitsFor(algebra.precision() + 2) - 2;
  }

  /** The value, or null if an argument or the value is not a number in the domain in force. */
  static @Nullable Quotient value(Kernel call, Algebra algebra) {
    RoundedCalls rounded = new RoundedCalls(call, algebra);
    try {
      return rounded.hasNumbers() && !rounded.isBetterExact() ? rounded.value() : null;
    } catch (NoValue none) {
      if (none.reason() == NoValue.Reason.OUT_OF_RANGE) {
        throw new GlmError(OneLine.of(call.value()) + " is beyond the range of rounded numbers");
      }
      return null;
    }
  }

  private boolean hasNumbers() {
    for (Value argument : call.arguments()) {
      for (Kernel kernel : ((Quotient) argument).kernels()) {
        NamedConstant constant = NamedConstant.of(kernel);
        boolean baseE = constant == NamedConstant.E && isPower() && argument == call.argument(0);
        if (!baseE && !(complex && constant == NamedConstant.I)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean isPower() {
    return function == PowerFunction.EXPT;
  }

  /** Integers keep all their digits. */
  private boolean isBetterExact() {
    return function instanceof Piecewise piecewise && piecewise.isStairs()
        || call.isCallOf("gamma") && call.argument(0).isInteger();
  }

  private @Nullable Quotient value() {
    int wanted = Ball.bitsFor(digits);
    requireNoPole();
    Ball value =
        refined(wanted, 6 * wanted + SPARE_BITS + 3 * Evaluator.longestNumber(call.value()));
    if (!value.isGoodTo(trusted) && value.magnitude() > -wanted) {
      throw NoValue.outOfRange();
    }
    value = withoutRoundingOfAngle(value).snapped();
    if (!complex && !value.isReal()) {
      return null;
    }
    Quotient real = fraction(value.re().decimal(digits));
    return value.isReal()
        ? real
        : algebra.add(real, FormulaPieces.timesI(fraction(value.im().decimal(digits)), algebra));
  }

  /** The tangent of a decimal for {@code pi/2} would be the reciprocal of its rounding error. */
  private void requireNoPole() {
    if (function instanceof Trig ratio && !ratio.isSineOrCosine()) {
      Quotient divisor = algebra.call(ratio.divisor().word(), call.argument(0));
      if (divisor.isZero()) {
        throw new GlmError(
            call.name() + " is undefined here: the argument is within rounding of a pole");
      }
    }
  }

  @Override
  public Ball at(int bits) {
    return at(bits, false);
  }

  private Ball at(int bits, boolean blurred) {
    if (function == null) {
      return Evaluator.CONSTANTS.enclose(call.value(), bits);
    }
    Ball[] arguments = new Ball[call.arguments().size()];
    int last = arguments.length - 1;
    for (int i = 0; i <= last; i++) {
      arguments[i] = Evaluator.CONSTANTS.enclose(call.argument(i), bits);
    }
    if (blurred) {
      arguments[last] = new Ball(blurred(arguments[last].re()), blurred(arguments[last].im()));
    }
    if (function == PowerFunction.CBRT && complex) {
      return arguments[0].pow(Ball.of(1, bits).over(3));
    }
    return isPower() ? power(arguments[0], arguments[1]) : function.value(arguments);
  }

  private Ball power(Ball base, Ball exponent) {
    if (call.argument(0).asKernel() != null && base.isReal()) {
      return exponent.exp();
    }
    if (!complex && base.signum() < 0 && exponent.isReal()) {
      for (int bottom = 1; bottom <= LARGEST_ODD_ROOT; bottom += 2) {
        RealBall top = exponent.re().times(bottom);
        BigInteger whole = top.nearestInteger();
        if (top.minus(RealBall.of(whole, top.bits())).magnitude() < top.magnitude() + 7 - trusted) {
          return PowerFunction.oddRoot(base, exponent, whole.testBit(0));
        }
      }
    }
    return base.pow(exponent);
  }

  /**
   * A sine or cosine that is zero to the trusted digits of its angle counts as zero. A quotient
   * keeps the tiny divisor that rounding leaves at a pole, as in Reduce.
   */
  private Ball withoutRoundingOfAngle(Ball value) {
    long scale = Math.max(value.magnitude(), isPower() ? Long.MIN_VALUE : 0) - trusted / 3;
    if (!(function instanceof Trig || isPower())
        || !isBelow(value.re(), scale) && !isBelow(value.im(), scale)) {
      return value;
    }
    try {
      Ball blurred = at(value.bits(), true);
      return new Ball(
          blurred.re().signum() == 0 ? blurred.re() : value.re(),
          blurred.im().signum() == 0 ? blurred.im() : value.im());
    } catch (NoValue pole) {
      return value;
    }
  }

  private static boolean isBelow(RealBall part, long scale) {
    return !part.isZero() && part.magnitude() < scale;
  }

  /** With the error of its rounding, unless it is a short decimal or too large to tell. */
  private RealBall blurred(RealBall part) {
    boolean inexact =
        part.magnitude() < trusted / 2
            && part.decimal(digits).stripTrailingZeros().precision() > algebra.precision();
    return inexact ? part.widened(part.scaled(-trusted)) : part;
  }

  private Quotient fraction(BigDecimal number) {
    if (number.signum() == 0) {
      return Quotient.ZERO;
    }
    // A value that is short but for the error in its argument, as exp(log 2) is, becomes short.
    BigDecimal sure = number.round(new MathContext(digits - UNSURE_DIGITS)).stripTrailingZeros();
    boolean isShort = sure.precision() <= (digits - GUARD_DIGITS) / 2;
    return isShort ? Decimals.of(sure).asRounded() : algebra.numbers().rounded(number);
  }
}
