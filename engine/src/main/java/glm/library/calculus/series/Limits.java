package glm.library.calculus.series;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.field.Undecided;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Interval;
import java.util.Map;
import java.util.Set;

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
      SeriesFunctions functions = SeriesFunctions.asymptotic(space, large, Set.of());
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
    boolean realAbove = isReal(value, variable, point, 1);
    if (realAbove != isReal(value, variable, point, -1)) {
      return oneSided(space, value, variable, point, realAbove ? 1 : -1);
    }
    Quotient above = oneSided(space, value, variable, point, 1);
    if (!space.isZero(space.subtract(above, oneSided(space, value, variable, point, -1)))) {
      throw new Undecided("the limits from the two sides differ");
    }
    return above;
  }

  private static boolean isReal(Quotient value, Kernel variable, Quotient point, int side) {
    double place = Interval.of(point, Map.of()).inner();
    for (double distance = 1e-3; distance > 1e-13; distance /= 100) {
      if (Interval.of(value, Map.of(variable, Interval.at(place + side * distance))).isReal()) {
        return true;
      }
    }
    return false;
  }
}
