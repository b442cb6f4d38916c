package glm.library.calculus.sum;

import glm.algebra.polynomial.Factorisation;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.field.Undecided;
import glm.domain.kernel.Kernels;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Closed forms of products of powers and of rational functions of the index. */
final class ClosedProducts {
  private final ExactField space;
  private final IndexRange range;
  private final Kernel k;

  ClosedProducts(ExactField space, IndexRange range) {
    this.space = space;
    this.range = range;
    this.k = range.index();
  }

  @Nullable Quotient of(Quotient factor) {
    Quotient f = space.lowestTerms(factor);
    Quotient low = range.low();
    if (f.isZero() || low != null && Kernels.infinitySign(low) != 0) {
      return null;
    }
    range.requireNoZero(space, f.numerator());
    range.requireNoZero(space, f.denominator());
    Map<Polynomial, Integer> powers = new LinkedHashMap<>();
    for (Factorisation.Factor part : space.factorise(f.numerator()).factors()) {
      powers.put(part.base(), part.multiplicity());
    }
    for (Factorisation.Factor part : space.factorise(f.denominator()).factors()) {
      powers.put(part.base(), -part.multiplicity());
    }
    // The product from low to k is closed(k)/closed(low-1), where closed(k)/closed(k-1) is f.
    Quotient closed = Quotient.ONE;
    Quotient constant = f;
    Map<Polynomial, Integer> classes = new LinkedHashMap<>();
    for (Map.Entry<Polynomial, Integer> entry : powers.entrySet()) {
      Quotient base = Quotient.of(entry.getKey());
      if (!space.dependsOn(base, k)) {
        continue;
      }
      Quotient own =
          space.isRational(base, k)
              ? telescope(entry.getKey(), entry.getValue(), classes)
              : ofPower(base);
      if (own == null) {
        return null;
      }
      closed = space.multiply(closed, space.power(own, entry.getValue()));
      Quotient explained =
          space.isRational(base, k) ? space.divide(own, range.shifted(space, own, -1)) : base;
      constant = space.divide(constant, space.power(explained, entry.getValue()));
    }
    for (Map.Entry<Polynomial, Integer> entry : classes.entrySet()) {
      Quotient base = Quotient.of(entry.getKey());
      if (entry.getValue() != 0) {
        Quotient slope = space.slope(base, k);
        Quotient monic = slope == null ? null : space.divide(base, slope);
        if (monic == null
            || low == null
            || !low.isInteger()
            || !space.subtract(monic, k.value()).isNumber()
            || range.at(space, monic, low).signum() <= 0) {
          return null;
        }
        Quotient factorial =
            monic.isPolynomial()
                ? space.call("factorial", monic)
                : space.call("gamma", space.add(monic, Quotient.ONE));
        closed = space.multiply(closed, space.power(factorial, entry.getValue()));
        constant = space.divide(constant, space.power(monic, entry.getValue()));
      }
    }
    return between(closed, constant, low);
  }

  private Quotient between(Quotient closed, Quotient constant, @Nullable Quotient low) {
    Quotient before = low == null ? Quotient.ZERO : space.subtract(low, Quotient.ONE);
    Quotient start = space.at(closed, k, before);
    if (start == null || start.isZero()) {
      if (low != null) {
        throw new Undecided("the closed form is undefined at a bound");
      }
      start = Quotient.ONE;
    }
    Quotient geometric = space.algebra().power(constant, space.subtract(k.value(), before));
    return range.at(
        space, space.multiply(space.divide(closed, start), geometric), range.last(space));
  }

  /** Counts a factor as a shift of an earlier one, and gives the terms that then do not cancel. */
  private Quotient telescope(Polynomial base, int power, Map<Polynomial, Integer> classes) {
    for (Polynomial known : classes.keySet()) {
      Integer shift = Gosper.shiftBetween(space, range, known, base);
      if (shift != null) {
        classes.merge(known, power, Integer::sum);
        Quotient ends = Quotient.ONE;
        for (int j = Math.min(shift, 0) + 1; j <= Math.max(shift, 0); j++) {
          ends = space.multiply(ends, range.shifted(space, Quotient.of(known), j));
        }
        return space.power(ends, Integer.signum(shift));
      }
    }
    classes.put(base, power);
    return Quotient.ONE;
  }

  /** For a constant raised to a power whose sum has a closed form. */
  private @Nullable Quotient ofPower(Quotient value) {
    Kernel kernel = value.asKernel();
    if (kernel == null || !kernel.isCallOf("expt") || space.dependsOn(kernel.argument(0), k)) {
      return null;
    }
    Quotient exponent = new Gosper(space, range).antidifference(kernel.argument(1));
    return exponent == null ? null : space.algebra().power(kernel.argument(0), exponent);
  }
}
