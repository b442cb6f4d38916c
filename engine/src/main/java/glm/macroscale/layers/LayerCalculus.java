package glm.macroscale.layers;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.domain.field.ZeroTest;
import glm.domain.kernel.Kernels;
import glm.domain.sign.Assumptions;
import glm.macroscale.layers.Layering.Spot;
import glm.output.print.OneLine;
import glm.rewrite.simplify.Algebra;
import java.math.BigInteger;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The values and derivatives of one call of {@code layers} or {@code phase}. */
public final class LayerCalculus {
  /** Calls join unasked only if they repeat together within 7 periods. */
  private static final int PERIOD_BITS = 3;

  private LayerCalculus() {}

  /**
   * The value of a call, or of a derivative of it, under a substitution that puts it in a known
   * layer; otherwise null.
   *
   * @param whole the call itself, or that derivative
   * @throws GlmError at an interface where it jumps
   */
  public static @Nullable Quotient at(
      Kernel call, Kernel whole, UnaryOperator<Quotient> image, Algebra algebra) {
    Layering layering = Layering.of(call, algebra);
    if (layering == null) {
      return null;
    }
    Layering placed = layering.withEnds(image);
    Quotient point = image.apply(layering.position());
    Assumptions signs = new Assumptions(algebra);
    Spot spot = placed.assume(signs) ? placed.locate(point, signs) : null;
    if (spot == null) {
      return null;
    }
    UnaryOperator<Quotient> side =
        formula -> image.apply(Layering.replaced(whole.value(), Map.of(call, formula), algebra));
    Quotient right = algebra.simplify(side.apply(layering.formula(spot)));
    Spot before = layering.before(spot);
    if (point.equals(placed.start(spot))
        && !call.isCallOf("phase")
        && !layering.isPadding(before.layer())) {
      Quotient left = algebra.simplify(side.apply(layering.formula(before)));
      if (!agree(left, right, algebra)) {
        throw new GlmError(
            "the value jumps at the interface "
                + OneLine.of(point)
                + " of its layers, from "
                + OneLine.abridged(left.form())
                + " to "
                + OneLine.abridged(right.form())
                + "; limit!- and limit!+ give each side, and layers(expression) joins factors"
                + " whose jumps cancel");
      }
    }
    return right;
  }

  private static boolean agree(Quotient a, Quotient b, Algebra algebra) {
    return ZeroTest.under(algebra).of(algebra.subtract(a, b).numerator()) == ZeroTest.Verdict.ZERO;
  }

  /**
   * The derivative, layer by layer. That of a call that jumps stays a df, since an equation such as
   * {@code df(k*df(c,x),x)} means by it that the flux is continuous.
   */
  public static @Nullable Quotient derivative(Kernel call, Kernel variable, Algebra algebra) {
    Layering layering = Layering.of(call, algebra);
    if (layering == null
        || layering.ends().stream().anyMatch(end -> algebra.dependsOn(end, variable))) {
      return null;
    }
    if (call.isCallOf("phase")) {
      return algebra.derivative(layering.position(), variable);
    }
    if (algebra.dependsOn(layering.position(), variable) && !isContinuous(layering)) {
      return null;
    }
    return layering.with(
        layering.values().stream().map(value -> algebra.derivative(value, variable)).toList());
  }

  /** An operation, layer by layer; null unless the interfaces of both calls can be put in order. */
  static @Nullable Quotient joined(
      Kernel first, Kernel second, BinaryOperator<Quotient> operation, Algebra algebra) {
    Layering a = Layering.of(first, algebra);
    Layering b = Layering.of(second, algebra);
    if (a == null || b == null || !a.position().equals(b.position())) {
      return null;
    }
    if (!a.ends().equals(b.ends())) {
      Kernel variable = a.position().asKernel();
      Quotient both = algebra.arithmetic().add(first.value(), second.value());
      return variable != null && variable.isName() && repeatTogether(a, b, both)
          ? new Stretches(both, variable, algebra).combined(first, second, operation)
          : null;
    }
    return a.with(
        IntStream.range(0, a.values().size())
            .mapToObj(layer -> operation.apply(a.values().get(layer), b.values().get(layer)))
            .toList());
  }

  /** Whether there is a short common period, in which each phase still belongs to its call. */
  private static boolean repeatTogether(Layering a, Layering b, Quotient both) {
    Quotient ratio =
        b.period().isZero() ? Quotient.ZERO : a.algebra().divide(a.period(), b.period());
    return ratio.equals(Quotient.ONE)
        || ratio.isNumber()
            && ratio.signum() > 0
            && ratio.rational().numerator().max(ratio.rational().denominator()).bitLength()
                <= PERIOD_BITS
            && Kernels.within(both).stream().noneMatch(kernel -> kernel.isCallOf("phase"));
  }

  private static boolean isContinuous(Layering layering) {
    Algebra algebra = layering.algebra();
    Kernel position = layering.position().asKernel();
    for (int layer = 0; position != null && layer < layering.values().size(); layer++) {
      Spot spot = new Spot(layer, BigInteger.ZERO);
      Spot before = layering.before(spot);
      Map<Kernel, Quotient> there = Map.of(position, layering.start(spot));
      if (!layering.isPadding(before.layer())
          && !agree(
              Layering.replaced(layering.formula(before), there, algebra),
              Layering.replaced(layering.formula(spot), there, algebra),
              algebra)) {
        return false;
      }
    }
    return position != null;
  }

  /**
   * The call with {@code floor}: a layer holds where x has passed its start once more than its end.
   */
  public static @Nullable Quotient byFloors(Kernel call, Algebra algebra) {
    Layering layering = Layering.of(call, algebra);
    if (layering == null) {
      return null;
    }
    if (call.isCallOf("phase")) {
      return algebra.subtract(
          layering.position(), algebra.multiply(layering.period(), turns(layering, 0)));
    }
    Quotient total = Quotient.ZERO;
    for (int i = 0; i < layering.values().size(); i++) {
      Quotient inside = algebra.subtract(turns(layering, i), turns(layering, i + 1));
      total = algebra.add(total, algebra.multiply(layering.values().get(i), inside));
    }
    return total;
  }

  private static Quotient turns(Layering layering, int end) {
    Algebra algebra = layering.algebra();
    Quotient beyond = algebra.subtract(layering.position(), layering.ends().get(end));
    return algebra.call("floor", algebra.divide(beyond, layering.period()));
  }
}
