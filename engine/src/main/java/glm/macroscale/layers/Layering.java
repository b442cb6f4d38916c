package glm.macroscale.layers;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.domain.kernel.KernelMap;
import glm.domain.kernel.Kernels;
import glm.domain.sign.Assumptions;
import glm.rewrite.simplify.Algebra;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A call of {@code layers}, taken apart. A call of {@code phase} is one with a single layer.
 *
 * @param ends from 0 to the period, with one more than there are values
 */
record Layering(Quotient position, List<Quotient> ends, List<Quotient> values, Algebra algebra) {
  /**
   * Unless it is a rational multiple of the period, a point is sought within so many periods of 0.
   */
  private static final int PERIODS_SEARCHED = 8;

  /** A layer, in the period that starts after some whole turns. */
  record Spot(int layer, BigInteger turns) {}

  /** Null for any other kernel, and for a call that is not well formed. */
  static @Nullable Layering of(Kernel call, Algebra algebra) {
    List<Value> arguments = call.arguments();
    if (call.isTaken() || arguments.size() < 2 || !(arguments.get(0) instanceof Quotient x)) {
      return null;
    }
    if (call.isCallOf("phase") && arguments.get(1) instanceof Quotient period) {
      return new Layering(x, List.of(Quotient.ZERO, period), List.of(call.value()), algebra);
    }
    List<Quotient> ends = new ArrayList<>(List.of(Quotient.ZERO));
    List<Quotient> values = new ArrayList<>();
    for (Value layer : arguments.subList(1, arguments.size())) {
      if (!(call.isCallOf("layers")
          && layer instanceof ListValue pair
          && pair.size() == 2
          && pair.get(0) instanceof Quotient width
          && pair.get(1) instanceof Quotient value)) {
        return null;
      }
      ends.add(algebra.add(ends.get(values.size()), width));
      values.add(value);
    }
    return new Layering(x, ends, values, algebra);
  }

  Quotient period() {
    return ends.get(values.size());
  }

  Quotient width(int layer) {
    return algebra.subtract(ends.get(layer + 1), ends.get(layer));
  }

  /** A call with the same layers and other values, or the value that they all have. */
  Quotient with(List<Quotient> others) {
    if (others.stream().distinct().count() == 1) {
      return others.get(0);
    }
    List<Value> arguments = new ArrayList<>(List.of(position));
    for (int i = 0; i < others.size(); i++) {
      arguments.add(ListValue.of(width(i), others.get(i)));
    }
    return algebra.call("layers", arguments.toArray(new Value[0]));
  }

  /** Takes every width to be positive, and says whether that can be. */
  boolean assume(Assumptions signs) {
    for (int i = 0; i < values.size(); i++) {
      if (!signs.require(width(i))) {
        return false;
      }
    }
    return true;
  }

  /** The same layers with other ends, as a substitution gives them. */
  Layering withEnds(UnaryOperator<Quotient> image) {
    return new Layering(position, ends.stream().map(image).toList(), values, algebra);
  }

  /** The layer that holds a point or begins there; null if the signs do not tell. */
  @Nullable Spot locate(Quotient point, Assumptions signs) {
    Quotient ratio = algebra.divide(point, period());
    if (ratio.isNumber()) {
      return locate(point, ratio.rational().floor(), signs);
    }
    Spot spot = null;
    for (int turns = -PERIODS_SEARCHED; spot == null && turns <= PERIODS_SEARCHED; turns++) {
      spot = locate(point, BigInteger.valueOf(turns), signs);
    }
    return spot;
  }

  private @Nullable Spot locate(Quotient point, BigInteger turns, Assumptions signs) {
    for (int layer = 0; layer < values.size(); layer++) {
      Spot spot = new Spot(layer, turns);
      Quotient inside = algebra.subtract(point, start(spot));
      if (inside.isZero()
          || signs.of(inside) > 0 && signs.of(algebra.subtract(end(spot), point)) > 0) {
        return spot;
      }
    }
    return null;
  }

  Quotient start(Spot spot) {
    return algebra.add(ends.get(spot.layer()), origin(spot));
  }

  Quotient end(Spot spot) {
    return algebra.add(ends.get(spot.layer() + 1), origin(spot));
  }

  private Quotient origin(Spot spot) {
    return algebra.multiply(Quotient.of(spot.turns()), period());
  }

  Spot before(Spot spot) {
    return spot.layer() > 0
        ? new Spot(spot.layer() - 1, spot.turns())
        : new Spot(values.size() - 1, spot.turns().subtract(BigInteger.ONE));
  }

  /** The value in one layer of one period, where its own phase is smooth. */
  Quotient formula(Spot spot) {
    Kernel phase = algebra.kernels().call("phase", position, period());
    Quotient within = algebra.subtract(position, origin(spot));
    return replaced(values.get(spot.layer()), Map.of(phase, within), algebra);
  }

  /**
   * Whether a layer is only padding. The profile of a thin domain is a formula in the position
   * itself, and repeats its highest layer beyond the wall.
   */
  boolean isPadding(int layer) {
    Kernel variable = position.asKernel();
    Spot spot = new Spot(layer, BigInteger.ZERO);
    return layer > 0
        && variable != null
        && values.get(layer).equals(values.get(layer - 1))
        && formula(spot).equals(values.get(layer))
        && values.stream().anyMatch(value -> Kernels.mentions(value, variable));
  }

  /** Replaces kernels at any depth, and takes any derivative of one that is replaced. */
  static Quotient replaced(Quotient value, Map<Kernel, Quotient> images, Algebra algebra) {
    return new KernelMap(algebra) {
      @Override
      protected @Nullable Quotient replacement(Kernel kernel) {
        return images.get(kernel);
      }

      @Override
      protected boolean holds(Kernel call) {
        return false;
      }
    }.of(value);
  }
}
