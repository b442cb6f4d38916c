package glm.macroscale.problem;

import glm.algebra.polynomial.Sum;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The calls that are linear in one argument and stay unevaluated while a problem is read. */
public final class HeldCalls {
  private HeldCalls() {}

  /** What a derivative, measurement or lattice shift acts on; null for any other kernel. */
  public static @Nullable Quotient operand(Kernel kernel, Variables variables) {
    if (variables.isDerivative(kernel) || kernel.isCallOf(KernelReplacement.SHIFT)) {
      return kernel.argument(0);
    }
    return Measurement.isWrittenAs(kernel) ? Measurement.subject(kernel, variables.exact()) : null;
  }

  /** The same call on another operand. */
  public static Quotient on(Kernel call, Quotient operand, Variables variables) {
    if (operand.isZero()) {
      return operand;
    }
    List<Value> arguments = new ArrayList<>(call.arguments());
    arguments.set(call.isCallOf("at") ? arguments.size() - 1 : 0, operand);
    return variables.algebra().kernels().call(call.head(), arguments).value();
  }

  public static Quotient derivative(Quotient operand, Kernel variable, Variables variables) {
    return operand.isZero()
        ? operand
        : variables.algebra().kernels().call("df", operand, variable.value()).value();
  }

  /**
   * A call of {@code layers} as a sum of its values, each times one that is 1 in its layer only.
   */
  public static Quotient byLayer(Kernel call, Variables variables) {
    List<Value> widths = Layer.widths(call);
    Sum sum = new Sum(variables.exact());
    for (int layer = 0; layer < widths.size(); layer++) {
      List<Value> arguments = new ArrayList<>(List.of(call.arguments().get(0)));
      for (int other = 0; other < widths.size(); other++) {
        arguments.add(ListValue.of(widths.get(other), Quotient.of(other == layer ? 1 : 0)));
      }
      Quotient value = (Quotient) ((ListValue) call.arguments().get(layer + 1)).get(1);
      sum.add(
          variables
              .exact()
              .multiply(value, variables.algebra().kernels().call(call.head(), arguments).value()));
    }
    return sum.total();
  }
}
