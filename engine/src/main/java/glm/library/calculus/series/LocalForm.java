package glm.library.calculus.series;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.field.Undecided;
import glm.domain.function.FunctionTable;
import glm.domain.function.MathFunction;
import glm.domain.function.Piecewise;
import glm.domain.numeric.Evaluator;
import glm.library.calculus.base.ComplexSplit;
import glm.library.calculus.base.Singularities;
import org.jspecify.annotations.Nullable;

/** Writes a function that has jumps, corners or poles with ones that are smooth near one point. */
final class LocalForm {
  private static final Quotient HALF = Quotient.of(Rational.of(1, 2));
  private static final int MOST_SHIFT = 200;

  private final ExactField space;
  private final Approach approach;

  LocalForm(ExactField space, Approach approach) {
    this.space = space;
    this.approach = approach;
  }

  /** An expression that equals a call close to the point, or null if the call needs no change. */
  @Nullable Quotient of(Kernel call) {
    MathFunction row = FunctionTable.of(call);
    if (row == null) {
      return space.algebra().byFloors(call);
    }
    Quotient u = call.argument(0);
    if (row instanceof Piecewise piecewise) {
      return ofPiecewise(piecewise, call);
    }
    return switch (call.name()) {
      case "ln" -> space.call("log", u);
      case "log10" -> space.divide(space.call("log", u), space.call("log", Quotient.of(10)));
      case "logb" -> space.divide(space.call("log", u), space.call("log", call.argument(1)));
      case "asec" -> space.call("acos", space.invert(u));
      case "acsc" -> space.call("asin", space.invert(u));
      case "acoth" -> space.call("atanh", space.invert(u));
      case "asech" -> space.call("acosh", space.invert(u));
      case "acsch" -> space.call("asinh", space.invert(u));
      case "hypot" -> modulus(new ComplexSplit(u, call.argument(1)));
      case "atan2" -> angle(new ComplexSplit(call.argument(1), u));
      case "gamma", "psi" -> awayFromPole(call.name(), u);
      case "dilog" -> Quotient.ZERO.equals(approach.finiteLimit(u)) ? reflectedDilog(u) : null;
      case "factorial" -> awayFromPole("gamma", space.add(u, Quotient.ONE));
      default -> null;
    };
  }

  private @Nullable Quotient ofPiecewise(Piecewise function, Kernel call) {
    Quotient u = call.argument(0);
    ComplexSplit parts = ComplexSplit.of(space, u);
    boolean real = parts.im().isZero();
    return switch (function) {
      case ABS -> real ? null : modulus(parts);
      case NORM -> real ? space.call("abs", u) : modulus(parts);
      case SIGN -> real ? null : space.divide(u, modulus(parts));
      case ARG -> angle(parts);
      case REPART -> parts.re();
      case IMPART -> parts.im();
      case CONJ -> space.subtract(space.multiply(parts.re(), 2), u);
      case MAX, MIN -> extreme(call, function == Piecewise.MAX ? 1 : -1);
      default ->
          Singularities.rounds(call) ? stairs(call) : space.call(call.name(), Quotient.of(side(u)));
    };
  }

  private Quotient modulus(ComplexSplit parts) {
    return space.algebra().power(parts.squaredModulus(space), HALF);
  }

  /** The sign of a value, on which the result turns. */
  private int side(Quotient value) {
    if (value.isZero()) {
      return 0;
    }
    int sign = approach.eventualSign(value);
    if (sign == 0) {
      throw new Undecided("it is not known on which side of a jump it lies");
    }
    Quotient limit = approach.finiteLimit(value);
    if (limit == null || space.isZero(limit)) {
      approach.noteJump();
    }
    return sign;
  }

  private Quotient angle(ComplexSplit parts) {
    Quotient pi = space.name("pi");
    if (parts.re().isZero()) {
      return space.divide(space.multiply(pi, side(parts.im())), 2);
    }
    Quotient slope = space.call("atan", space.divide(parts.im(), parts.re()));
    return side(parts.re()) > 0 ? slope : space.add(slope, side(parts.im()) < 0 ? pi.negate() : pi);
  }

  private Quotient extreme(Kernel call, int direction) {
    Quotient best = call.argument(0);
    for (int k = 1; k < call.arguments().size(); k++) {
      best = side(space.subtract(call.argument(k), best)) == direction ? call.argument(k) : best;
    }
    return best;
  }

  /** The steps lie at multiples of a half, so a quarter beyond one is as good as just beyond it. */
  private Quotient stairs(Kernel call) {
    Quotient u = call.argument(0);
    Quotient limit = approach.finiteLimit(u);
    if (limit == null) {
      throw new Undecided(call.name() + " has jumps without end");
    }
    if (!limit.isNumber()) {
      return stairsAtConstant(call, limit);
    }
    Quotient quarter = space.divide(HALF, 2);
    boolean jumps =
        space.multiply(limit, 2).isInteger()
            && !space
                .call(call.name(), space.add(limit, quarter))
                .equals(space.call(call.name(), space.subtract(limit, quarter)));
    return space.call(
        call.name(),
        jumps ? space.add(limit, space.multiply(quarter, side(space.subtract(u, limit)))) : limit);
  }

  private Quotient stairsAtConstant(Kernel call, Quotient limit) {
    Quotient wave = space.call("sin", space.multiply(space.multiply(limit, 2), space.name("pi")));
    if (!Evaluator.isConstant(limit) || !Evaluator.CONSTANTS.isNonZero(wave)) {
      throw new Undecided(call.name() + " may jump there");
    }
    return space.call(call.name(), limit);
  }

  /** The recurrence moves the argument of gamma or psi from a pole to 1. */
  private @Nullable Quotient awayFromPole(String function, Quotient u) {
    Quotient limit = approach.finiteLimit(u);
    if (limit == null || !limit.isInt() || limit.signum() > 0 || limit.intValue() < -MOST_SHIFT) {
      return null;
    }
    int shift = 1 - limit.intValue();
    Quotient result = space.call(function, space.add(u, Quotient.of(shift)));
    for (int k = 0; k < shift; k++) {
      Quotient factor = space.add(u, Quotient.of(k));
      result =
          function.equals("gamma")
              ? space.divide(result, factor)
              : space.subtract(result, space.invert(factor));
    }
    return result;
  }

  private Quotient reflectedDilog(Quotient u) {
    Quotient other = space.subtract(Quotient.ONE, u);
    Quotient logarithms = space.multiply(space.call("log", u), space.call("log", other));
    return space.subtract(
        space.divide(space.power(space.name("pi"), 2), 6),
        space.add(logarithms, space.call("dilog", other)));
  }
}
