package glm.library.calculus.definite;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.field.Undecided;
import glm.domain.kernel.Kernels;
import glm.library.calculus.base.Assumed;
import glm.library.calculus.base.ComplexSplit;
import glm.library.calculus.base.ComplexWaves;
import glm.library.calculus.series.Limits;
import glm.library.calculus.series.Pole;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Integrals of waves over the whole axis, by residues, and over a period, by Bessel functions. */
final class ContourIntegral {
  private final ExactField space;
  private final Kernel x;
  private final Quotient i;

  ContourIntegral(ExactField space, Kernel x) {
    this.space = space;
    this.x = x;
    this.i = space.name("i");
  }

  /**
   * For rational functions times sines and cosines. A real pole of a term must cancel in the sum.
   */
  @Nullable Quotient overRealLine(Quotient f) {
    Quotient total = Quotient.ZERO;
    for (Map.Entry<Quotient, Quotient> term : ComplexWaves.of(space, f, x).entrySet()) {
      Quotient rate = space.divide(term.getKey(), x.value());
      Quotient rational = term.getValue();
      if (space.dependsOn(rate, x) || !space.isRational(rational, x)) {
        return null;
      }
      ComplexSplit parts = ComplexSplit.of(space, rate);
      int decay = rational.denominator().degree(x) - rational.numerator().degree(x);
      if (!parts.re().isZero() || decay < (rate.isZero() ? 2 : 1)) {
        return null;
      }
      int half = rate.isZero() ? 1 : space.apparentSign(parts.im());
      if (!rate.isZero()) {
        Assumed.positive(space, space.multiply(parts.im(), half));
      }
      for (Pole pole : Pole.of(space, rational, x, true)) {
        total = space.add(total, space.multiply(pole.residue(space, rate), half + side(f, pole)));
      }
    }
    return space.multiply(total, space.multiply(space.name("pi"), i));
  }

  /** 1 above the axis, -1 below it, and 0 on it. */
  private int side(Quotient f, Pole pole) {
    Quotient height = pole.place().im();
    if (!space.isZero(height)) {
      int sign = space.apparentSign(height);
      Assumed.positive(space, space.multiply(height, sign));
      return sign;
    }
    if (Kernels.holdsName(Limits.oneSided(space, f, x, pole.place().re(), 1), "infinity")) {
      throw new Undecided("there is a pole on the axis");
    }
    return 0;
  }

  /** Over a whole turn, for harmonics times the exponential of a multiple of cos(x) or sin(x). */
  @Nullable Quotient overCircle(Quotient f) {
    Quotient total = Quotient.ZERO;
    for (Map.Entry<Quotient, Quotient> term : ComplexWaves.of(space, f, x).entrySet()) {
      Quotient part = space.dependsOn(term.getValue(), x) ? null : mean(term.getKey());
      if (part == null) {
        return null;
      }
      total = space.add(total, space.multiply(term.getValue(), part));
    }
    return space.multiply(space.multiply(total, 2), space.name("pi"));
  }

  private @Nullable Quotient mean(Quotient exponent) {
    for (String wave : List.of("cos", "sin")) {
      Kernel t = space.dummy();
      Quotient line = space.replace(exponent, space.kernels().call(wave, x.value()), t.value());
      Quotient z = space.derivative(line, t);
      Quotient order =
          space.divide(
              space.subtract(line, space.multiply(z, t.value())), space.multiply(i, x.value()));
      if (order.isInt() && !space.dependsOn(z, x) && !space.dependsOn(z, t)) {
        Quotient value = modifiedBessel(Math.abs(order.intValue()), z);
        return value == null || wave.equals("cos")
            ? value
            : space.multiply(value, space.power(i, Math.floorMod(order.intValue(), 4)));
      }
    }
    return null;
  }

  private @Nullable Quotient modifiedBessel(int order, Quotient z) {
    ComplexSplit parts = ComplexSplit.of(space, z);
    if (!parts.re().isZero() && !parts.im().isZero()) {
      return null;
    }
    boolean real = parts.im().isZero();
    Quotient size = real ? z : parts.im();
    int sign = space.apparentSign(size) < 0 ? -1 : 1;
    Quotient value =
        ClassicalValues.function(
            space, real ? "besseli" : "besselj", Quotient.of(order), space.multiply(size, sign));
    return space.multiply(value, space.power(space.multiply(real ? Quotient.ONE : i, sign), order));
  }
}
