package glm.library.elementary;

import static glm.domain.function.FormulaPieces.negatedIf;

import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.domain.function.FormulaPieces;
import glm.domain.function.FunctionTable;
import glm.domain.numeric.Evaluator;
import glm.domain.sign.DeclaredSigns;
import glm.rewrite.simplify.Algebra;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * {@code abs} and {@code sign}. As in Reduce, a square counts as not negative unless it is visibly
 * complex. Both ask for the sign of each kernel, so that a script's rules on it take effect.
 */
final class AbsAndSign extends ScalarFunctions {
  @Override
  public @Nullable Quotient value(Kernel call, Algebra algebra) {
    if (call.arguments().size() == 1
        && call.arguments().get(0) instanceof Quotient x
        && x.isNumber()) {
      return call.isCallOf("sign") ? Quotient.of(x.signum()) : x.signum() < 0 ? x.negate() : x;
    }
    return super.value(call, algebra);
  }

  @Override
  @Nullable Quotient exact(Kernel call, Algebra algebra) {
    Quotient x = call.argument(0);
    if (!call.commutes()) {
      return null;
    }
    return call.isCallOf("sign") ? sign(x, algebra) : abs(x, algebra);
  }

  @Override
  public @Nullable Quotient derivative(Kernel call, Kernel variable, Algebra algebra) {
    if (!call.commutes() || FunctionTable.of(call) == null) {
      return null;
    }
    Quotient x = call.argument(0);
    Quotient inner = algebra.derivative(x, variable);
    if (inner.isZero()) {
      return inner;
    }
    return call.isCallOf("sign") || FormulaPieces.holdsI(x)
        ? null
        : algebra.multiply(algebra.divide(call.value(), x), inner);
  }

  private static @Nullable Quotient sign(Quotient x, Algebra algebra) {
    int numeric = Evaluator.CONSTANTS.sign(x);
    if (numeric != 0) {
      return Quotient.of(numeric);
    }
    Kernel kernel = x.asKernel();
    if (kernel != null) {
      return isPositivePower(kernel, algebra) ? Quotient.ONE : null;
    }
    if (isDecimalSum(x, algebra)) {
      int common = DeclaredSigns.ofTerms(x.numerator(), true, algebra);
      return common == 0 ? null : Quotient.of(common);
    }
    Signed top = withoutKnownSigns(x.numerator(), !x.isPolynomial(), algebra);
    Signed bottom = withoutKnownSigns(x.denominator(), true, algebra);
    boolean negative = top.negative() != bottom.negative();
    if (top.rest().isOne() && !bottom.rest().isOne()) {
      Quotient below = algebra.call("sign", Quotient.of(bottom.rest()));
      return negatedIf(negative, FormulaPieces.reciprocal(below, algebra));
    }
    Quotient rest = Quotient.cancelled(top.rest(), bottom.rest());
    return rest.equals(x) ? null : negatedIf(negative, algebra.call("sign", rest));
  }

  /** Whether the denominator only holds the decimal places of a sum, which must stay together. */
  private static boolean isDecimalSum(Quotient x, Algebra algebra) {
    return algebra.numbers().isRounded()
        && x.numerator().size() > 1
        && x.denominator().isConstant();
  }

  private static boolean isPositivePower(Kernel kernel, Algebra algebra) {
    return kernel.isCallOf("expt")
        && DeclaredSigns.of(kernel.argument(0), algebra) > 0
        && algebra.call("impart", kernel.argument(1)).isZero();
  }

  /** A polynomial with the sign of {@code rest}, or the opposite. */
  private record Signed(boolean negative, Polynomial rest) {}

  /** Drops the factors of known sign. Only a proper part of the argument may be asked about. */
  private static Signed withoutKnownSigns(Polynomial p, boolean properPart, Algebra algebra) {
    if (p.size() > 1) {
      int sign =
          properPart
              ? DeclaredSigns.of(Quotient.of(p), algebra)
              : DeclaredSigns.ofTerms(p, true, algebra);
      return new Signed(sign < 0, sign == 0 ? p : Polynomial.ONE);
    }
    boolean negative = p.signum(0) < 0;
    Monomial rest = p.monomial(0);
    for (int i = rest.size() - 1; i >= 0; i--) {
      int sign = DeclaredSigns.of(rest.kernel(i).value(), algebra);
      if (sign != 0) {
        negative ^= sign < 0 && rest.exponent(i) % 2 == 1;
        rest = rest.withExponent(i, 0);
      }
    }
    if (rest.size() == 1
        && rest.exponent(0) % 2 == 1
        && DeclaredSigns.seemsReal(rest.kernel(0), algebra)) {
      rest = rest.withExponent(0, 1);
    }
    return new Signed(negative, Polynomial.term(1, rest));
  }

  private static @Nullable Quotient abs(Quotient x, Algebra algebra) {
    int sign = DeclaredSigns.of(x, algebra);
    if (sign != 0) {
      return negatedIf(sign < 0, x);
    }
    Polynomial p = x.numerator();
    boolean decimal = isDecimalSum(x, algebra);
    if (!x.isPolynomial() && !decimal) {
      return algebra.divide(
          algebra.call("abs", Quotient.of(p)), algebra.call("abs", Quotient.of(x.denominator())));
    }
    sign = DeclaredSigns.ofTerms(p, false, algebra);
    if (sign != 0) {
      return negatedIf(sign < 0, x);
    }
    if (algebra.numbers().isComplex()
        && p.kernels().length == 1
        && FormulaPieces.isName(p.kernels()[0], "i")) {
      return FormulaPieces.sqrt(algebra.multiply(x, algebra.call("conj", x)), algebra);
    }
    if (decimal) {
      return FormulaPieces.leadsWithMinus(x, algebra) ? algebra.call("abs", x.negate()) : null;
    }
    BigInteger content = p.contentWith(BigInteger.ZERO);
    Polynomial outside = Polynomial.of(content);
    Polynomial inside = p.over(content);
    Monomial common = p.commonMonomial();
    for (int i = 0; i < common.size(); i++) {
      Kernel kernel = common.kernel(i);
      Monomial factor = Monomial.of(kernel, common.exponent(i));
      int factorSign =
          p.size() == 1 ? DeclaredSigns.ofTerms(Polynomial.term(1, factor), false, algebra) : 0;
      if (factorSign != 0) {
        outside = outside.times(factor).times(factorSign);
      }
      if (factorSign != 0 || FormulaPieces.isName(kernel, "i")) {
        inside = inside.over(factor);
      }
    }
    if (algebra.arithmetic().order().isNegative(inside)) {
      inside = inside.negate();
    }
    return inside.equals(p)
        ? null
        : algebra.multiply(Quotient.of(outside), algebra.call("abs", Quotient.of(inside)));
  }

  @Override
  public int parity(String function) {
    return function.equals("abs") ? 1 : 0;
  }
}
