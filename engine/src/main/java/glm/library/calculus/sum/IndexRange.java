package glm.library.calculus.sum;

import glm.algebra.polynomial.Factorisation;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.domain.field.ExactField;
import glm.domain.field.Undecided;
import glm.domain.kernel.Kernels;
import glm.library.calculus.series.Limits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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

  /** The last value of the index, which falls short of a bound such as {@code n/2}. */
  Quotient last(ExactField space) {
    Quotient low = low();
    if (low == null || bounds.size() < 2 || Kernels.holdsName(new ListValue(bounds), "infinity")) {
      return high();
    }
    Quotient steps = space.subtract(high(), low);
    boolean whole =
        steps.isPolynomial()
            && Arrays.stream(steps.kernels())
                .noneMatch(kernel -> Kernels.isConstant(kernel) || Kernels.rootIndex(kernel) > 1);
    return whole ? high() : space.add(low, space.call("floor", steps));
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
        if (!isNegative(fromStart)
            && !isNegative(toEnd)
            && (mayBeWhole(fromStart) || toEnd.isInteger() || Kernels.infinitySign(low) != 0)) {
          throw new Undecided("a term may be singular");
        }
      }
    }
  }

  /** Whether a distance is negative once the names in the bounds are large. */
  private boolean isNegative(Quotient distance) {
    Polynomial top = distance.numerator();
    if (distance.isNumber() || !isInBounds(distance)) {
      return distance.isNumber() && distance.signum() < 0;
    }
    return IntStream.range(0, top.size())
        .allMatch(term -> top.monomial(term).isOne() || top.signum(term) < 0);
  }

  /** Whether a distance is an integer for some whole values of the names in the bounds. */
  private boolean mayBeWhole(Quotient distance) {
    Polynomial top = distance.numerator();
    if (!isInBounds(distance)) {
      return false;
    }
    BigInteger common = distance.denominator().constant();
    BigInteger constant = BigInteger.ZERO;
    for (int term = 0; term < top.size(); term++) {
      if (top.monomial(term).isOne()) {
        constant = top.coefficient(term);
      } else {
        common = common.gcd(top.coefficient(term));
      }
    }
    return constant.mod(common).signum() == 0;
  }

  /** Whether a value is a polynomial in what the bounds hold; other parameters are general. */
  private boolean isInBounds(Quotient value) {
    return value.denominator().isConstant()
        && Kernels.within(new ListValue(bounds)).containsAll(Arrays.asList(value.kernels()));
  }
}
