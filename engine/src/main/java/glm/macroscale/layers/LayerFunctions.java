package glm.macroscale.layers;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.domain.kernel.Kernels;
import glm.eval.Call;
import glm.eval.Library;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The operators {@code layers} and {@code phase}, and {@code int} of what holds them. */
public final class LayerFunctions implements Library {
  @Override
  public Value call(Call call) {
    Kernel variable =
        call.count() > 1 && call.value(1) instanceof Quotient second ? second.asKernel() : null;
    Quotient integral = null;
    if (variable != null && call.value(0) instanceof Quotient integrand) {
      Stretches stretches = new Stretches(integrand, variable, call.algebra());
      if (call.count() == 2) {
        integral = stretches.antiderivative();
      } else if (call.count() == 4
          && call.value(2) instanceof Quotient from
          && call.value(3) instanceof Quotient to) {
        integral = stretches.integral(from, to);
      }
    }
    return integral != null ? integral : call.passOn();
  }

  @Override
  public @Nullable Quotient value(Kernel call, Algebra algebra) {
    List<Value> arguments = call.arguments();
    if (arguments.isEmpty() || !(arguments.get(0) instanceof Quotient first)) {
      return null;
    }
    if (call.isCallOf("layers") && arguments.size() == 1) {
      return Stretches.joined(first, algebra);
    }
    // A program may give all the layers in one list.
    if (call.isCallOf("layers")
        && arguments.size() == 2
        && arguments.get(1) instanceof ListValue all
        && all.size() > 0
        && all.get(0) instanceof ListValue) {
      List<Value> spread = new ArrayList<>(List.of(first));
      spread.addAll(all.parts());
      return algebra.call("layers", spread.toArray(new Value[0]));
    }
    return isPoint(first, call) ? LayerCalculus.at(call, call, same -> same, algebra) : null;
  }

  /** Whether a position is made of constants and widths, and so is no variable. */
  private static boolean isPoint(Quotient position, Kernel call) {
    List<Value> widths = new ArrayList<>();
    for (Value layer : call.arguments().subList(1, call.arguments().size())) {
      widths.add(layer instanceof ListValue pair && pair.size() > 0 ? pair.get(0) : layer);
    }
    return Kernels.within(position).stream()
        .allMatch(
            kernel -> Kernels.isConstant(kernel) || Kernels.mentions(ListValue.of(widths), kernel));
  }

  @Override
  public @Nullable Quotient substituted(
      Kernel call, Kernel whole, UnaryOperator<Quotient> image, Algebra algebra) {
    return LayerCalculus.at(call, whole, image, algebra);
  }

  @Override
  public @Nullable Quotient derivative(Kernel call, Kernel variable, Algebra algebra) {
    return LayerCalculus.derivative(call, variable, algebra);
  }

  @Override
  public @Nullable Quotient joined(
      Kernel first, Kernel second, BinaryOperator<Quotient> operation, Algebra algebra) {
    return LayerCalculus.joined(first, second, operation, algebra);
  }

  @Override
  public @Nullable Quotient byFloors(Kernel call, Algebra algebra) {
    return LayerCalculus.byFloors(call, algebra);
  }
}
