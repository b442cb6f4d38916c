package glm.macroscale.problem;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.domain.kernel.Kernels;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A way to take a function over the cross-section to one that is uniform along some directions.
 *
 * @param direction along which it measures; null if it is the whole cross-section
 * @param position the coordinate for {@link Kind#AT}, the number of the interface for {@link
 *     Kind#JUMP}, and the curve for {@link Kind#WALL}
 */
public record Measurement(Kind kind, @Nullable Direction direction, Quotient position) {
  public static final Measurement PLAIN = new Measurement(Kind.PLAIN, null, Quotient.ZERO);
  public static final Measurement MEAN = new Measurement(Kind.MEAN, null, Quotient.ZERO);

  /** What is done to the function. */
  public enum Kind {
    /** Nothing: it is uniform already. */
    PLAIN,
    /** Over every direction, with its weight; along an unbounded one it is the integral. */
    MEAN,
    /** Over the whole of one direction, with no weight. */
    INTEGRAL,
    AT,
    /** Its value at the start of the next layer, less that at the end of this one. */
    JUMP,
    /** Its values along one of the {@link Geometry#walls}. */
    WALL
  }

  /** Whether a kernel is a call of {@code mean}, {@code at} or {@code int}. */
  public static boolean isWrittenAs(Kernel call) {
    return call.isCallOf("mean") || call.isCallOf("at") || call.isCallOf("int");
  }

  /** What a call measures with, or null if it is no proper measurement of this cross-section. */
  public static @Nullable Measurement of(Kernel call, Geometry geometry, Variables variables) {
    List<Value> arguments = call.arguments();
    if (!isWrittenAs(call) || arguments.isEmpty() || subject(call, variables.exact()) == null) {
      return null;
    }
    if (call.isCallOf("mean")) {
      return arguments.size() == 1 ? MEAN : null;
    }
    if (call.isCallOf("int")) {
      return arguments.size() == 4 ? integral(arguments, geometry, variables.exact()) : null;
    }
    return arguments.size() == 2 && arguments.get(0) instanceof Equation place
        ? at(place, geometry, variables)
        : null;
  }

  /** What a call measures: its scalar, or the right less the left side of its equation. */
  public static @Nullable Quotient subject(Kernel call, Arithmetic exact) {
    List<Value> arguments = call.arguments();
    return FormReader.difference(
        arguments.get(call.isCallOf("at") ? arguments.size() - 1 : 0), exact);
  }

  private static @Nullable Direction across(Value variable, Geometry geometry) {
    Kernel name = variable instanceof Quotient scalar ? scalar.asKernel() : null;
    Direction direction = name == null ? null : geometry.along(name);
    return direction != null && direction.axis() == Direction.Axis.ACROSS ? direction : null;
  }

  private static @Nullable Measurement integral(
      List<Value> arguments, Geometry geometry, Arithmetic exact) {
    Direction direction = across(arguments.get(1), geometry);
    if (direction == null
        || direction.shape() == Direction.Shape.REGION
        || !(arguments.get(2) instanceof Quotient from
            && arguments.get(3) instanceof Quotient to)) {
      return null;
    }
    boolean whole =
        direction.shape() == Direction.Shape.PERIOD
            ? exact.subtract(to, from).equals(direction.upper())
            : from.equals(direction.lower()) && to.equals(direction.upper());
    return whole ? new Measurement(Kind.INTEGRAL, direction, Quotient.ZERO) : null;
  }

  private static @Nullable Measurement at(Equation place, Geometry geometry, Variables variables) {
    Direction direction = across(place.left(), geometry);
    if (direction != null && direction.shape() != Direction.Shape.REGION) {
      return place.right() instanceof Quotient position
              && variables.isConstant(position)
              && !Kernels.holdsName(position, "infinity")
          ? new Measurement(Kind.AT, direction, position)
          : null;
    }
    Quotient curve = FormReader.difference(place, variables.exact());
    for (Quotient wall : geometry.walls()) {
      if (curve != null
          && !curve.isZero()
          && variables.isConstant(variables.exact().divide(curve, wall))) {
        return new Measurement(Kind.WALL, geometry.shaped(Direction.Shape.REGION).get(0), wall);
      }
    }
    return null;
  }

  /** Whether the result is uniform along a direction. */
  public boolean removes(Direction other) {
    return kind == Kind.MEAN
        || kind != Kind.WALL && direction != null && direction.variable() == other.variable();
  }
}
