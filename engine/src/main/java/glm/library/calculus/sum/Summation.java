package glm.library.calculus.sum;

import glm.library.calculus.base.Kernels;
import glm.library.calculus.base.Signs;
import glm.library.calculus.base.Split;
import glm.library.calculus.base.Undecided;
import glm.library.calculus.base.Workspace;
import glm.term.Kernel;
import glm.term.Monomial;
import glm.term.Quotient;
import glm.value.ListValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Closed forms of sums. Terms that have none stay in calls of {@code sum}. */
final class Summation {
  private static final Set<String> WAVES = Set.of("sin", "cos");

  private final Workspace space;
  private final Range range;
  private final Kernel k;

  Summation(Workspace space, Range range) {
    this.space = space;
    this.range = range;
    this.k = range.index();
  }

  @Nullable Quotient of(Quotient summand) {
    Quotient f = space.lowestTerms(summand);
    range.requireNoZero(space, f.denominator());
    Split split = Split.of(f, kernel -> space.dependsOn(kernel, k), space.arithmetic());
    Map<Monomial, Quotient> groups = new LinkedHashMap<>();
    split
        .terms()
        .forEach(
            (key, c) ->
                groups.merge(
                    key.without(k),
                    space.multiply(c, split.piece(key, space.arithmetic())),
                    space::add));
    Quotient antidifference = Quotient.ZERO;
    Quotient summed = Quotient.ZERO;
    List<Quotient> left = new ArrayList<>();
    for (Quotient group : groups.values()) {
      Quotient part = antidifference(group);
      if (part == null) {
        left.add(group);
      } else {
        antidifference = space.add(antidifference, part);
        summed = space.add(summed, group);
      }
    }
    Quotient total = between(antidifference, summed);
    // The parts of a convergent series may diverge.
    boolean infinite = Kernels.holdsName(new ListValue(range.bounds()), "infinity");
    if (infinite && !left.isEmpty() && groups.size() > 1) {
      return null;
    }
    for (Quotient group : left) {
      Split rest = Split.of(group, kernel -> space.dependsOn(kernel, k), space.arithmetic());
      boolean whole = rest.terms().size() > 1 && (infinite || rest.denominator().size() > 1);
      for (Map.Entry<Monomial, Quotient> term :
          whole ? Map.of(Monomial.ONE, Quotient.ONE).entrySet() : rest.terms().entrySet()) {
        Quotient piece = whole ? group : rest.piece(term.getKey(), space.arithmetic());
        Quotient value = piece.equals(f) ? ofLogarithm(f) : range.call(space, "sum", piece);
        if (value == null) {
          return null;
        }
        total = space.add(total, space.multiply(term.getValue(), value));
      }
    }
    return total;
  }

  private Quotient between(Quotient antidifference, Quotient f) {
    Quotient low = range.low();
    if (low == null) {
      Quotient start =
          space.isRational(antidifference, k) ? space.at(antidifference, k, Quotient.ZERO) : null;
      return start == null ? antidifference : space.subtract(antidifference, start);
    }
    // Shifting gives the tidier form for waves, but could take a factorial out of its range.
    Quotient earlier = space.subtract(antidifference, f);
    for (Kernel kernel : f.kernels()) {
      earlier = Kernels.isOneOf(kernel, WAVES) ? range.shifted(space, antidifference, -1) : earlier;
    }
    Quotient before = range.at(space, earlier, low);
    Quotient last = range.at(space, antidifference, range.high());
    if (Kernels.infinitySign(before) != 0 || Kernels.infinitySign(last) != 0) {
      space.algebra().warn("the sum diverges");
      throw new Undecided("the sum diverges");
    }
    return space.subtract(last, before);
  }

  private @Nullable Quotient antidifference(Quotient f) {
    for (Kernel kernel : f.numerator().kernels()) {
      if (Kernels.isOneOf(kernel, WAVES) && space.dependsOn(kernel, k)) {
        return ofWave(space.divide(f, kernel.value()), kernel);
      }
    }
    return new Gosper(space, range).antidifference(f);
  }

  /** For a polynomial times a sine or cosine of a linear form, by summation by parts. */
  private @Nullable Quotient ofWave(Quotient polynomial, Kernel wave) {
    Quotient slope = space.slope(wave.argument(0), k);
    if (slope == null || !space.isRational(polynomial, k) || polynomial.denominator().contains(k)) {
      return null;
    }
    Quotient half = space.divide(slope, 2);
    Quotient divisor = space.multiply(space.call("sin", half), 2);
    if (divisor.isZero()) {
      return null;
    }
    Quotient total = Quotient.ZERO;
    Quotient factor = polynomial;
    Quotient angle = wave.argument(0);
    for (boolean sine = wave.isCallOf("sin"); !factor.isZero(); sine = !sine) {
      angle = space.add(angle, half);
      factor = space.divide(factor, sine ? divisor.negate() : divisor);
      Quotient next = range.shifted(space, factor, 1);
      total = space.add(total, space.multiply(next, space.call(sine ? "cos" : "sin", angle)));
      factor = space.subtract(factor, next);
    }
    return total;
  }

  /** For the logarithm of a linear form that is positive throughout. */
  private @Nullable Quotient ofLogarithm(Quotient f) {
    Kernel kernel = f.asKernel();
    Quotient low = range.low();
    Quotient slope =
        kernel != null && kernel.isCallOf("log") ? space.slope(kernel.argument(0), k) : null;
    if (kernel == null
        || low == null
        || slope == null
        || Signs.of(space, slope) <= 0
        || Signs.of(space, range.at(space, kernel.argument(0), low)) <= 0) {
      return null;
    }
    Quotient product = new Products(space, range).of(kernel.argument(0));
    return product == null ? null : space.call("log", product);
  }
}
