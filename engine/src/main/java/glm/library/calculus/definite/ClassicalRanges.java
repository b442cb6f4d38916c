package glm.library.calculus.definite;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.field.Identities;
import glm.domain.field.Undecided;
import glm.domain.function.FunctionTable;
import glm.domain.function.Trig;
import glm.domain.kernel.Kernels;
import glm.library.calculus.base.Assumed;
import glm.library.calculus.base.ComplexSplit;
import glm.library.calculus.base.ComplexWaves;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Brings an integral with no antiderivative to one of the ranges of the classical formulas. */
final class ClassicalRanges {
  private static final Quotient HALF = Quotient.of(Rational.of(1, 2));

  private final ExactField space;
  private final Kernel x;
  private final Quotient pi;

  ClassicalRanges(ExactField space, Kernel x) {
    this.space = space;
    this.x = x;
    this.pi = space.name("pi");
  }

  @Nullable Quotient between(Quotient f, Quotient from, Quotient to) {
    int start = Kernels.infinitySign(from);
    int end = Kernels.infinitySign(to);
    if (start > end) {
      Quotient reversed = between(f, to, from);
      return reversed == null ? null : reversed.negate();
    }
    if (start == 0 && Kernels.holdsName(from, "infinity")
        || end == 0 && Kernels.holdsName(to, "infinity")
        || ComplexSplit.isComplex(space, from)
        || ComplexSplit.isComplex(space, to)) {
      return null;
    }
    Quotient value;
    if (start == end) {
      value = start == 0 ? finite(f, from, to) : null;
    } else if (start < 0 && end > 0) {
      value = wholeLine(f);
    } else {
      value = halfLine(moved(f, start == 0 ? from : to, Quotient.of(start == 0 ? 1 : -1)));
    }
    return value == null || ComplexSplit.isComplex(space, f) ? value : real(value);
  }

  /** The imaginary parts of a real integral cancel, though perhaps not in plain sight. */
  private Quotient real(Quotient value) {
    try {
      ComplexSplit parts = ComplexSplit.of(space, value);
      return space.isZero(parts.im()) ? Identities.pythagoras(space, parts.re()) : value;
    } catch (Undecided partsUnknown) {
      return value;
    }
  }

  private Quotient moved(Quotient f, Quotient start, Quotient scale) {
    return space.replace(f, x, space.add(start, space.multiply(scale, x.value())));
  }

  private Quotient mirrored(Quotient f, Quotient about) {
    return moved(f, about, Quotient.of(-1));
  }

  @SafeVarargs
  private @Nullable Quotient first(Supplier<@Nullable Quotient>... methods) {
    for (Supplier<@Nullable Quotient> method : methods) {
      Quotient value = Assumed.attempt(space, method);
      if (value != null) {
        return value;
      }
    }
    return null;
  }

  private @Nullable Quotient times(@Nullable Quotient value, Quotient factor) {
    return value == null ? null : space.multiply(value, factor);
  }

  private @Nullable Quotient both(@Nullable Quotient one, Supplier<@Nullable Quotient> other) {
    Quotient second = one == null ? null : other.get();
    return one == null || second == null ? null : space.add(one, second);
  }

  private @Nullable Quotient halfLine(Quotient f) {
    return first(
        () -> mellin(f),
        () -> mirrored(f, Quotient.ZERO).equals(f) ? times(wholeLineAtOnce(f), HALF) : null,
        () ->
            mellin(
                space.divide(
                    space.replace(f, x, space.invert(x.value())), space.power(x.value(), 2))));
  }

  private @Nullable Quotient mellin(Quotient f) {
    return new MellinIntegral(space, x).of(forPositive(f));
  }

  /** Takes the moduli and signs of multiples of x as they are for positive x. */
  private Quotient forPositive(Quotient f) {
    return space.rewrite(
        f,
        kernel -> {
          if (!kernel.isCallOf("abs") && !kernel.isCallOf("sign") || !space.dependsOn(kernel, x)) {
            return null;
          }
          Quotient slope = space.divide(kernel.argument(0), x.value());
          return space.dependsOn(slope, x)
              ? null
              : space.multiply(
                  space.call(kernel.name(), slope),
                  kernel.isCallOf("abs") ? x.value() : Quotient.ONE);
        });
  }

  private @Nullable Quotient wholeLine(Quotient f) {
    return first(
        () ->
            space.isRational(f, x) && mirrored(f, Quotient.ZERO).equals(f)
                ? times(mellin(f), Quotient.of(2))
                : null,
        () -> wholeLineAtOnce(f),
        () -> both(mellin(f), () -> mellin(mirrored(f, Quotient.ZERO))));
  }

  private @Nullable Quotient wholeLineAtOnce(Quotient f) {
    return first(() -> new ContourIntegral(space, x).overRealLine(f), () -> byExponential(f));
  }

  /** With {@code exp(x)} as the variable, waves become powers. */
  private @Nullable Quotient byExponential(Quotient f) {
    Kernel t = space.dummy();
    Quotient total = Quotient.ZERO;
    for (Map.Entry<Quotient, Quotient> term : ComplexWaves.of(space, f, x).entrySet()) {
      Quotient part =
          space.multiply(
              Identities.exponentials(space, term.getValue(), x), space.exp(term.getKey()));
      total = space.add(total, inPowersOf(part, t));
    }
    return new MellinIntegral(space, t).of(space.divide(total, t.value()));
  }

  /** Puts {@code log(t)} for x. */
  private Quotient inPowersOf(Quotient f, Kernel t) {
    Quotient powers =
        space.rewrite(
            f,
            kernel -> {
              Quotient rate =
                  kernel.isCallOf("expt") && !space.dependsOn(kernel.argument(0), x)
                      ? space.slope(Identities.logarithm(space, kernel), x)
                      : null;
              return rate == null
                  ? null
                  : space.multiply(
                      space.replace(kernel.value(), x, Quotient.ZERO),
                      space.algebra().power(t.value(), rate));
            });
    return space.replace(powers, x, space.call("log", t.value()));
  }

  private @Nullable Quotient finite(Quotient f, Quotient from, Quotient to) {
    Quotient length = space.subtract(to, from);
    Quotient quarters = space.divide(space.multiply(length, 2), pi);
    if (quarters.isInt()
        && space.divide(space.multiply(from, 2), pi).isInt()
        && quarters.signum() > 0
        && quarters.intValue() <= 4) {
      Quotient value = overQuarterTurns(moved(f, from, Quotient.ONE), quarters.intValue());
      if (value != null) {
        return value;
      }
    }
    Quotient unit = forPositive(moved(f, from, length));
    return times(
        first(
            () -> new BetaIntegral(space, x).of(unit),
            () -> byLogarithm(unit),
            () -> new BetaIntegral(space, x).of(mirrored(unit, Quotient.ONE))),
        length);
  }

  /** From 0 to 1, with {@code -log(x)} as the variable. */
  private @Nullable Quotient byLogarithm(Quotient f) {
    Kernel t = space.dummy();
    Quotient changed =
        space.rewrite(
            f,
            kernel -> {
              if (kernel.isCallOf("expt") && kernel.argument(0).asKernel() == x) {
                return space.exp(space.multiply(kernel.argument(1), t.value()).negate());
              }
              if (kernel.isCallOf("log") && space.multiply(kernel.argument(0), x.value()).isOne()) {
                return t.value();
              }
              return kernel.isCallOf("log") && kernel.argument(0).asKernel() == x
                  ? t.value().negate()
                  : null;
            });
    Quotient decay = space.exp(t.value().negate());
    return new MellinIntegral(space, t).of(space.multiply(space.replace(changed, x, decay), decay));
  }

  private @Nullable Quotient overQuarterTurns(Quotient f, int quarters) {
    ContourIntegral contour = new ContourIntegral(space, x);
    return first(
        () -> quarters == 4 ? contour.overCircle(f) : null,
        () ->
            quarters == 2 && mirrored(f, Quotient.ZERO).equals(f)
                ? times(contour.overCircle(f), HALF)
                : null,
        () -> quarters == 2 ? times(contour.overCircle(moved(f, Quotient.ZERO, HALF)), HALF) : null,
        () -> {
          Quotient total = Quotient.ZERO;
          for (int k = 0; k < quarters; k++) {
            Quotient corner = space.multiply(pi, (k + 1) / 2);
            Quotient piece = moved(f, corner, Quotient.of(k % 2 == 0 ? 1 : -1));
            total = both(total, () -> bySine(piece));
          }
          return total;
        });
  }

  /** From 0 to a right angle, with the sine as the variable. */
  private @Nullable Quotient bySine(Quotient f) {
    Kernel t = space.dummy();
    Quotient cosine =
        space.algebra().power(space.subtract(Quotient.ONE, space.power(t.value(), 2)), HALF);
    Quotient changed =
        space.rewrite(
            f,
            kernel ->
                FunctionTable.of(kernel) instanceof Trig trig
                        && !trig.isHyperbolic()
                        && kernel.argument(0).asKernel() == x
                    ? trig.from(t.value(), cosine, space.algebra())
                    : null);
    return space.dependsOn(changed, x)
        ? null
        : new BetaIntegral(space, t).of(space.divide(changed, cosine));
  }
}
