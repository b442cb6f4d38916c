package glm.domain.function;

import static glm.domain.function.FormulaPieces.fraction;
import static glm.domain.function.FormulaPieces.negatedIf;
import static glm.domain.function.FormulaPieces.oneMinusSquare;
import static glm.domain.function.FormulaPieces.sqrt;
import static glm.domain.function.FormulaPieces.timesI;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.base.error.Interruption;
import glm.rewrite.simplify.Algebra;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A circular or hyperbolic function of an angle that holds pi, i or an inverse function. */
final class SpecialAngles {
  /** Larger multiples of an inverse function are left unexpanded. */
  private static final int LARGEST_MULTIPLE = 200;

  private final Kernel call;
  private final Trig function;
  private final Quotient angle;
  private final Algebra algebra;

  SpecialAngles(Kernel call, Trig function, Algebra algebra) {
    this.call = call;
    this.function = function;
    this.angle = call.argument(0);
    this.algebra = algebra;
  }

  /** The simpler value, or null. The angle's leading term is positive. */
  @Nullable Quotient value() {
    Quotient real = FormulaPieces.overI(angle, algebra);
    if (real != null) {
      Trig other = function.counterpart();
      return from(
          timesI(other.sine().of(real, algebra), algebra), other.cosine().of(real, algebra));
    }
    Monomial halfTurn = Monomial.of(algebra.kernels().name("pi"), 1);
    if (function.isHyperbolic()) {
      halfTurn = halfTurn.times(Monomial.of(algebra.kernels().name("i"), 1));
    }
    Quotient reduced = withoutArbitraryTurns(halfTurn);
    if (reduced != null) {
      return reduced;
    }
    Rational halfTurns = coefficientOf(halfTurn);
    return halfTurns == null ? ofInverse() : shifted(halfTurns, Quotient.of(halfTurn));
  }

  private Quotient from(Quotient sine, Quotient cosine) {
    Quotient value = function.from(sine, cosine, algebra);
    if (value == null) {
      throw FormulaPieces.undefined(call);
    }
    return value;
  }

  private @Nullable Rational coefficientOf(Monomial monomial) {
    Polynomial top = angle.numerator();
    Polynomial bottom = angle.denominator();
    if (bottom.size() == 1) {
      Monomial wanted = monomial.times(bottom.monomial(0));
      for (int i = 0; i < top.size(); i++) {
        if (top.monomial(i).equals(wanted)) {
          return Rational.of(top.coefficient(i), bottom.coefficient(0));
        }
      }
    }
    return null;
  }

  /** Removes whole turns that are counted by one of the integers in the answers of solve. */
  private @Nullable Quotient withoutArbitraryTurns(Monomial halfTurn) {
    for (Kernel kernel : angle.numerator().kernels()) {
      Monomial turn = halfTurn.times(Monomial.of(kernel, 1));
      Rational count = kernel.isCallOf("arbint") ? coefficientOf(turn) : null;
      if (count != null && count.isInteger() && count.numerator().abs().bitLength() > 1) {
        Rational even = count.minus(Rational.of(count.numerator().remainder(BigInteger.TWO)));
        return function.of(less(even, Quotient.of(turn)), algebra);
      }
    }
    return null;
  }

  /** Removes whole half turns from the angle, and an exact quarter turn. */
  private @Nullable Quotient shifted(Rational halfTurns, Quotient halfTurn) {
    BigInteger whole = halfTurns.numerator().divide(halfTurns.denominator());
    if (whole.signum() != 0) {
      Quotient value = function.of(less(Rational.of(whole), halfTurn), algebra);
      return negatedIf(whole.testBit(0) && !function.isRatio(), value);
    }
    Quotient rest = less(halfTurns, halfTurn);
    if (rest.isZero()) {
      return ofFractionOfPi(halfTurns);
    }
    if (!halfTurns.denominator().equals(BigInteger.TWO)) {
      return null;
    }
    if (function.isRatio()) {
      return negatedIf(!function.isHyperbolic(), function.cofunction().of(rest, algebra));
    }
    Quotient value = quarterTurnOn(rest);
    return negatedIf(halfTurns.signum() < 0, value);
  }

  private Quotient less(Rational count, Quotient halfTurn) {
    return algebra.subtract(angle, algebra.arithmetic().multiply(Quotient.of(count), halfTurn));
  }

  private Quotient quarterTurnOn(Quotient rest) {
    if (!function.isHyperbolic()) {
      return from(Trig.COS.of(rest, algebra), Trig.SIN.of(rest, algebra).negate());
    }
    boolean reciprocal = function == Trig.SECH || function == Trig.CSCH;
    return negatedIf(reciprocal, timesI(function.cofunction().of(rest, algebra), algebra));
  }

  /** A circular function of {@code part*pi}, with the part between 0 and 1. */
  private @Nullable Quotient ofFractionOfPi(Rational part) {
    Rational twelfths = part.times(Rational.of(12));
    if (twelfths.isInteger()) {
      int k = twelfths.numerator().intValue();
      Quotient cosine = negatedIf(k > 6, sineOfTwelfths(Math.abs(6 - k), algebra));
      return from(sineOfTwelfths(Math.min(k, 12 - k), algebra), cosine);
    }
    if (function.isRatio() || part.compareTo(Rational.of(1, 2)) < 0) {
      return null;
    }
    Quotient supplement = algebra.subtract(algebra.name("pi"), angle);
    return negatedIf(!function.isOdd(), function.of(supplement, algebra));
  }

  /** The sine of {@code k*pi/12}, for k from 0 to 6. */
  static Quotient sineOfTwelfths(int k, Algebra algebra) {
    return switch (k) {
      case 0 -> Quotient.ZERO;
      case 2 -> fraction(1, 2);
      case 3, 4 -> algebra.divide(sqrt(Quotient.of(k - 1), algebra), Quotient.of(2));
      case 6 -> Quotient.ONE;
      default -> {
        Quotient sum = algebra.add(sqrt(Quotient.of(3), algebra), Quotient.of(k == 1 ? -1 : 1));
        yield algebra.divide(algebra.multiply(sqrt(Quotient.of(2), algebra), sum), Quotient.of(4));
      }
    };
  }

  /** The function of a whole multiple of an inverse function of its own family. */
  private @Nullable Quotient ofInverse() {
    Polynomial top = angle.numerator();
    if (!angle.isPolynomial() || top.size() != 1) {
      return null;
    }
    Kernel inverse = Quotient.of(top.monomial(0)).asKernel();
    if (inverse == null || inverse.arguments().size() != 1 || !inverse.commutes()) {
      return null;
    }
    Trig inverted = Trig.invertedBy(inverse.name());
    if (inverted == null || !(inverse.arguments().get(0) instanceof Quotient x)) {
      return null;
    }
    BigInteger multiple = top.coefficient(0);
    if (inverted == function && multiple.equals(BigInteger.ONE)) {
      return x;
    }
    if (inverted.isHyperbolic() != function.isHyperbolic()
        || multiple.compareTo(BigInteger.valueOf(LARGEST_MULTIPLE)) > 0) {
      return null;
    }
    int n = multiple.intValue();
    Quotient one = Quotient.ONE;
    return switch (inverted) {
      case SIN -> ofMultiple(n, x, sqrt(oneMinusSquare(x, algebra), algebra), one);
      case COS -> ofMultiple(n, sqrt(oneMinusSquare(x, algebra), algebra), x, one);
      case TAN -> ofMultiple(n, x, one, sqrt(FormulaPieces.sumOfSquares(x, one, algebra), algebra));
      case SINH ->
          ofMultiple(n, x, sqrt(FormulaPieces.sumOfSquares(x, one, algebra), algebra), one);
      case COSH -> ofMultiple(n, InverseTrig.sinhOfAcosh(x, algebra), x, one);
      case TANH -> ofMultiple(n, x, one, sqrt(oneMinusSquare(x, algebra), algebra));
      default -> null;
    };
  }

  /** The function of n times the angle whose sine is {@code s/r} and cosine {@code c/r}. */
  private Quotient ofMultiple(int n, Quotient s, Quotient c, Quotient r) {
    Quotient sine = s;
    Quotient cosine = c;
    for (int k = 1; k < n; k++) {
      Interruption.check();
      Quotient cross = negatedIf(!function.isHyperbolic(), algebra.multiply(sine, s));
      sine = algebra.add(algebra.multiply(sine, c), algebra.multiply(cosine, s));
      cosine = algebra.add(algebra.multiply(cosine, c), cross);
    }
    if (function.isRatio()) {
      return from(sine, cosine);
    }
    Quotient scale = algebra.power(r, Quotient.of(n));
    return from(algebra.divide(sine, scale), algebra.divide(cosine, scale));
  }
}
