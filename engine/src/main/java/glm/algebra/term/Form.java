package glm.algebra.term;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An expression as a prefix tree with Reduce's heads ({@code plus}, {@code minus}, {@code times},
 * {@code quotient}, {@code expt}, {@code list}, {@code equal}, {@code mat}, ...). Kernels are
 * ordered by it, and printing and {@code part} work on it.
 */
public sealed interface Form {
  /** A name. */
  record Name(String text) implements Form {}

  /** An integer. */
  record Whole(BigInteger value) implements Form {}

  /** A string. */
  record Text(String text) implements Form {}

  /** A number shown with a decimal point, under {@code on rounded}. */
  record Decimal(String digits, Quotient value) implements Form {}

  /**
   * A head applied to arguments.
   *
   * @param kernel the kernel that this node stands for, if it is one
   */
  record Node(String head, List<Form> arguments, @Nullable Kernel kernel) implements Form {}

  static Form whole(long value) {
    return new Whole(BigInteger.valueOf(value));
  }

  static Form node(String head, List<Form> arguments) {
    return new Node(head, arguments, null);
  }

  static Form node(String head, Form... arguments) {
    return new Node(head, List.of(arguments), null);
  }

  /** A node whose arguments are the plain forms of some values. */
  static Form.Node of(String head, List<? extends Value> values, @Nullable Kernel kernel) {
    Form[] forms = new Form[values.size()];
    for (int i = 0; i < forms.length; i++) {
      forms[i] = values.get(i).form();
    }
    return new Node(head, List.of(forms), kernel);
  }
}
