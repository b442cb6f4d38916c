package glm.macroscale.problem;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a direction in which no coefficient jumps.
 *
 * @param places for the widths in each call of {@code layers}, the number of the one that covers it
 */
public record Layer(Quotient start, Quotient width, Map<List<Value>, Integer> places) {
  /** The widths in a well-formed call of {@code layers}. */
  public static List<Value> widths(Kernel call) {
    List<Value> widths = new ArrayList<>();
    for (Value layer : call.arguments().subList(1, call.arguments().size())) {
      widths.add(((ListValue) layer).get(0));
    }
    return widths;
  }

  /** The value that a call of {@code layers} has here; null for any other kernel. */
  public @Nullable Quotient value(Kernel call) {
    Integer place = call.isCallOf("layers") && !places.isEmpty() ? places.get(widths(call)) : null;
    return place == null ? null : (Quotient) ((ListValue) call.arguments().get(place + 1)).get(1);
  }

  /** Gives each call of {@code layers} the value that it has here. */
  public KernelReplacement replacement(Algebra algebra) {
    return new KernelReplacement(algebra) {
      @Override
      protected @Nullable Quotient replacement(Kernel kernel) {
        Quotient value = value(kernel);
        return value == null ? null : of(value);
      }
    };
  }
}
