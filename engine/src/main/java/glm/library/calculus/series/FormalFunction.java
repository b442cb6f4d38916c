package glm.library.calculus.series;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.domain.field.ExactField;
import glm.domain.field.Undecided;
import glm.domain.kernel.Kernels;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Functions that are known only by their series. A call is {@code f(body,dummy,point,argument)}, so
 * composing two of them is a substitution in the argument.
 */
public enum FormalFunction {
  /** The inverse of the body near the point. */
  INVERSE("psrev*"),
  /** The integral of the body that has no constant term about the point. */
  INTEGRAL("psint*"),
  /** The body is {@code {coefficient,power,first index}}, and the dummy is the index. */
  SUM("pssum*");

  private final String operator;

  FormalFunction(String operator) {
    this.operator = operator;
  }

  public static @Nullable FormalFunction of(Kernel call) {
    for (FormalFunction function : values()) {
      if (call.isCallOf(function.operator) && call.arguments().size() == 4) {
        return function;
      }
    }
    return null;
  }

  public Quotient call(
      Algebra algebra, Value body, Kernel dummy, Quotient point, Quotient argument) {
    return algebra.call(operator, body, dummy.value(), point, argument);
  }

  private static Kernel dummy(Kernel call) {
    return Kernels.variable(call.name(), call.arguments().get(1));
  }

  private static Laurent body(ExactField space, Kernel call) {
    return new Laurent(space, call.argument(0), dummy(call), call.argument(2));
  }

  /** The point about which the inverse of a function has its series. */
  public static Quotient image(Laurent function) {
    Series series = function.upTo(1);
    boolean pole = series.exponent(0).signum() < 0;
    if (pole ? !series.exponent(0).equals(Rational.of(-1)) : series.coefficient(1).isZero()) {
      throw new Undecided("its inverse has no series in whole powers");
    }
    return pole ? function.space().name("infinity") : series.coefficient(0);
  }

  /** Whether a variable occurs in a call only through its argument. */
  public boolean hasFixedBody(ExactField space, Kernel call, Kernel variable) {
    return !space.dependsOn(call.argument(2), variable)
        && (dummy(call) == variable || !space.dependsOn(call.arguments().get(0), variable));
  }

  /** The derivative by the argument. */
  public Quotient slope(ExactField space, Kernel call) {
    Kernel dummy = dummy(call);
    if (this == INTEGRAL) {
      return space.replace(call.argument(0), dummy, call.argument(3));
    }
    if (this == INVERSE) {
      return space.invert(
          space.replace(space.derivative(call.argument(0), dummy), dummy, call.value()));
    }
    ListValue body = (ListValue) call.arguments().get(0);
    Quotient power = (Quotient) body.get(1);
    int direction = Kernels.infinitySign(call.argument(2)) == 0 ? 1 : -1;
    Value lowered =
        ListValue.of(
            space.multiply(space.multiply((Quotient) body.get(0), power), direction),
            space.subtract(power, Quotient.of(direction)),
            body.get(2));
    return call(space.algebra(), lowered, dummy, call.argument(2), call.argument(3));
  }

  /** The series of a call, given that of its argument. */
  Series expand(ExactField space, Kernel call, Series argument) {
    Quotient centre = this == INVERSE ? image(body(space, call)) : call.argument(2);
    Series distance =
        Kernels.infinitySign(centre) != 0
            ? reciprocal(space, argument)
            : argument.plus(centre.negate()).withLead();
    if (distance.exponent(0).signum() <= 0) {
      throw new Undecided("the inner series does not tend to the point of the outer one");
    }
    int count = distance.errorExponent().over(distance.exponent(0)).floor().intValue() + 1;
    Series own =
        switch (this) {
          case INVERSE -> inverse(space, call, count);
          case INTEGRAL -> integral(space, call, count);
          case SUM -> sum(space, call, count);
        };
    return composed(space, own, distance);
  }

  private static Series reciprocal(ExactField space, Series series) {
    Series led = series.withLead();
    return Series.term(space, Quotient.ONE, 0, led.length()).over(led, space.invert(led.get(0)));
  }

  private static Series composed(ExactField space, Series outer, Series inner) {
    int lowest = Math.min(0, outer.exponent(0).floor().intValue());
    Quotient[] coefficients = Series.zeros(outer.errorExponent().floor().longValue() - lowest);
    Arrays.setAll(coefficients, k -> outer.coefficient(k + lowest));
    Series regular = inner.into(coefficients);
    return lowest == 0 ? regular : regular.times(reciprocal(space, inner).pow(-lowest));
  }

  private static Series inverse(ExactField space, Kernel call, int count) {
    Series series = body(space, call).upTo(count + 2);
    Series change =
        series.isUnbounded()
            ? reciprocal(space, series)
            : series.plus(series.coefficient(0).negate()).withLead();
    Series distance =
        new Series(space, 1, 0, Reversion.lagrange(space, change, Quotient.ZERO, count + 2));
    return Kernels.infinitySign(call.argument(2)) != 0
        ? reciprocal(space, distance)
        : distance.plus(call.argument(2));
  }

  private static Series integral(ExactField space, Kernel call, int count) {
    int direction = Kernels.infinitySign(call.argument(2)) == 0 ? 1 : -1;
    Series series = body(space, call).upTo(count + 1);
    if (!series.coefficient(-direction).isZero()) {
      throw new Undecided("it has a logarithmic singularity");
    }
    int lowest = Math.min(0, series.exponent(0).floor().intValue() + direction);
    Quotient[] terms = Series.zeros(count + 1L - lowest);
    Arrays.setAll(
        terms,
        k ->
            k + lowest == 0
                ? Quotient.ZERO
                : space.divide(
                    series.coefficient(k + lowest - direction), (long) direction * (k + lowest)));
    return new Series(space, 1, lowest, terms);
  }

  private static Series sum(ExactField space, Kernel call, int count) {
    ListValue body = (ListValue) call.arguments().get(0);
    List<Quotient> terms = new ArrayList<>();
    int lowest = 0;
    for (Quotient index = (Quotient) body.get(2); ; index = space.add(index, Quotient.ONE)) {
      Interruption.check();
      Quotient power = space.replace((Quotient) body.get(1), dummy(call), index);
      lowest = terms.isEmpty() && power.isInt() ? Math.min(power.intValue(), 0) : lowest;
      if (!power.isInt() || power.intValue() - lowest < terms.size()) {
        throw new GlmError("the powers of pssum must be integers that rise with the index");
      }
      while (terms.size() + lowest < Math.min(power.intValue(), count + 1)) {
        terms.add(Quotient.ZERO);
      }
      if (power.intValue() > count) {
        return new Series(space, 1, lowest, terms.toArray(new Quotient[0]));
      }
      terms.add(space.replace((Quotient) body.get(0), dummy(call), index));
    }
  }
}
