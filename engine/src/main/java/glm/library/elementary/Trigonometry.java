package glm.library.elementary;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.rewrite.simplify.Algebra;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The circular and hyperbolic functions: their symmetry and derivatives. */
final class Trigonometry extends ScalarFunctions {
  @Override
  @Nullable Quotient exact(Kernel call, Algebra algebra) {
    Trig function = Objects.requireNonNull(Trig.named(call.name()));
    Quotient angle = call.argument(0);
    if (angle.isZero()) {
      if (function.sinePower() < 0) {
        throw undefined(call);
      }
      return function.isOdd() ? Quotient.ZERO : Quotient.ONE;
    }
    if (algebra.arithmetic().order().isNegative(angle.numerator())) {
      Quotient mirrored = function.of(angle.negate(), algebra);
      return function.isOdd() ? mirrored.negate() : mirrored;
    }
    return mayBeSpecial(angle) ? new SpecialAngles(call, function, algebra).value() : null;
  }

  /** A cheap test that spares the common angle, such as {@code 3*t}, all further work. */
  private static boolean mayBeSpecial(Quotient angle) {
    for (Kernel kernel : angle.numerator().kernels()) {
      String name = kernel.name();
      if (kernel.isName() ? name.equals("pi") || name.equals("i") : name.startsWith("a")) {
        return true;
      }
    }
    return false;
  }

  @Override
  Quotient slope(Kernel call, int index, Algebra algebra) {
    Quotient x = call.argument(0);
    Quotient self = call.value();
    return switch (call.name()) {
      case "sin" -> algebra.call("cos", x);
      case "cos" -> algebra.call("sin", x).negate();
      case "tan" -> FormulaPieces.sumOfSquares(self, Quotient.ONE, algebra);
      case "cot" -> FormulaPieces.sumOfSquares(self, Quotient.ONE, algebra).negate();
      case "sec" -> algebra.multiply(self, algebra.call("tan", x));
      case "csc" -> algebra.multiply(self, algebra.call("cot", x)).negate();
      case "sinh" -> algebra.call("cosh", x);
      case "cosh" -> algebra.call("sinh", x);
      case "sech" -> algebra.multiply(self, algebra.call("tanh", x)).negate();
      case "csch" -> algebra.multiply(self, algebra.call("coth", x)).negate();
      default -> FormulaPieces.oneMinusSquare(self, algebra);
    };
  }

  @Override
  public int parity(String function) {
    return function.startsWith("cos") || function.startsWith("sec") ? 1 : -1;
  }
}
