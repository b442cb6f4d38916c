package glm.library.calculus.series;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.ball.Ball;
import glm.domain.field.ExactField;
import glm.domain.field.Undecided;
import glm.domain.function.FunctionTable;
import glm.domain.function.MathFunction;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Evaluator;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Limits, by series where there is one and otherwise by {@link Asymptotics}. */
public final class Limits {
  private Limits() {}

  /**
   * The limit from one side, which may be {@code infinity} or its negative.
   *
   * @param side 1 from above and -1 from below; it is ignored at an infinite point
   * @throws Undecided if there is none, or none is found
   */
  public static Quotient oneSided(
      ExactField space, Quotient value, Kernel variable, Quotient point, int side) {
    if (!space.dependsOn(value, variable)) {
      return value;
    }
    int infinite = Kernels.infinitySign(point);
    if (infinite == 0 && Kernels.holdsName(point, "infinity")
        || Kernels.holdsName(value, "infinity")) {
      throw new Undecided("infinity is not a number");
    }
    if (Kernels.dependsImplicitly(space.algebra(), value, variable)) {
      throw new Undecided("a name in it depends on the variable");
    }
    Kernel large = space.dummy();
    Asymptotics asymptotics = new Asymptotics(space, large);
    if (infinite != 0) {
      return asymptotics.limit(
          space.replace(value, variable, space.multiply(large.value(), infinite)));
    }
    try {
      SeriesFunctions functions = SeriesFunctions.asymptotic(space, large, lead -> false);
      SeriesExpansion expansion = new SeriesExpansion(space, functions, variable, point, side);
      return asymptotics.limit(expansion.upTo(value, Rational.ZERO).trimmed());
    } catch (Undecided noSeries) {
      Quotient near = space.add(point, space.divide(Quotient.of(side), large.value()));
      return asymptotics.limit(space.replace(value, variable, near));
    }
  }

  /** The limit from both sides, or from the only side on which the function is real. */
  static Quotient twoSided(ExactField space, Quotient value, Kernel variable, Quotient point) {
    if (Kernels.infinitySign(point) != 0) {
      return oneSided(space, value, variable, point, 1);
    }
    boolean complexBelow = isComplex(space, value, variable, point, -1);
    if (complexBelow != isComplex(space, value, variable, point, 1)) {
      return oneSided(space, value, variable, point, complexBelow ? 1 : -1);
    }
    Quotient above = oneSided(space, value, variable, point, 1);
    if (!space.isZero(space.subtract(above, oneSided(space, value, variable, point, -1)))) {
      throw new Undecided("the limits from the two sides differ");
    }
    return above;
  }

  /** Whether a function is not real at the nearest place on one side where it has a value. */
  private static boolean isComplex(
      ExactField space, Quotient value, Kernel variable, Quotient point, int side) {
    if (!Evaluator.isConstant(point)
        || Kernels.within(value).stream().noneMatch(Limits::mayBeComplex)) {
      return false;
    }
    for (long scale = 1_000_000_000_000L; scale > 1; scale /= 1000) {
      Quotient place = space.add(point, Quotient.of(Rational.of(side, scale)));
      Evaluator there = Evaluator.CONSTANTS.with(variable, place);
      // The kernels are soon known to be real, where the whole may cancel to many digits.
      if (Arrays.stream(value.kernels())
          .allMatch(kernel -> isReal(there.value(kernel.value(), 10)))) {
        return false;
      }
      Ball ball = there.value(value, 10);
      if (ball != null) {
        return ball.im().signum() != 0;
      }
    }
    return false;
  }

  private static boolean isReal(@Nullable Ball ball) {
    return ball != null && ball.isReal();
  }

  private static boolean mayBeComplex(Kernel kernel) {
    MathFunction row = FunctionTable.of(kernel);
    return row != null && !row.isRealOnReals(kernel);
  }
}
