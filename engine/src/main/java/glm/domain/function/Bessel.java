package glm.domain.function;

import static glm.domain.function.FormulaPieces.exp;
import static glm.domain.function.FormulaPieces.fraction;
import static glm.domain.function.FormulaPieces.negatedIf;
import static glm.domain.function.FormulaPieces.sqrt;
import static glm.domain.function.FormulaPieces.timesPi;
import static glm.domain.function.Traits.Poles.ZERO;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.base.error.Interruption;
import glm.domain.ball.Ball;
import glm.domain.special.BesselValues;
import glm.rewrite.simplify.Algebra;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Bessel's and Hankel's functions, whose first argument is the order. */
enum Bessel implements MathFunction {
  BESSELJ(Traits.of("besselj", 2).cut(Cut.below(0)).latex("J_").code("matlab")),
  BESSELY(Traits.of("bessely", 2).cut(Cut.below(0)).poles(ZERO).latex("Y_").code("matlab")),
  BESSELI(Traits.of("besseli", 2).cut(Cut.below(0)).latex("I_").code("matlab")),
  BESSELK(
      Traits.of("besselk", 2).cut(Cut.below(0)).poles(ZERO).positive().latex("K_").code("matlab")),
  HANKEL1(Traits.of("hankel1", 2).cut(Cut.below(0)).poles(ZERO).latex("H^{(1)}_")),
  HANKEL2(Traits.of("hankel2", 2).cut(Cut.below(0)).poles(ZERO).latex("H^{(2)}_"));

  /** A call whose order is half an odd number beyond this is not written out. */
  private static final int MOST_HALVES = 101;

  private final Traits traits;

  Bessel(Traits traits) {
    this.traits = traits;
  }

  @Override
  public Traits traits() {
    return traits;
  }

  private boolean isFirstKind() {
    return this == BESSELJ || this == BESSELI;
  }

  private boolean isModified() {
    return this == BESSELI || this == BESSELK;
  }

  private boolean isHankel() {
    return this == HANKEL1 || this == HANKEL2;
  }

  @Override
  public List<Cut> cuts(Kernel call) {
    return isFirstKind() && call.argument(0).isInteger() ? List.of() : traits.cuts();
  }

  @Override
  public Ball value(Ball... arguments) {
    Ball order = arguments[0];
    Ball z = arguments[1];
    return switch (this) {
      case BESSELJ -> BesselValues.j(order, z);
      case BESSELY -> BesselValues.y(order, z);
      case BESSELI -> BesselValues.i(order, z);
      case BESSELK -> BesselValues.k(order, z);
      case HANKEL1 -> BesselValues.j(order, z).plus(BesselValues.y(order, z).timesI());
      case HANKEL2 -> BesselValues.j(order, z).plus(BesselValues.y(order, z).overI());
    };
  }

  @Override
  public @Nullable Quotient exact(Kernel call, Algebra algebra) {
    Quotient order = call.argument(0);
    Quotient x = call.argument(1);
    if (!order.isNumber()) {
      return null;
    }
    if (order.signum() < 0 && (order.isInteger() || this == BESSELK)) {
      boolean flips = !isModified() && order.numerator().constant().testBit(0);
      return negatedIf(flips, algebra.call(call.name(), order.negate(), x));
    }
    if (x.isZero()) {
      return !isFirstKind() || order.signum() < 0 ? null : order.isZero() ? Quotient.ONE : x;
    }
    Quotient halves = Quotient.of(order.rational().times(Rational.of(2)));
    boolean elementary = !order.isInteger() && halves.isInt() && !isHankel();
    return elementary && Math.abs(halves.intValue()) <= MOST_HALVES
        ? spherical(halves.intValue(), x, algebra)
        : null;
  }

  /** By the recurrence in the order, from the orders -1/2 and 1/2. */
  private Quotient spherical(int halves, Quotient x, Algebra algebra) {
    int step = Integer.signum(halves);
    Quotient last = ofHalf(-step, x, algebra);
    Quotient current = ofHalf(step, x, algebra);
    for (int at = step; at != halves; at += 2 * step) {
      Interruption.check();
      Quotient pull = algebra.divide(algebra.multiply(Quotient.of(at), current), x);
      Quotient next =
          isModified()
              ? algebra.add(last, negatedIf(this == BESSELI && step > 0, pull))
              : algebra.subtract(pull, last);
      last = current;
      current = next;
    }
    Quotient scale = sqrt(algebra.divide(Quotient.of(2), algebra.name("pi")), algebra);
    return algebra.divide(algebra.multiply(current, scale), sqrt(x, algebra));
  }

  /** The function of order 1/2 or -1/2, over {@code sqrt(2/pi)/sqrt(x)}. */
  private Quotient ofHalf(int sign, Quotient x, Algebra algebra) {
    return switch (this) {
      case BESSELJ -> (sign > 0 ? Trig.SIN : Trig.COS).of(x, algebra);
      case BESSELY -> sign > 0 ? Trig.COS.of(x, algebra).negate() : Trig.SIN.of(x, algebra);
      case BESSELI -> {
        Quotient sum = algebra.add(exp(x, algebra), negatedIf(sign > 0, exp(x.negate(), algebra)));
        yield algebra.multiply(sum, fraction(1, 2));
      }
      default -> algebra.divide(timesPi(fraction(1, 2), algebra), exp(x, algebra));
    };
  }

  @Override
  public @Nullable Quotient slope(Kernel call, int index, Algebra algebra) {
    if (index == 0) {
      return null;
    }
    Quotient order = call.argument(0);
    Quotient x = call.argument(1);
    Quotient lower = algebra.call(call.name(), algebra.subtract(order, Quotient.ONE), x);
    if (this == BESSELI) {
      Quotient higher = algebra.call(call.name(), algebra.add(order, Quotient.ONE), x);
      return algebra.multiply(algebra.add(lower, higher), fraction(1, 2));
    }
    return algebra.subtract(
        negatedIf(this == BESSELK, lower),
        algebra.divide(algebra.multiply(order, call.value()), x));
  }

  @Override
  public @Nullable Quotient coefficient(Kernel call, int power, Algebra algebra) {
    Quotient order = call.argument(0);
    if (!isFirstKind() || !order.isInt() || order.signum() < 0) {
      return null;
    }
    int excess = power - order.intValue();
    if (excess < 0 || excess % 2 == 1) {
      return Quotient.ZERO;
    }
    int k = excess / 2;
    BigInteger below = Sequences.factorial(k).multiply(Sequences.factorial(power - k));
    Quotient size = Quotient.of(Rational.of(BigInteger.ONE, below.shiftLeft(power)));
    return negatedIf(this == BESSELJ && k % 2 == 1, size);
  }
}
