package glm.library.calculus.sum;

import glm.algebra.polynomial.Factorisation;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.domain.field.ExactField;
import glm.domain.field.Undecided;
import glm.domain.kernel.Kernels;
import glm.library.calculus.series.Limits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The index of a sum or product, with none, one or both of its bounds. */
record IndexRange(Kernel index, List<Value> bounds) {
  @Nullable Quotient low() {
    return bounds.isEmpty() ? null : (Quotient) bounds.get(0);
  }

  /** The upper bound, which is the index itself if none is given. */
  Quotient high() {
    return bounds.size() < 2 ? index.value() : (Quotient) bounds.get(1);
  }

  /** The call of an operator over this range. */
  Quotient call(ExactField space, String operator, Quotient body) {
    List<Value> arguments = new ArrayList<>(List.of(body, index.value()));
    arguments.addAll(bounds);
    return space.call(operator, arguments.toArray(new Value[0]));
  }

  Quotient shifted(ExactField space, Quotient value, int by) {
    return space.replace(value, index, space.add(index.value(), Quotient.of(by)));
  }

  /** A value at one bound, or its limit at an infinite one. */
  Quotient at(ExactField space, Quotient value, Quotient bound) {
    Quotient result =
        Kernels.holdsName(bound, "infinity")
            ? Limits.oneSided(space, value, index, bound, 1)
            : space.at(value, index, bound);
    if (result == null) {
      throw new Undecided("the closed form is undefined at a bound");
    }
    return result;
  }

  /** Refuses a polynomial that has a zero which the index reaches, or may reach, from the start. */
  void requireNoZero(ExactField space, Polynomial value) {
    Quotient low = low();
    if (low == null || !value.contains(index)) {
      return;
    }
    for (Factorisation.Factor factor : space.factorise(value).factors()) {
      Quotient base = Quotient.of(factor.base());
      Quotient slope = space.slope(base, index);
      if (slope != null) {
        Quotient zero = space.subtract(index.value(), space.divide(base, slope));
        Quotient fromStart = space.subtract(zero, low);
        Quotient toEnd = space.subtract(high(), zero);
        boolean outside =
            fromStart.isNumber() && fromStart.signum() < 0
                || toEnd.isNumber() && toEnd.signum() < 0;
        if (!outside
            && (fromStart.isInteger() || toEnd.isInteger() || Kernels.infinitySign(low) != 0)) {
          throw new Undecided("a term may be singular");
        }
      }
    }
  }
}
