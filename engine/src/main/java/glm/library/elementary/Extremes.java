package glm.library.elementary;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.eval.Call;
import glm.eval.Library;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The greatest and least of several values. */
final class Extremes implements Library {
  /** A written {@code max} or {@code min} takes lists apart instead of mapping over them. */
  @Override
  public Value call(Call call) {
    if (call.count() == 2 && isNumber(call.value(0)) && isNumber(call.value(1))) {
      return call.algebra().call(call.name(), call.value(0), call.value(1));
    }
    List<Quotient> candidates = new ArrayList<>();
    gather(call.name(), call.values(), candidates);
    return call.algebra().call(call.name(), candidates.toArray(new Value[candidates.size()]));
  }

  private static boolean isNumber(Value value) {
    return value instanceof Quotient scalar && scalar.isNumber();
  }

  private static void gather(String name, List<Value> values, List<Quotient> candidates) {
    for (Value value : values) {
      if (value instanceof ListValue list) {
        gather(name, list.parts(), candidates);
      } else if (value instanceof Quotient scalar) {
        Kernel kernel = scalar.asKernel();
        if (kernel != null && kernel.isCallOf(name)) {
          gather(name, kernel.arguments(), candidates);
        } else {
          candidates.add(scalar);
        }
      } else {
        throw new GlmError(name + " needs scalars or lists of them, not " + value.kind());
      }
    }
  }

  /** Of candidates that differ by a number only one can win. A number goes first. */
  @Override
  public @Nullable Quotient value(Kernel call, Algebra algebra) {
    if (call.isName()) {
      return null;
    }
    List<Quotient> candidates = new ArrayList<>();
    gather(call.name(), call.arguments(), candidates);
    int direction = call.isCallOf("max") ? 1 : -1;
    List<Quotient> kept = new ArrayList<>();
    for (Quotient candidate : candidates) {
      Quotient winner = candidate;
      for (int i = 0; i < kept.size(); i++) {
        Quotient lead = algebra.subtract(kept.get(i), candidate);
        if (lead.isNumber()) {
          Quotient rival = kept.remove(i);
          winner = lead.signum() == direction ? rival : candidate;
          break;
        }
      }
      kept.add(winner.isNumber() ? 0 : kept.size(), winner);
    }
    if (kept.size() <= 1) {
      return kept.isEmpty() ? Quotient.ZERO : kept.get(0);
    }
    Value[] arguments = kept.toArray(new Value[0]);
    return call.arguments().equals(List.of(arguments))
        ? null
        : algebra.call(call.name(), arguments);
  }
}
