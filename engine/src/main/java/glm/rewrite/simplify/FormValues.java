package glm.rewrite.simplify;

import glm.algebra.matrix.Matrix;
import glm.algebra.term.Form;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.algebra.value.Text;
import glm.base.error.GlmError;
import java.util.ArrayList;
import java.util.List;

/** Evaluates a prefix form. */
public final class FormValues {
  private FormValues() {}

  public static Value of(Form form, Simplifier simplifier) {
    Value raw = raw(form, simplifier, new Operations(simplifier));
    return raw instanceof Quotient scalar ? simplifier.finish(scalar) : raw;
  }

  private static Value raw(Form form, Simplifier simplifier, Operations operations) {
    if (form instanceof Form.Name name) {
      return simplifier.values().finished(simplifier.kernels().name(name.text()));
    }
    if (form instanceof Form.Text text) {
      return new Text(text.text());
    }
    if (!(form instanceof Form.Node node)) {
      return form instanceof Form.Whole whole
          ? Quotient.of(whole.value())
          : ((Form.Decimal) form).value();
    }
    Kernel kernel = node.kernel();
    if (kernel != null) {
      return simplifier.values().finished(kernel);
    }
    List<Value> parts = new ArrayList<>();
    for (Form argument : node.arguments()) {
      boolean operand = node.head().equals("times") || node.head().equals("quotient");
      parts.add(operand ? raw(argument, simplifier, operations) : of(argument, simplifier));
    }
    return combine(node.head(), parts, simplifier, operations);
  }

  /** The value of a head, such as {@code plus} or an operator, applied to some values. */
  public static Value apply(String head, List<Value> parts, Simplifier simplifier) {
    Value raw = combine(head, parts, simplifier, new Operations(simplifier));
    return raw instanceof Quotient scalar ? simplifier.finish(scalar) : raw;
  }

  private static Value combine(
      String head, List<Value> parts, Simplifier simplifier, Operations operations) {
    return switch (head) {
      case "plus" -> operations.sums().sum(parts.toArray(new Value[0]));
      case "times" -> product(parts, operations);
      case "minus" -> operations.negate(only(head, 1, parts).get(0));
      case "difference" ->
          operations.add(only(head, 2, parts).get(0), operations.negate(parts.get(1)));
      case "quotient" -> operations.divide(only(head, 2, parts).get(0), parts.get(1));
      case Powers.EXPT -> operations.power(only(head, 2, parts).get(0), parts.get(1));
      case "equal" -> new Equation(only(head, 2, parts).get(0), parts.get(1));
      case "list", "row" -> new ListValue(parts);
      case "mat" -> matrix(parts);
      default -> simplifier.values().apply(simplifier.kernels().name(head), parts);
    };
  }

  private static List<Value> only(String head, int count, List<Value> parts) {
    if (parts.size() != count) {
      throw new GlmError(
          head
              + " takes "
              + count
              + (count == 1 ? " argument" : " arguments")
              + ", not "
              + parts.size());
    }
    return parts;
  }

  private static Value product(List<Value> factors, Operations operations) {
    Value product = Quotient.ONE;
    for (Value factor : factors) {
      product = operations.multiply(product, factor);
    }
    return product;
  }

  /** A matrix from its rows, each a list or a lone entry. */
  public static Matrix matrix(List<Value> rows) {
    List<Value> entries = new ArrayList<>();
    int columns = 0;
    for (int row = 0; row < rows.size(); row++) {
      List<Value> line =
          rows.get(row) instanceof ListValue list ? list.parts() : List.of(rows.get(row));
      if (row > 0 && line.size() != columns) {
        throw new GlmError(
            "row "
                + (row + 1)
                + " of this matrix has "
                + line.size()
                + " entries, but row 1 has "
                + columns);
      }
      columns = line.size();
      for (Value entry : line) {
        entries.add(Operations.scalarOr(entry));
      }
    }
    if (entries.isEmpty()) {
      throw new GlmError("a matrix needs at least one entry");
    }
    return Matrix.zero(rows.size(), columns).withParts(entries);
  }
}
