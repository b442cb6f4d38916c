package glm.library.calculus.base;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.field.Undecided;
import glm.domain.function.Cut;
import glm.domain.function.FunctionTable;
import glm.domain.function.MathFunction;
import glm.domain.function.Traits;
import glm.domain.function.Trig;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Evaluator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where the functions of the {@link FunctionTable} are not analytic. */
public final class Singularities {
  private Singularities() {}

  /** Whether a call is a logarithm, or a power that has no real value for a negative base. */
  public static boolean isCutBelowZero(Kernel call) {
    return call.isCallOf("log") || call.isCallOf("expt") && Kernels.rootIndex(call) % 2 == 0;
  }

  /** Whether a function has jumps or corners on the real axis. */
  public static boolean hasBreaks(Kernel call) {
    MathFunction row = FunctionTable.of(call);
    return row != null && row.traits().breaks() != Traits.Breaks.NONE;
  }

  /** Whether a function may be infinite, or branch, where an argument has some value. */
  public static boolean isSingularAt(Kernel call, Quotient argument) {
    MathFunction row = FunctionTable.of(call);
    if (row == null || !argument.isInteger()) {
      return false;
    }
    double place = argument.isInt() ? argument.intValue() : argument.signum() * Double.MAX_VALUE;
    boolean pole =
        switch (row.traits().poles()) {
          case NONE, PLUS_MINUS_I, PERIODIC -> false;
          case ZERO -> place == 0;
          case ONE -> place == 1;
          case PLUS_MINUS_ONE -> Math.abs(place) == 1;
          case NEGATIVE_INTEGERS -> place < 0;
          case ZERO_AND_NEGATIVE_INTEGERS -> place <= 0;
        };
    return pole
        || row.cuts(call).stream()
            .anyMatch(
                cut ->
                    cut.kind() != Cut.Kind.IMAGINARY_AXIS
                        && (cut.from() == place || cut.to() == place));
  }

  /** Whether a number lies on a branch cut of a function; null stands for infinity. */
  public static boolean isOnCut(ExactField space, Kernel call, @Nullable Quotient argument) {
    MathFunction row = FunctionTable.of(call);
    for (Cut cut : row == null ? List.<Cut>of() : row.cuts(call)) {
      if (argument == null
          ? Double.isInfinite(cut.from()) || Double.isInfinite(cut.to())
          : liesOn(space, cut, argument)) {
        return true;
      }
    }
    return false;
  }

  private static boolean liesOn(ExactField space, Cut cut, Quotient point) {
    ComplexSplit parts = ComplexSplit.of(space, point);
    boolean upright = cut.kind() == Cut.Kind.IMAGINARY_AXIS;
    double along = Evaluator.CONSTANTS.realValue(upright ? parts.im() : parts.re());
    return along >= cut.from()
        && along <= cut.to()
        && space.isZero(upright ? parts.re() : parts.im());
  }

  /**
   * Expressions whose real zeros are all the places where a call is not smooth, if its arguments
   * are real and smooth.
   *
   * @throws Undecided if they cannot be listed
   */
  public static List<Quotient> criticalValues(ExactField space, Kernel call) {
    MathFunction row = FunctionTable.of(call);
    if (row == null) {
      if (space.algebra().byFloors(call) != null) {
        throw unknown(call);
      }
      return List.of();
    }
    if (call.isCallOf("expt")) {
      return List.of(call.argument(0));
    }
    Quotient u = call.argument(call.arguments().size() - 1);
    if (row instanceof Trig trig) {
      Trig divisor =
          trig.sinePower() < 0 ? trig.sine() : trig.cosinePower() < 0 ? trig.cosine() : null;
      return divisor == null ? List.of() : List.of(divisor.of(u, space.algebra()));
    }
    Traits.Breaks breaks = row.traits().breaks();
    if (breaks == Traits.Breaks.CORNER_AT_ZERO || breaks == Traits.Breaks.JUMP_AT_ZERO) {
      return List.of(u);
    }
    if (breaks != Traits.Breaks.NONE
        || isSingularAt(call, Quotient.of(-2))
        || call.isCallOf("logb")) {
      throw unknown(call);
    }
    return IntStream.of(0, 1, -1)
        .mapToObj(Quotient::of)
        .filter(place -> isSingularAt(call, place))
        .map(place -> space.subtract(u, place))
        .toList();
  }

  private static Undecided unknown(Kernel call) {
    return new Undecided("the singularities of " + call.name() + " are not known");
  }

  /** Whether a function rounds its argument, and so jumps at regular steps. */
  public static boolean rounds(Kernel call) {
    MathFunction row = FunctionTable.of(call);
    Traits.Breaks breaks = row == null ? Traits.Breaks.NONE : row.traits().breaks();
    return breaks == Traits.Breaks.JUMPS_AT_INTEGERS
        || breaks == Traits.Breaks.JUMPS_AT_HALF_INTEGERS;
  }
}
