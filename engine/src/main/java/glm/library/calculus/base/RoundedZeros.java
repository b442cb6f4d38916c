package glm.library.calculus.base;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.domain.ball.Ball;
import glm.domain.field.ExactField;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Evaluator;
import glm.eval.Call;
import glm.rewrite.simplify.Algebra;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Restores the zeros that {@code on rounded} has moved off a point. With a decimal for {@code log
 * 2}, {@code exp(x)-2} is not quite 0 there, and an exact method would miss the pole or invent one.
 *
 * @param noise the relative error of rounded numbers; 0 if numbers are exact
 */
public record RoundedZeros(double noise) {
  private static final int HIGHEST_MULTIPLICITY = 12;

  /** A coefficient with more bits than this is taken to have been rounded. */
  private static final int EXACT_BITS = 40;

  /** A long decimal for a point may be good only to the digits shown, as a computed root is. */
  private static final int SHOWN_TO_SURE = 1000;

  /** For the numbers in force, so it is made before the exact computation starts. */
  public static RoundedZeros under(Algebra algebra) {
    return algebra.numbers().isRounded() ? at(algebra.precision()) : new RoundedZeros(0);
  }

  private static RoundedZeros at(int precision) {
    return new RoundedZeros(Math.pow(10, -precision - 2));
  }

  /** The arguments of {@code f(value,x,point,...)}, restored if the call has suspended rounding. */
  public static List<Value> arguments(Call call) {
    List<Value> arguments = call.values();
    Kernel x = arguments.get(1) instanceof Quotient variable ? variable.asKernel() : null;
    if (call.suspendsRounding() && x != null && arguments.get(2) instanceof Quotient point) {
      Algebra algebra = call.algebra();
      ExactField space = ExactField.of(algebra, new ListValue(arguments));
      RoundedZeros zeros = at(algebra.precision());
      arguments.set(
          0, Entrywise.map(arguments.get(0), value -> zeros.restored(space, value, x, point)));
    }
    return arguments;
  }

  /**
   * A value that differs only by rounding, and whose two sides vanish exactly where they nearly do.
   */
  public Quotient restored(ExactField space, Quotient value, Kernel x, Quotient point) {
    if (noise == 0 || Kernels.infinitySign(point) != 0 || !value.commutes()) {
      return value;
    }
    Quotient rooted = space.map(value, kernel -> withRestoredBase(space, kernel, x, point));
    Quotient top = restored(space, rooted.numerator(), x, point);
    Quotient bottom = restored(space, rooted.denominator(), x, point);
    return bottom.isZero() ? value : space.divide(top, bottom);
  }

  /** A root or logarithm magnifies the noise of its argument, so that is restored first. */
  private Quotient withRestoredBase(ExactField space, Kernel call, Kernel x, Quotient point) {
    if (!call.isCallOf("expt") && !call.isCallOf("log")) {
      return call.value();
    }
    Value[] arguments = call.arguments().toArray(new Value[0]);
    arguments[0] = restored(space, call.argument(0), x, point);
    return arguments[0].equals(call.argument(0))
        ? call.value()
        : space.call(call.name(), arguments);
  }

  /** As {@link #restored}, but only if that puts a pole at the point. */
  public Quotient withPole(ExactField space, Quotient value, Kernel x, Quotient point) {
    Quotient bottom = Quotient.of(value.denominator());
    return restored(space, bottom, x, point).equals(bottom)
        ? value
        : restored(space, value, x, point);
  }

  /** Takes away the first terms of the Taylor series, for as long as they are noise. */
  private Quotient restored(ExactField space, Polynomial side, Kernel x, Quotient point) {
    Quotient result = Quotient.of(side);
    Quotient derivative = result;
    Quotient power = Quotient.ONE;
    for (int k = 1; k <= HIGHEST_MULTIPLICITY && space.dependsOn(derivative, x); k++) {
      Quotient next = space.derivative(derivative, x);
      Quotient there = space.at(derivative, x, point);
      if (there == null || !there.isZero() && !isNoise(space, derivative, next, x, point)) {
        break;
      }
      result = space.subtract(result, space.multiply(there, power));
      power = space.divide(space.multiply(power, space.subtract(x.value(), point)), k);
      derivative = next;
    }
    return result;
  }

  /** Whether a value at the point is within what the rounding of the point and the terms moves. */
  private boolean isNoise(
      ExactField space, Quotient value, Quotient slope, Kernel x, Quotient point) {
    Map<Kernel, Quotient> sample = new HashMap<>();
    double scale = size(space, space.multiply(slope, point), x, point, sample);
    scale *= point.denominator().coefficientBits() > Integer.SIZE ? SHOWN_TO_SURE : 1;
    Polynomial top = value.numerator();
    for (int i = 0; i < top.size() && top.coefficientBits() > EXACT_BITS; i++) {
      Quotient term = space.divide(Quotient.of(top.term(i)), Quotient.of(value.denominator()));
      scale += size(space, term, x, point, sample);
    }
    return size(space, value, x, point, sample) < noise * scale;
  }

  /** The size at the point, with unrelated numbers for the parameters; NaN if there is none. */
  private static double size(
      ExactField space, Quotient value, Kernel x, Quotient point, Map<Kernel, Quotient> sample) {
    Quotient there = space.at(value, x, point);
    if (there == null) {
      return Double.NaN;
    }
    for (Kernel unknown : Evaluator.unknowns(there)) {
      sample.putIfAbsent(unknown, Quotient.of(Rational.of(1009, 1381 + 97L * sample.size())));
    }
    Ball ball =
        there.isZero()
            ? Ball.of(0, Long.SIZE)
            : Evaluator.at(sample).guessingZeros().value(there, 3);
    return ball == null ? Double.NaN : ball.size();
  }
}
