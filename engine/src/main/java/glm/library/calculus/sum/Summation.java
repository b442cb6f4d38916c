package glm.library.calculus.sum;

import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.value.ListValue;
import glm.domain.field.ConstantSplit;
import glm.domain.field.ExactField;
import glm.domain.field.Identities;
import glm.domain.field.Undecided;
import glm.domain.kernel.Kernels;
import glm.library.calculus.base.Assumed;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Closed forms of sums. Terms that have none stay in calls of {@code sum}. */
final class Summation {
  private static final Set<String> WAVES = Set.of("sin", "cos");

  private final ExactField space;
  private final IndexRange range;
  private final Kernel k;

  Summation(ExactField space, IndexRange range) {
    this.space = space;
    this.range = range;
    this.k = range.index();
  }

  @Nullable Quotient of(Quotient summand) {
    Quotient f = space.lowestTerms(withoutWaveProducts(summand));
    range.requireNoZero(space, f.denominator());
    ConstantSplit split =
        ConstantSplit.of(f, kernel -> space.dependsOn(kernel, k), space.arithmetic());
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
    Quotient unsummed = space.subtract(f, summed);
    Quotient telescoped = left.isEmpty() ? null : new Telescoping(space, range).of(unsummed);
    if (telescoped != null) {
      Assumed.report(space, "sum");
      return space.add(total, telescoped);
    }
    // The parts of a convergent series may diverge.
    boolean infinite = Kernels.holdsName(new ListValue(range.bounds()), "infinity");
    if (infinite && !left.isEmpty() && groups.size() > 1) {
      return null;
    }
    for (Quotient group : left) {
      ConstantSplit rest =
          ConstantSplit.of(group, kernel -> space.dependsOn(kernel, k), space.arithmetic());
      boolean whole = rest.terms().size() > 1 && (infinite || rest.denominator().size() > 1);
      for (Map.Entry<Monomial, Quotient> term :
          whole ? Map.of(Monomial.ONE, Quotient.ONE).entrySet() : rest.terms().entrySet()) {
        Quotient piece = whole ? group : rest.piece(term.getKey(), space.arithmetic());
        Quotient value = piece.equals(f) ? null : range.call(space, "sum", piece);
        if (value == null) {
          return null;
        }
        total = space.add(total, space.multiply(term.getValue(), value));
      }
    }
    return total;
  }

  /** Turns each product of two waves in the index into a sum. */
  private Quotient withoutWaveProducts(Quotient f) {
    for (int term = 0; term < f.numerator().size(); term++) {
      Monomial monomial = f.numerator().monomial(term);
      List<Kernel> waves = new ArrayList<>();
      for (int i = 0; i < monomial.size(); i++) {
        Kernel kernel = monomial.kernel(i);
        if (Kernels.isOneOf(kernel, WAVES)
            && space.dependsOn(kernel, k)
            && space.slope(kernel.argument(0), k) != null) {
          waves.addAll(Collections.nCopies(Math.min(2, monomial.exponent(i)), kernel));
        }
      }
      if (waves.size() > 1 && !space.dependsOn(Quotient.of(f.denominator()), k)) {
        Quotient whole = space.arithmetic().quotient(f.numerator().term(term), f.denominator());
        Quotient pair = space.multiply(waves.get(0).value(), waves.get(1).value());
        Quotient change = space.subtract(productAsSum(waves.get(0), waves.get(1)), pair);
        return withoutWaveProducts(space.add(f, space.multiply(space.divide(whole, pair), change)));
      }
    }
    return f;
  }

  private Quotient productAsSum(Kernel first, Kernel second) {
    if (first.isCallOf("cos") && second.isCallOf("sin")) {
      return productAsSum(second, first);
    }
    String function = first.name().equals(second.name()) ? "cos" : "sin";
    Quotient slow = space.call(function, space.subtract(first.argument(0), second.argument(0)));
    Quotient fast = space.call(function, space.add(first.argument(0), second.argument(0)));
    return space.divide(space.add(slow, second.isCallOf("sin") ? fast.negate() : fast), 2);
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
    Quotient last = range.at(space, antidifference, range.last(space));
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
    Quotient exponentials = Identities.exponentials(space, f, k);
    return exponentials.equals(f)
        ? new Gosper(space, range).antidifference(f)
        : ofExponentials(exponentials);
  }

  private @Nullable Quotient ofExponentials(Quotient f) {
    Quotient total = Quotient.ZERO;
    for (Map.Entry<Monomial, Polynomial> group :
        Kernels.group(f.numerator(), kernel -> kernel != k && space.dependsOn(kernel, k))
            .entrySet()) {
      Quotient term =
          space.arithmetic().quotient(group.getValue().times(group.getKey()), f.denominator());
      Quotient part = new Gosper(space, range).antidifference(term);
      if (part == null) {
        return null;
      }
      total = space.add(total, part);
    }
    return total;
  }

  /** For a polynomial times a sine or cosine of a linear form, by summation by parts. */
  private @Nullable Quotient ofWave(Quotient polynomial, Kernel wave) {
    Quotient slope = space.slope(wave.argument(0), k);
    if (slope == null) {
      return null;
    }
    if (!space.isRational(polynomial, k) || polynomial.denominator().contains(k)) {
      return ofGrowingWave(polynomial, wave, slope);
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

  /** For a geometric sequence times a wave. */
  private @Nullable Quotient ofGrowingWave(Quotient growth, Kernel wave, Quotient slope) {
    Quotient ratio = space.lowestTerms(space.divide(range.shifted(space, growth, 1), growth));
    if (space.dependsOn(ratio, k)) {
      return null;
    }
    Quotient cross = space.multiply(space.multiply(ratio, 2), space.call("cos", slope));
    Quotient divisor = space.add(space.subtract(space.power(ratio, 2), cross), Quotient.ONE);
    if (divisor.isZero()) {
      return null;
    }
    Quotient next = space.call(wave.name(), space.add(wave.argument(0), slope));
    Quotient waves = space.subtract(space.multiply(ratio, wave.value()), next);
    return space.divide(space.multiply(space.multiply(growth, ratio), waves), divisor);
  }
}
