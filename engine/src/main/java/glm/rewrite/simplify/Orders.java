package glm.rewrite.simplify;

import glm.algebra.term.Kernel;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.KernelSet;
import glm.algebra.term.KernelTable;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.output.print.OneLine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The variables of a derivative, each with its order, as in {@code df(u,x,2,y)}. */
final class Orders {
  final Kernel[] variables;
  final int[] counts;

  private Orders(Kernel[] variables, int[] counts) {
    this.variables = variables;
    this.counts = counts;
  }

  /** From the arguments of {@code df}, as they stand. */
  static Orders of(List<Value> arguments) {
    Kernel[] variables = new Kernel[arguments.size()];
    int[] counts = new int[arguments.size()];
    int size = 0;
    for (int i = 1; i < arguments.size(); i++) {
      Kernel variable = arguments.get(i) instanceof Quotient scalar ? scalar.asKernel() : null;
      if (variable == null) {
        throw new GlmError(
            "cannot differentiate by " + OneLine.of(arguments.get(i)) + ": it is not a variable");
      }
      variables[size] = variable;
      counts[size] = 1;
      if (i + 1 < arguments.size()
          && arguments.get(i + 1) instanceof Quotient order
          && order.isNumber()) {
        if (!order.isInt() || order.signum() < 0) {
          throw new GlmError(
              "the order of a derivative must be 0, 1, 2, ..., not " + OneLine.of(order));
        }
        counts[size] = order.intValue();
        i++;
      }
      size++;
    }
    return new Orders(KernelSet.copy(variables, 0, size), Arrays.copyOf(counts, size));
  }

  static Orders single(Kernel variable) {
    return new Orders(new Kernel[] {variable}, new int[] {1});
  }

  int countOf(Kernel variable) {
    int count = 0;
    for (int i = 0; i < variables.length; i++) {
      count += variables[i] == variable ? counts[i] : 0;
    }
    return count;
  }

  int total() {
    int total = 0;
    for (int count : counts) {
      total += count;
    }
    return total;
  }

  /** With the order of one variable changed. A new one is put in kernel order. */
  Orders plus(Kernel variable, int more, Kernel function) {
    for (int i = 0; i < variables.length; i++) {
      if (variables[i] == variable) {
        int[] raised = Arrays.copyOf(counts, counts.length);
        raised[i] += more;
        return new Orders(variables, raised);
      }
    }
    // As in Reduce, a derivative by the function itself does not commute with the earlier ones.
    int at = variables.length;
    while (at > 0
        && variable != function
        && variables[at - 1] != function
        && KernelOrder.DEFAULT.compare(variables[at - 1], variable) > 0) {
      at--;
    }
    Kernel[] longer = KernelSet.copy(variables, 0, variables.length + 1);
    int[] raised = Arrays.copyOf(counts, longer.length);
    System.arraycopy(variables, at, longer, at + 1, variables.length - at);
    System.arraycopy(counts, at, raised, at + 1, variables.length - at);
    longer[at] = variable;
    raised[at] = more;
    return new Orders(longer, raised);
  }

  /** These orders merged and sorted. */
  Orders sorted(Kernel function) {
    Orders sorted = new Orders(new Kernel[0], new int[0]);
    for (int i = 0; i < variables.length; i++) {
      sorted = sorted.plus(variables[i], counts[i], function);
    }
    return sorted;
  }

  /** The kernel for this derivative of a function; the function itself if every order is 0. */
  Kernel kernel(Kernel function, KernelTable kernels) {
    List<Value> arguments = new ArrayList<>();
    arguments.add(function.value());
    for (int i = 0; i < variables.length; i++) {
      if (counts[i] > 0) {
        arguments.add(variables[i].value());
      }
      if (counts[i] > 1) {
        arguments.add(Quotient.of(counts[i]));
      }
    }
    return arguments.size() == 1 ? function : kernels.call(kernels.name(Derivatives.DF), arguments);
  }
}
