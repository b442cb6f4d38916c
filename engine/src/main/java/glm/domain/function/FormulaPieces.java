package glm.domain.function;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.output.print.OneLine;
import glm.rewrite.simplify.Algebra;
import org.jspecify.annotations.Nullable;

/** Small pieces of formulas, and tests of an argument's shape. */
public final class FormulaPieces {
  private FormulaPieces() {}

  public static Quotient fraction(long top, long bottom) {
    return Quotient.of(Rational.of(top, bottom));
  }

  public static Quotient sqrt(Quotient x, Algebra algebra) {
    return algebra.power(x, fraction(1, 2));
  }

  public static Quotient exp(Quotient x, Algebra algebra) {
    return algebra.power(algebra.kernels().name("e").value(), x);
  }

  public static Quotient square(Quotient x, Algebra algebra) {
    return algebra.multiply(x, x);
  }

  public static Quotient sumOfSquares(Quotient x, Quotient y, Algebra algebra) {
    return algebra.add(square(x, algebra), square(y, algebra));
  }

  public static Quotient oneMinusSquare(Quotient x, Algebra algebra) {
    return algebra.subtract(Quotient.ONE, square(x, algebra));
  }

  public static Quotient reciprocal(Quotient x, Algebra algebra) {
    return algebra.divide(Quotient.ONE, x);
  }

  public static Quotient timesI(Quotient x, Algebra algebra) {
    return algebra.multiply(algebra.name("i"), x);
  }

  public static Quotient timesPi(Quotient x, Algebra algebra) {
    return algebra.multiply(algebra.name("pi"), x);
  }

  public static Quotient negatedIf(boolean negate, Quotient x) {
    return negate ? x.negate() : x;
  }

  /** Whether the leading term has a minus sign, which odd and even functions remove. */
  public static boolean leadsWithMinus(Quotient x, Algebra algebra) {
    return algebra.arithmetic().order().isNegative(x.numerator());
  }

  /** The {@code u} of a single term {@code i*u} over a number, or null. */
  public static @Nullable Quotient overI(Quotient x, Algebra algebra) {
    Polynomial top = x.numerator();
    if (top.size() != 1 || !x.denominator().isConstant()) {
      return null;
    }
    Kernel i = algebra.kernels().name("i");
    return top.degree(i) == 1
        ? Quotient.cancelled(top.over(Monomial.of(i, 1)), x.denominator())
        : null;
  }

  public static boolean isName(Kernel kernel, String name) {
    return kernel.isName() && kernel.name().equals(name);
  }

  /** Whether {@code i} occurs at any depth. */
  public static boolean holdsI(Quotient x) {
    for (Kernel kernel : x.kernels()) {
      if (isName(kernel, "i")) {
        return true;
      }
      for (Value argument : kernel.arguments()) {
        if (argument instanceof Quotient inner && holdsI(inner)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether the only names, at any depth, are those of {@link NamedConstant}s. */
  public static boolean isConstant(Quotient x) {
    for (Kernel kernel : x.kernels()) {
      if (kernel.isName() && NamedConstant.of(kernel) == null) {
        return false;
      }
      for (Value argument : kernel.arguments()) {
        if (!(argument instanceof Quotient inner && isConstant(inner))) {
          return false;
        }
      }
    }
    return true;
  }

  /** The call of an odd function at zero or with a leading minus, simplified; otherwise null. */
  static @Nullable Quotient ofOddFunction(Kernel call, Algebra algebra) {
    Quotient x = call.argument(0);
    if (x.isZero()) {
      return x;
    }
    return leadsWithMinus(x, algebra) ? algebra.call(call.name(), x.negate()).negate() : null;
  }

  static GlmError undefined(Kernel call) {
    return new GlmError(OneLine.of(call.value()) + " is undefined");
  }
}
