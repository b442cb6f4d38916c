package glm.algebra.value;

import glm.algebra.term.Compound;
import glm.algebra.term.Form;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import java.util.List;
import java.util.function.IntFunction;

/** A vector of the package {@code avector}: three scalars. */
public record SpatialVector(List<Value> parts) implements Compound {
  public static final int SIZE = 3;

  public SpatialVector {
    for (Value part : parts) {
      if (!(part instanceof Quotient)) {
        throw new GlmError("a component of a vector must be a scalar, not " + part.kind());
      }
    }
    parts = List.copyOf(parts);
  }

  public static SpatialVector of(IntFunction<Value> component) {
    return new SpatialVector(List.of(component.apply(0), component.apply(1), component.apply(2)));
  }

  public Quotient get(int index) {
    return (Quotient) parts.get(index);
  }

  /** The component that some subscripts name. */
  public static int position(List<Value> subscripts) {
    if (subscripts.size() == 1
        && subscripts.get(0) instanceof Quotient index
        && index.isInt()
        && index.intValue() >= 0
        && index.intValue() < SIZE) {
      return index.intValue();
    }
    throw new GlmError("a vector takes one subscript, which is 0, 1 or 2");
  }

  public SpatialVector with(int index, Value component) {
    return of(k -> k == index ? component : get(k));
  }

  @Override
  public Compound withParts(List<Value> others) {
    return new SpatialVector(others);
  }

  @Override
  public String kind() {
    return "a vector";
  }

  @Override
  public Form form() {
    return Form.of("avec", parts, null);
  }
}
