package glm.library.matrices;

import glm.algebra.matrix.Matrix;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.eval.Call;
import java.util.ArrayList;
import java.util.List;

/** The kinds of argument that the linalg functions take. */
final class MatrixArguments {
  private MatrixArguments() {}

  /** The items of a list, or a lone value as the only item. */
  static List<Value> items(Call call, int index) {
    return call.value(index) instanceof ListValue list ? list.parts() : List.of(call.value(index));
  }

  /** All the arguments, which may also come as one list. */
  static List<Value> spread(Call call) {
    call.expect(1, Integer.MAX_VALUE);
    return call.count() == 1 ? items(call, 0) : call.values();
  }

  /** Items of one type, which messages call {@code wanted}. */
  static <T extends Value> List<T> each(
      Call call, List<Value> items, Class<T> type, String wanted) {
    List<T> typed = new ArrayList<>();
    for (Value item : items) {
      if (!type.isInstance(item)) {
        throw new GlmError(call.name() + " needs " + wanted + ", not " + item.kind());
      }
      typed.add(type.cast(item));
    }
    if (typed.isEmpty()) {
      throw new GlmError(call.name() + " needs " + wanted + ", not an empty list");
    }
    return typed;
  }

  static List<Quotient> scalars(Call call, List<Value> items) {
    return each(call, items, Quotient.class, "scalars");
  }

  static Matrix square(Call call, int index) {
    Matrix matrix = call.matrix(index);
    if (matrix.rows() != matrix.columns()) {
      throw new GlmError(call.name() + " needs a square matrix, not " + matrix.kind());
    }
    return matrix;
  }

  static int atLeast(Call call, int index, int least) {
    if (call.integer(index) < least) {
      throw call.wrong(index, "an integer of at least " + least);
    }
    return call.integer(index);
  }

  /** The number of one of {@code count} rows or columns, as an index from 0. */
  static int position(Call call, int index, int count) {
    return position(call, index, call.value(index), count);
  }

  static int position(Call call, int index, Value item, int count) {
    if (item instanceof Quotient number
        && number.isInt()
        && number.intValue() >= 1
        && number.intValue() <= count) {
      return number.intValue() - 1;
    }
    String range = "from 1 to " + count;
    boolean several = call.value(index) instanceof ListValue && !item.equals(call.value(index));
    throw call.wrong(index, several ? "a list of integers " + range : "an integer " + range);
  }

  static List<Integer> positions(Call call, int index, int count) {
    List<Integer> positions = new ArrayList<>();
    for (Value item : items(call, index)) {
      positions.add(position(call, index, item, count));
    }
    return positions;
  }
}
