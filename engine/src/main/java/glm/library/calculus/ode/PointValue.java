package glm.library.calculus.ode;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.field.Undecided;
import glm.domain.function.FunctionTable;
import glm.domain.kernel.Kernels;
import glm.library.calculus.base.Assumed;
import glm.library.calculus.base.Singularities;
import glm.library.calculus.series.Limits;
import glm.library.calculus.series.UnknownSign;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Values of solutions at a point, which are limits if the point is infinite or singular. */
final class PointValue {
  private final ExactField space;
  private final Kernel x;
  private final Quotient point;

  PointValue(ExactField space, Kernel x, Quotient point) {
    this.space = space;
    this.x = x;
    this.point = point;
  }

  /** The finite value of an expression, or null. */
  @Nullable Quotient of(Quotient value) {
    Quotient plain = plain(value);
    if (plain != null) {
      return plain;
    }
    Quotient limit = limit(value);
    return limit == null || Kernels.holdsName(limit, "infinity") ? null : limit;
  }

  /** A call such as {@code bessely(0,0)} stays as it is, but it is no value. */
  private @Nullable Quotient plain(Quotient value) {
    Quotient there = Kernels.infinitySign(point) != 0 ? null : space.at(value, x, point);
    return there == null || Kernels.within(there).stream().anyMatch(PointValue::isSingular)
        ? null
        : there;
  }

  private static boolean isSingular(Kernel kernel) {
    return FunctionTable.of(kernel) != null
        && kernel.argument(kernel.arguments().size() - 1).isZero()
        && Singularities.isSingularAt(kernel, Quotient.ZERO);
  }

  private @Nullable Quotient limit(Quotient value) {
    try {
      return Limits.oneSided(space, value, x, point, 1);
    } catch (UnknownSign unknown) {
      Quotient likely = space.multiply(unknown.constant(), space.apparentSign(unknown.constant()));
      return Assumed.attempt(
          space,
          () -> {
            Assumed.positive(space, likely);
            return space.sign(unknown.constant()) == 0 ? null : limit(value);
          });
    } catch (Undecided undecided) {
      return null;
    }
  }

  private boolean isUnbounded(Quotient value) {
    Quotient limit = plain(value) == null ? limit(space.divide(Quotient.ONE, value)) : null;
    return limit != null && limit.isZero();
  }

  /**
   * The constants that must vanish for a value to be finite, since no two of their terms can
   * cancel.
   */
  List<Kernel> unboundedIn(Quotient value, List<Kernel> constants) {
    Map<Kernel, Quotient> growing = new LinkedHashMap<>();
    Quotient rest = value;
    for (Kernel constant : plain(value) == null ? constants : List.<Kernel>of()) {
      Quotient mode = space.slope(value, constant);
      if (mode != null && isUnbounded(mode)) {
        for (Quotient other : growing.values()) {
          if (!isUnbounded(space.divide(mode, other)) && !isUnbounded(space.divide(other, mode))) {
            return List.of();
          }
        }
        growing.put(constant, mode);
        rest = space.replace(rest, constant, Quotient.ZERO);
      }
    }
    return of(rest) == null ? List.of() : List.copyOf(growing.keySet());
  }
}
