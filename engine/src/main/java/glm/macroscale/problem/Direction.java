package glm.macroscale.problem;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.domain.sign.Assumptions;
import glm.rewrite.simplify.Algebra;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One direction of a cross-section.
 *
 * @param index its number among the variables of its axis
 * @param lower the first end; 0 for a period, and of no meaning for a line or a region
 * @param upper the other end, or the period
 * @param layers from the lower end up; empty if no coefficient has layers along it
 */
public record Direction(
    Kernel variable,
    Axis axis,
    int index,
    Shape shape,
    Quotient lower,
    Quotient upper,
    List<Layer> layers) {
  /** Which part of a {@link Derivative} differentiates along a direction. */
  public enum Axis {
    ACROSS,
    /** Embedded in the ensemble of its phase shifts, so a derivative has a slow and a fast part. */
    SPACE,
    /** Embedded likewise. */
    TIME
  }

  /** The set over which the variable runs. */
  public enum Shape {
    INTERVAL,
    PERIOD,
    /** Unbounded both ways. */
    LINE,
    /** One of two variables that fill the inside of the {@link Geometry#walls}. */
    REGION
  }

  /** How often a derivative differentiates along this direction, slowly or fast. */
  public int order(Derivative derivative) {
    return switch (axis) {
      case ACROSS -> derivative.across().get(index);
      case SPACE -> derivative.space().get(index);
      case TIME -> derivative.time();
    };
  }

  /** A derivative with some more steps along this direction. */
  public Derivative further(Derivative d, int steps) {
    int order = order(d) + steps;
    return switch (axis) {
      case ACROSS ->
          new Derivative(d.field(), d.time(), d.space(), d.across().with(index, order), d.shift());
      case SPACE ->
          new Derivative(d.field(), d.time(), d.space().with(index, order), d.across(), d.shift());
      case TIME -> d.as(d.field(), order);
    };
  }

  /** The layers, or one that covers the whole direction. */
  public List<Layer> pieces(Arithmetic exact) {
    return layers.isEmpty()
        ? List.of(new Layer(lower, exact.subtract(upper, lower), Map.of()))
        : layers;
  }

  /** Each joins the layer of its own number to the next, which in a period may be the first. */
  public int interfaces() {
    return shape == Shape.PERIOD ? layers.size() : Math.max(0, layers.size() - 1);
  }

  /** The number of the piece that holds a position; at an interface, of the lower one. */
  public int pieceAt(Quotient position, Assumptions signs, Arithmetic exact) {
    int last = Math.max(0, layers.size() - 1);
    if (position.equals(lower) || position.equals(upper)) {
      return position.equals(lower) ? 0 : last;
    }
    for (int piece = 0; piece < last; piece++) {
      Quotient room = exact.subtract(layers.get(piece + 1).start(), position);
      if (room.isZero() || signs.of(room) > 0) {
        return piece;
      }
      if (signs.of(room) == 0) {
        throw new GlmError(
            "cannot tell in which layer "
                + variable.name()
                + "="
                + NamedArguments.brief(position)
                + " lies; say so with positive=");
      }
    }
    return last;
  }

  /**
   * Where a layer stands in the call of {@code layers} that shows a profile. That starts at 0 and
   * repeats, so any layers below 0 come last, and after one more that stands for the upper end.
   */
  public int placeInProfile(int layer, Assumptions signs) {
    int below = (int) layers.stream().filter(own -> signs.of(own.start()) < 0).count();
    return layer >= below ? layer - below : layers.size() - below + 1 + layer;
  }

  /** Takes a printed profile to its formula in one layer, of the first period if they repeat. */
  public KernelReplacement insideProfile(int layer, Assumptions signs, Algebra algebra) {
    int place = placeInProfile(layer, signs);
    return new KernelReplacement(algebra) {
      @Override
      protected @Nullable Quotient replacement(Kernel kernel) {
        if (kernel.isCallOf("layers")) {
          return of((Quotient) ((ListValue) kernel.arguments().get(place + 1)).get(1));
        }
        return kernel.isCallOf("phase") ? kernel.argument(0) : null;
      }
    };
  }
}
