package glm.library.calculus.series;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.function.Cut;
import glm.domain.function.FunctionTable;
import glm.domain.function.MathFunction;
import glm.domain.kernel.Kernels;
import glm.library.calculus.base.ComplexSplit;
import org.jspecify.annotations.Nullable;

/**
 * The inverse circular and hyperbolic functions as logarithms, whose branch cut can be followed.
 */
final class InverseByLogarithm {
  private final ExactField space;
  private final Quotient i;

  private InverseByLogarithm(ExactField space) {
    this.space = space;
    this.i = space.name("i");
  }

  /** The principal value of a call whose argument is complex; null on an axis that has the cut. */
  static @Nullable Quotient of(ExactField space, Kernel call) {
    MathFunction row = FunctionTable.of(call);
    if (row == null || !Kernels.isUnary(call) || row.cuts(call).isEmpty()) {
      return null;
    }
    ComplexSplit parts = ComplexSplit.of(space, call.argument(0));
    boolean upright = row.cuts(call).get(0).kind() == Cut.Kind.IMAGINARY_AXIS;
    return space.isZero(upright ? parts.re() : parts.im())
        ? null
        : new InverseByLogarithm(space).of(call.name(), call.argument(0));
  }

  private @Nullable Quotient of(String function, Quotient u) {
    Quotient rightAngle = space.divide(space.name("pi"), 2);
    Quotient turned = space.multiply(i, u);
    return switch (function) {
      case "asinh" -> asinh(u);
      case "atanh" -> atanh(u);
      case "asin" -> space.divide(asinh(turned), i);
      case "atan" -> space.divide(atanh(turned), i);
      case "acos" -> space.subtract(rightAngle, space.divide(asinh(turned), i));
      case "acot" -> space.subtract(rightAngle, space.divide(atanh(turned), i));
      case "acosh" ->
          log(
              space.add(
                  u,
                  space.multiply(
                      root(space.add(u, Quotient.ONE)), root(space.subtract(u, Quotient.ONE)))));
      default -> null;
    };
  }

  private Quotient asinh(Quotient u) {
    return log(space.add(u, root(space.add(space.power(u, 2), Quotient.ONE))));
  }

  private Quotient atanh(Quotient u) {
    return space.divide(
        space.subtract(log(space.add(Quotient.ONE, u)), log(space.subtract(Quotient.ONE, u))), 2);
  }

  private Quotient log(Quotient value) {
    return space.call("log", value);
  }

  private Quotient root(Quotient value) {
    return space.algebra().power(value, Quotient.of(Rational.of(1, 2)));
  }
}
