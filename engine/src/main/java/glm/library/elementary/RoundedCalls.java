package glm.library.elementary;

import ch.obermuhlner.math.big.BigComplex;
import ch.obermuhlner.math.big.BigDecimalMath;
import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.base.switches.Switch;
import glm.output.print.OneLine;
import glm.rewrite.simplify.Algebra;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The decimal values of calls under {@code on rounded}, as exact fractions. */
final class RoundedCalls {
  private static final int GUARD_DIGITS = 8;

  /** The last guard digits, which rounding in the argument may have spoilt. */
  private static final int UNSURE_DIGITS = 5;

  /** Beyond this power of ten, a value is too long to hold as a fraction. */
  private static final int LARGEST_EXPONENT = 1_000_000;

  private RoundedCalls() {}

  /** The value, or null if an argument or the value is not a number in the domain in force. */
  static @Nullable Quotient value(Kernel call, Algebra algebra) {
    boolean complex = algebra.isOn(Switch.COMPLEX);
    int digits = algebra.precision() + GUARD_DIGITS;
    BigDecimal quick = algebra.precision() <= Doubles.PRECISION ? Doubles.value(call) : null;
    if (quick != null) {
      return fraction(quick, digits, call);
    }
    List<BigComplex> arguments = new ArrayList<>();
    for (Value argument : call.arguments()) {
      BigComplex number = number((Quotient) argument, call, digits, complex);
      if (number == null) {
        return null;
      }
      arguments.add(number);
    }
    Numerics numerics = new Numerics(digits, algebra.precision() + 2, complex);
    BigComplex value;
    try {
      value = numerics.value(call.name(), arguments);
    } catch (ArithmeticException overflow) {
      throw outOfRange(call);
    }
    if (value == null || !complex && !value.isReal()) {
      return null;
    }
    Quotient real = fraction(value.re, digits, call);
    return value.isReal()
        ? real
        : algebra.add(real, FormulaPieces.timesI(fraction(value.im, digits, call), algebra));
  }

  private static @Nullable BigComplex number(Quotient x, Kernel call, int digits, boolean complex) {
    for (Kernel kernel : x.kernels()) {
      boolean baseE =
          call.isCallOf("expt") && x == call.argument(0) && FormulaPieces.isName(kernel, "e");
      if (!baseE && !(complex && FormulaPieces.isName(kernel, "i"))) {
        return null;
      }
    }
    // Enough digits that an argument near 1, or a large angle, loses nothing.
    int length = Math.max(length(x.numerator()), length(x.denominator()));
    return new Constants(2 * digits + length).value(x);
  }

  private static int length(Polynomial p) {
    int bits = 0;
    for (int i = 0; i < p.size(); i++) {
      bits = Math.max(bits, p.coefficient(i).bitLength());
    }
    return bits / 3;
  }

  private static Quotient fraction(BigDecimal number, int digits, Kernel call) {
    if (number.signum() == 0) {
      return Quotient.ZERO;
    }
    if (Math.abs(BigDecimalMath.exponent(number)) > LARGEST_EXPONENT) {
      throw outOfRange(call);
    }
    // A value that is short but for the error in its argument, as exp(log 2) is, becomes short.
    BigDecimal sure = number.round(new MathContext(digits - UNSURE_DIGITS)).stripTrailingZeros();
    boolean isShort = sure.precision() <= (digits - GUARD_DIGITS) / 2;
    BigDecimal rounded = isShort ? sure : number.round(new MathContext(digits));
    return rounded.scale() <= 0
        ? Quotient.of(rounded.toBigInteger())
        : Quotient.of(Rational.of(rounded.unscaledValue(), BigInteger.TEN.pow(rounded.scale())));
  }

  private static GlmError outOfRange(Kernel call) {
    return new GlmError(OneLine.of(call.value()) + " is beyond the range of rounded numbers");
  }
}
