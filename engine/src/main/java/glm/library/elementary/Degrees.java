package glm.library.elementary;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.switches.Switch;
import glm.rewrite.simplify.Algebra;
import org.jspecify.annotations.Nullable;

/** The circular functions and their inverses in degrees, by way of those in radians. */
final class Degrees extends ScalarFunctions {
  @Override
  int arity(String name) {
    return name.equals("atan2d") ? 2 : 1;
  }

  private static String inRadians(Kernel call) {
    return call.name().substring(0, call.name().length() - 1);
  }

  private static Quotient degree(Algebra algebra) {
    return FormulaPieces.timesPi(FormulaPieces.fraction(1, 180), algebra);
  }

  @Override
  @Nullable Quotient exact(Kernel call, Algebra algebra) {
    String name = inRadians(call);
    Trig function = Trig.named(name);
    Quotient x = call.argument(0);
    if (function == null) {
      Quotient angle = algebra.call(name, call.arguments().toArray(new Value[0]));
      Quotient degrees = algebra.divide(angle, degree(algebra));
      return degrees.isNumber() ? degrees : null;
    }
    if (FormulaPieces.leadsWithMinus(x, algebra)) {
      return FormulaPieces.negatedIf(function.isOdd(), algebra.call(call.name(), x.negate()));
    }
    boolean known =
        algebra.isOn(Switch.ROUNDED)
            ? x.isNumber()
            : algebra.divide(x, Quotient.of(15)).isInteger();
    return known
        ? function.of(FormulaPieces.timesPi(algebra.divide(x, Quotient.of(180)), algebra), algebra)
        : null;
  }

  @Override
  @Nullable Quotient slope(Kernel call, int index, Algebra algebra) {
    String name = inRadians(call);
    Quotient x = call.argument(0);
    if (Trig.named(name) == null) {
      Kernel radians = algebra.kernels().call(algebra.kernels().name(name), call.arguments());
      Quotient slope = new InverseFunctions().slope(radians, index, algebra);
      return slope == null ? null : algebra.divide(slope, degree(algebra));
    }
    Quotient self = call.value();
    Quotient slope =
        switch (name) {
          case "sin" -> algebra.call("cosd", x);
          case "cos" -> algebra.call("sind", x).negate();
          case "tan" -> FormulaPieces.sumOfSquares(self, Quotient.ONE, algebra);
          case "cot" -> FormulaPieces.sumOfSquares(self, Quotient.ONE, algebra).negate();
          case "sec" -> algebra.multiply(self, algebra.call("tand", x));
          default -> algebra.multiply(self, algebra.call("cotd", x)).negate();
        };
    return algebra.multiply(slope, degree(algebra));
  }
}
