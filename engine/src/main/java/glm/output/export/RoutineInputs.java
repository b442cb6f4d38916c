package glm.output.export;

import glm.algebra.term.Compound;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.output.print.FunctionSpellings;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds what some values are a function of: names, derivatives and indexed operators. */
final class RoutineInputs {
  private final Set<Kernel> seen;
  private final List<Kernel> found = new ArrayList<>();
  private final FunctionSpellings spellings;
  private final boolean ofModel;
  private boolean complex;

  /**
   * The declared kernels count as inputs, whatever they are, and are not found again.
   *
   * @param ofModel whether a call such as {@code h(x)} is a given function, and so an input
   */
  RoutineInputs(
      List<? extends Value> values,
      List<Kernel> declared,
      boolean ofModel,
      FunctionSpellings spellings) {
    this.ofModel = ofModel;
    this.spellings = spellings;
    seen = new HashSet<>(declared);
    scan(values);
    found.sort(
        Comparator.comparing(RoutineInputs::family)
            .thenComparing(RoutineInputs::order)
            .thenComparing(RoutineInputs::derivativeName)
            .thenComparing(KernelOrder.DEFAULT.reversed()));
  }

  /** Alphabetical, with each name followed by its derivatives in rising order. */
  List<Kernel> undeclared() {
    return found;
  }

  boolean isComplex() {
    return complex;
  }

  private void scan(List<? extends Value> values) {
    for (Value value : values) {
      if (value instanceof Compound compound) {
        scan(compound.parts());
      } else if (value instanceof Quotient scalar) {
        for (Kernel kernel : scalar.kernels()) {
          scan(kernel);
        }
      }
    }
  }

  private void scan(Kernel kernel) {
    if (!seen.add(kernel)) {
      return;
    }
    if (kernel.isName()) {
      complex |= kernel.name().equals("i");
      if (!Set.of("e", "i", "pi", "infinity").contains(kernel.name())) {
        found.add(kernel);
      }
    } else if (kernel.isCallOf("df") || isIndexed(kernel) || ofModel && isGiven(kernel)) {
      found.add(kernel);
    } else {
      scan(kernel.arguments());
    }
  }

  private boolean isGiven(Kernel call) {
    return !spellings.isFunction(call)
        && call.arguments().stream()
            .allMatch(
                a -> a instanceof Quotient q && q.asKernel() != null && q.kernels()[0].isName());
  }

  /** Whether a call of integers is an element, rather than a number such as {@code sin(1)}. */
  private boolean isIndexed(Kernel call) {
    for (Value argument : call.arguments()) {
      if (!(argument instanceof Quotient index && index.isInteger())) {
        return false;
      }
    }
    return !spellings.isFunction(call)
        || Double.isNaN(spellings.constant(call)) && spellings.code(call.name(), "cmath") == null;
  }

  private static String family(Kernel kernel) {
    Kernel function = kernel.isCallOf("df") ? kernel.argument(0).asKernel() : null;
    return function == null ? kernel.name() : function.name();
  }

  private static BigInteger order(Kernel kernel) {
    BigInteger order = BigInteger.ZERO;
    for (int i = 1; kernel.isCallOf("df") && i < kernel.arguments().size(); i++) {
      Quotient argument = kernel.argument(i);
      order =
          order.add(
              argument.isInteger()
                  ? argument.numerator().constant().subtract(BigInteger.ONE)
                  : BigInteger.ONE);
    }
    return order;
  }

  /** Derivatives of one order run xx, xy, yy. */
  private static String derivativeName(Kernel kernel) {
    return kernel.isCallOf("df") ? Identifiers.wish(kernel.form()) : "";
  }
}
