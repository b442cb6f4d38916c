package glm.macroscale.layers;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.domain.kernel.Kernels;
import glm.domain.sign.Assumptions;
import glm.macroscale.layers.Layering.Spot;
import glm.output.print.OneLine;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** Cuts an expression at the interfaces of all its layers, to integrate it or to join them. */
public final class Stretches {
  /** Where no layer ends, with the layer of each call. */
  private record Stretch(Quotient from, Quotient to, Map<Kernel, Spot> spots) {}

  private final Quotient value;
  private final Kernel variable;
  private final Algebra algebra;
  private final Assumptions signs;
  private final Map<Kernel, Layering> calls = new LinkedHashMap<>();

  public Stretches(Quotient value, Kernel variable, Algebra algebra) {
    this.value = value;
    this.variable = variable;
    this.algebra = algebra;
    this.signs = new Assumptions(algebra);
    for (Kernel kernel : Kernels.within(value)) {
      Layering layering = Layering.of(kernel, algebra);
      if (layering != null && algebra.dependsOn(layering.position(), variable)) {
        calls.put(kernel, layering);
      }
    }
  }

  /** An expression as one call of {@code layers}, or as the value that it has in every layer. */
  public static Quotient joined(Quotient value, Algebra algebra) {
    for (Kernel kernel : Kernels.within(value)) {
      Layering layering = kernel.isCallOf("layers") ? Layering.of(kernel, algebra) : null;
      Kernel variable = layering == null ? null : layering.position().asKernel();
      if (variable != null) {
        return new Stretches(value, variable, algebra).joined();
      }
    }
    return value;
  }

  private Quotient joined() {
    calls.keySet().removeIf(call -> call.isCallOf("phase"));
    List<Stretch> period = onePeriod();
    if (period == null) {
      throw new GlmError(
          "cannot join the layers of "
              + OneLine.abridged(value.form())
              + ": they have no common period with interfaces in a known order");
    }
    List<Quotient> values = new ArrayList<>();
    for (Stretch stretch : period) {
      Map<Kernel, Quotient> images = new HashMap<>();
      calls.keySet().forEach(call -> images.put(call, valueIn(stretch, call)));
      values.add(resolved(images));
    }
    return over(period).with(values);
  }

  /** An operation on two of the calls, stretch by stretch; null if they cannot be put in order. */
  @Nullable Quotient combined(Kernel first, Kernel second, BinaryOperator<Quotient> operation) {
    calls.keySet().retainAll(List.of(first, second));
    List<Stretch> period = onePeriod();
    return period == null
        ? null
        : over(period)
            .with(
                period.stream()
                    .map(s -> operation.apply(valueIn(s, first), valueIn(s, second)))
                    .toList());
  }

  private Quotient valueIn(Stretch stretch, Kernel call) {
    return of(call).values().get(Objects.requireNonNull(stretch.spots().get(call)).layer());
  }

  /** The integral between two points; null if it has no layers, or they cannot be put in order. */
  public @Nullable Quotient integral(Quotient from, Quotient to) {
    if (!isPlain()) {
      return null;
    }
    boolean backwards = signs.of(algebra.subtract(to, from)) < 0;
    List<Stretch> stretches = backwards ? between(to, from) : between(from, to);
    if (stretches == null) {
      return byAntiderivative(from, to);
    }
    if (hasSpikes()) {
      algebra.warn("this integrates layer by layer, and leaves out the derivative of each jump");
    }
    Quotient total = Quotient.ZERO;
    for (Stretch stretch : stretches) {
      total = algebra.add(total, integral(stretch, stretch.to()));
    }
    return backwards ? total.negate() : total;
  }

  private @Nullable Quotient byAntiderivative(Quotient from, Quotient to) {
    Quotient antiderivative = isFinite(from, to) ? antiderivative() : null;
    return antiderivative == null
        ? null
        : algebra.subtract(
            (Quotient) algebra.substitute(antiderivative, Map.of(variable, to)),
            (Quotient) algebra.substitute(antiderivative, Map.of(variable, from)));
  }

  private static boolean isFinite(Quotient from, Quotient to) {
    return !Kernels.holdsName(from, "infinity") && !Kernels.holdsName(to, "infinity");
  }

  /** The integral from 0 of an expression that repeats with its layers; otherwise null. */
  public @Nullable Quotient antiderivative() {
    List<Stretch> period = hasSpikes() ? null : onePeriod();
    if (period == null) {
      return null;
    }
    Layering whole = over(period);
    List<Stretch> next = between(whole.period(), algebra.add(whole.period(), whole.period()));
    Map<Kernel, Value> shift = Map.of(variable, algebra.add(variable.value(), whole.period()));
    Quotient phase = algebra.call("phase", variable.value(), whole.period());
    List<Quotient> values = new ArrayList<>();
    Quotient total = Quotient.ZERO;
    for (Stretch stretch : period) {
      if (next == null
          || !formula(stretch)
              .equals(algebra.substitute(formula(next.get(values.size())), shift))) {
        return null;
      }
      Quotient part = integral(stretch, variable.value());
      values.add(algebra.add(total, Layering.replaced(part, Map.of(variable, phase), algebra)));
      total = algebra.add(total, integral(stretch, stretch.to()));
    }
    Quotient turns = algebra.divide(algebra.subtract(variable.value(), phase), whole.period());
    return algebra.add(whole.with(values), algebra.multiply(total, turns));
  }

  private Quotient integral(Stretch stretch, Quotient to) {
    return algebra.call("int", formula(stretch), variable.value(), stretch.from(), to);
  }

  /** The derivative of a jump is a spike, which lies in no stretch. */
  private boolean hasSpikes() {
    return Kernels.within(value).stream()
        .anyMatch(
            kernel ->
                kernel.isCallOf("df")
                    && calls.keySet().stream().anyMatch(call -> Kernels.mentions(kernel, call)));
  }

  /** Whether there are layers, and each runs along the variable plus a constant. */
  private boolean isPlain() {
    for (Layering layering : calls.values()) {
      if (algebra.dependsOn(shift(layering), variable)
          || algebra.dependsOn(layering.period(), variable)
          || !layering.assume(signs)) {
        return false;
      }
    }
    return !calls.isEmpty();
  }

  private Quotient shift(Layering layering) {
    return algebra.subtract(layering.position(), variable.value());
  }

  private @Nullable List<Stretch> onePeriod() {
    if (!isPlain()) {
      return null;
    }
    Quotient period = calls.values().iterator().next().period();
    for (Layering layering : calls.values()) {
      Quotient ratio = algebra.divide(layering.period(), period);
      if (!ratio.isNumber()) {
        return null;
      }
      period = algebra.multiply(period, Quotient.of(ratio.rational().numerator()));
    }
    return between(Quotient.ZERO, period);
  }

  private Layering over(List<Stretch> period) {
    List<Quotient> ends = new ArrayList<>(List.of(Quotient.ZERO));
    period.forEach(stretch -> ends.add(stretch.to()));
    return new Layering(variable.value(), ends, ends.subList(1, ends.size()), algebra);
  }

  private @Nullable List<Stretch> between(Quotient from, Quotient to) {
    if (!isFinite(from, to)) {
      return null;
    }
    List<Stretch> stretches = new ArrayList<>();
    for (Quotient at = from; !at.equals(to); at = stretches.get(stretches.size() - 1).to()) {
      Interruption.check();
      Stretch stretch = stretchFrom(at, to);
      if (stretch == null) {
        return null;
      }
      stretches.add(stretch);
    }
    return stretches;
  }

  private @Nullable Stretch stretchFrom(Quotient start, Quotient limit) {
    Map<Kernel, Spot> spots = new HashMap<>();
    List<Quotient> ends = new ArrayList<>(List.of(limit));
    for (Map.Entry<Kernel, Layering> call : calls.entrySet()) {
      Layering layering = call.getValue();
      Spot spot = layering.locate(algebra.add(start, shift(layering)), signs);
      if (spot == null) {
        return null;
      }
      spots.put(call.getKey(), spot);
      ends.add(algebra.subtract(layering.end(spot), shift(layering)));
    }
    for (Quotient end : ends) {
      if (ends.stream().allMatch(other -> other.equals(end) || isBefore(end, other))) {
        return isBefore(start, end) ? new Stretch(start, end, spots) : null;
      }
    }
    return null;
  }

  private boolean isBefore(Quotient a, Quotient b) {
    return signs.of(algebra.subtract(b, a)) > 0;
  }

  private Quotient formula(Stretch stretch) {
    Map<Kernel, Quotient> images = new HashMap<>();
    stretch.spots().forEach((call, spot) -> images.put(call, of(call).formula(spot)));
    return resolved(images);
  }

  /** A layer's value may itself hold layers. */
  private Quotient resolved(Map<Kernel, Quotient> images) {
    Quotient result = value;
    while (Kernels.within(result).stream().anyMatch(images::containsKey)) {
      result = algebra.simplify(Layering.replaced(result, images, algebra));
    }
    return result;
  }

  private Layering of(Kernel call) {
    return Objects.requireNonNull(calls.get(call));
  }
}
