package glm.library.calculus.base;

import glm.algebra.term.Compound;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Summarised;
import glm.base.error.GlmError;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Applies an operation on scalars to each entry of a list or matrix, or side of an equation. */
public final class Entrywise {
  private Entrywise() {}

  public static Value map(Value value, UnaryOperator<Quotient> operation) {
    if (value instanceof Summarised) {
      throw new GlmError("cannot do calculus on " + value.kind());
    }
    if (value instanceof Compound compound) {
      List<Value> parts = new ArrayList<>();
      for (Value part : compound.parts()) {
        parts.add(map(part, operation));
      }
      return compound.withParts(parts);
    }
    return value instanceof Quotient scalar ? operation.apply(scalar) : value;
  }

  /** Calls an operator, once for each scalar in its first argument. */
  public static Value call(Algebra algebra, String operator, List<Value> arguments) {
    if (!(arguments.get(0) instanceof Compound compound) || compound instanceof Summarised) {
      return algebra.call(operator, arguments.toArray(new Value[0]));
    }
    List<Value> parts = new ArrayList<>();
    for (Value part : compound.parts()) {
      List<Value> others = new ArrayList<>(arguments);
      others.set(0, part);
      parts.add(call(algebra, operator, others));
    }
    return compound.withParts(parts);
  }
}
