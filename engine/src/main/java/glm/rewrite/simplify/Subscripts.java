package glm.rewrite.simplify;

import glm.algebra.matrix.Matrix;
import glm.algebra.term.Form;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.output.print.OneLine;
import java.util.List;

/** Checks the subscripts of matrices and arrays, and turns them into a position. */
public final class Subscripts {
  private Subscripts() {}

  /** The position of an entry, counting row by row from 0. */
  public static int inMatrix(String name, Matrix matrix, Value[] subscripts) {
    return position(name, new int[] {matrix.rows(), matrix.columns()}, 1, subscripts);
  }

  /** The position among {@code sizes[k]} places in each dimension, numbered from {@code first}. */
  static int position(String name, int[] sizes, int first, Value[] subscripts) {
    if (subscripts.length != sizes.length) {
      throw wrong(name, sizes, first, subscripts);
    }
    int position = 0;
    for (int k = 0; k < sizes.length; k++) {
      if (!(subscripts[k] instanceof Quotient index)
          || !index.isInt()
          || index.top() < first
          || index.top() - first >= sizes[k]) {
        throw wrong(name, sizes, first, subscripts);
      }
      position = position * sizes[k] + (int) index.top() - first;
    }
    return position;
  }

  private static GlmError wrong(String name, int[] sizes, int first, Value[] subscripts) {
    StringBuilder ranges = new StringBuilder();
    for (int size : sizes) {
      ranges
          .append(ranges.length() == 0 ? "" : " and ")
          .append(first)
          .append(" to ")
          .append(size - 1 + first);
    }
    String element = OneLine.abridged(Form.of(name, List.of(subscripts), null));
    return new GlmError("there is no " + element + ": " + name + " has indices " + ranges);
  }
}
