package glm.domain.function;

import static glm.domain.function.Traits.ALL_CODE;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.ball.Ball;
import glm.domain.ball.NoValue;
import glm.rewrite.simplify.Algebra;
import org.jspecify.annotations.Nullable;

/**
 * Powers and roots. The simplifier has the exact rules of {@code expt}, to which it reduces {@code
 * sqrt} and {@code exp}; the others have values only as numbers.
 */
public enum PowerFunction implements MathFunction {
  /** On the principal branch. Its cut is in the base, and not in the last argument. */
  EXPT(Traits.of("expt", 2).cut(Cut.below(0))),
  SQRT(
      Traits.of("sqrt").cut(Cut.below(0)).rising().atLeast(0).simplifiedElsewhere().code(ALL_CODE)),
  EXP(Traits.of("exp").rising().positive().simplifiedElsewhere().latex("\\exp").code(ALL_CODE)),
  CBRT(Traits.of("cbrt").cut(Cut.realBelowZero()).rising()),
  HYPOT(Traits.of("hypot", 2).breaks(Traits.Breaks.OTHER).atLeast(0));

  private final Traits traits;

  PowerFunction(Traits traits) {
    this.traits = traits;
  }

  @Override
  public Traits traits() {
    return traits;
  }

  @Override
  public Ball value(Ball... arguments) {
    Ball z = arguments[0];
    return switch (this) {
      case EXPT -> z.pow(arguments[1]);
      case SQRT -> z.sqrt();
      case EXP -> z.exp();
      case CBRT -> oddRoot(z, z.integer(1).over(3), true);
      case HYPOT -> z.squared().plus(arguments[1].squared()).sqrt();
    };
  }

  /** A power whose exponent has an odd denominator: of a negative number it is real. */
  public static Ball oddRoot(Ball base, Ball exponent, boolean oddNumerator) {
    if (base.signum() < 0) {
      return base.negate().pow(exponent).times(oddNumerator ? -1 : 1);
    }
    if (!base.isReal() && base.im().signum() == 0 && base.re().signum() < 0) {
      throw NoValue.imprecise();
    }
    return base.isReal() ? base.pow(exponent).realPart() : base.pow(exponent);
  }

  @Override
  public double value(double... arguments) {
    double x = arguments[0];
    return switch (this) {
      case EXPT -> Math.pow(x, arguments[1]);
      case SQRT -> Math.sqrt(x);
      case EXP -> StrictMath.exp(x);
      case CBRT -> Math.cbrt(x);
      case HYPOT -> Math.hypot(x, arguments[1]);
    };
  }

  @Override
  public @Nullable Quotient slope(Kernel call, int index, Algebra algebra) {
    Quotient x = call.argument(index);
    return switch (this) {
      case HYPOT -> algebra.divide(x, call.value());
      case CBRT -> algebra.divide(call.value(), algebra.multiply(Quotient.of(3), x));
      case EXPT, SQRT, EXP -> null;
    };
  }
}
