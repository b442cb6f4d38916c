package glm.domain.kernel;

import glm.algebra.term.Cofactors;
import glm.algebra.term.Compound;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.domain.function.NamedConstant;
import glm.output.print.OneLine;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Questions about the structure of kernels. */
public final class Kernels {
  private Kernels() {}

  /** Every kernel of a value at any depth, each after those inside it. */
  public static Set<Kernel> within(Value value) {
    Set<Kernel> found = new LinkedHashSet<>();
    collect(value, found);
    return found;
  }

  private static void collect(Value value, Set<Kernel> found) {
    if (value instanceof Compound compound) {
      for (Value part : compound.parts()) {
        collect(part, found);
      }
    } else if (value instanceof Quotient scalar) {
      for (Kernel kernel : KernelOrder.DEFAULT.sorted(scalar.kernels())) {
        if (!found.contains(kernel)) {
          for (Value argument : kernel.arguments()) {
            collect(argument, found);
          }
          found.add(kernel);
        }
      }
    }
  }

  /** Whether a kernel is written in a value, at any depth; {@code depend} counts for nothing. */
  public static boolean mentions(Value value, Kernel wanted) {
    if (value instanceof Quotient scalar) {
      for (Kernel kernel : scalar.kernels()) {
        if (mentions(kernel, wanted)) {
          return true;
        }
      }
    } else if (value instanceof Compound compound) {
      for (Value part : compound.parts()) {
        if (mentions(part, wanted)) {
          return true;
        }
      }
    }
    return false;
  }

  public static boolean mentions(Kernel kernel, Kernel wanted) {
    for (Value argument : kernel.arguments()) {
      if (mentions(argument, wanted)) {
        return true;
      }
    }
    return kernel.equals(wanted);
  }

  /** The coefficient of each product of the chosen kernels. */
  public static Map<Monomial, Polynomial> group(Polynomial value, Predicate<Kernel> chosen) {
    List<Kernel> kernels = new ArrayList<>();
    for (Kernel kernel : value.kernels()) {
      if (chosen.test(kernel)) {
        kernels.add(kernel);
      }
    }
    return Cofactors.of(value, kernels.toArray(new Kernel[0]));
  }

  /** Whether a kernel is a power of {@code e}. */
  public static boolean isExponential(Kernel kernel) {
    Kernel base = kernel.isCallOf("expt") ? kernel.argument(0).asKernel() : null;
    return base != null && isName(base, "e");
  }

  public static boolean isName(Kernel kernel, String name) {
    return kernel.isName() && kernel.name().equals(name);
  }

  /** Whether a kernel is a name that stands for a fixed number, or for infinity. */
  public static boolean isConstant(Kernel kernel) {
    return NamedConstant.of(kernel) != null || isName(kernel, "infinity");
  }

  /** Whether a value holds no name but those of constants. */
  public static boolean isConstant(Value value) {
    for (Kernel kernel : within(value)) {
      if (kernel.isName() && !isConstant(kernel)) {
        return false;
      }
    }
    return true;
  }

  public static boolean holdsName(Value value, String name) {
    for (Kernel kernel : within(value)) {
      if (isName(kernel, name)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a kernel applies one of some functions to one scalar. */
  public static boolean isOneOf(Kernel kernel, Set<String> functions) {
    return isUnary(kernel) && functions.contains(kernel.name());
  }

  public static boolean isUnary(Kernel kernel) {
    return kernel.arguments().size() == 1 && kernel.arguments().get(0) instanceof Quotient;
  }

  /** The n of a kernel that is an n-th root, or 0. */
  public static int rootIndex(Kernel kernel) {
    if (!kernel.isCallOf("expt") || !kernel.argument(1).numerator().isOne()) {
      return 0;
    }
    Quotient index = Quotient.of(kernel.argument(1).denominator());
    return index.isInt() ? index.intValue() : 0;
  }

  /** 1 for {@code infinity}, -1 for its negative, otherwise 0. */
  public static int infinitySign(Quotient value) {
    if (value.numerator().size() != 1 || !value.isPolynomial()) {
      return 0;
    }
    Kernel kernel = Quotient.of(value.numerator().monomial(0)).asKernel();
    return kernel != null && isName(kernel, "infinity") ? value.numerator().signum(0) : 0;
  }

  /** Whether a kernel depends on a variable, by a declaration or by a rule for its derivative. */
  public static boolean dependsOn(Algebra algebra, Kernel kernel, Kernel variable) {
    return kernel == variable
        || algebra.dependsOn(kernel, variable)
        || !algebra.derivative(kernel.value(), variable).isZero();
  }

  /** Whether a value holds a name or operator that the script made depend on the variable. */
  public static boolean dependsImplicitly(Algebra algebra, Value value, Kernel variable) {
    for (Kernel kernel : within(value)) {
      boolean ruled = !algebra.dependsOn(kernel, variable) && dependsOn(algebra, kernel, variable);
      if (kernel.head() != variable.head()
          && (ruled || algebra.dependsOn(kernel.head(), variable))) {
        return true;
      }
    }
    return false;
  }

  /** Whether a call is {@code f(body,variable,bounds...)} with bounds free of the variable. */
  public static boolean bindsSecondArgument(Kernel call, Kernel variable) {
    List<Value> arguments = call.arguments();
    return arguments.size() > 2
        && arguments.get(1).equals(variable.value())
        && !within(new ListValue(arguments.subList(2, arguments.size()))).contains(variable);
  }

  /** The variable that an operator is given as one of its arguments. */
  public static Kernel variable(String operator, Value argument) {
    Kernel kernel = argument instanceof Quotient scalar ? scalar.asKernel() : null;
    if (kernel == null || isConstant(kernel)) {
      throw new GlmError(OneLine.of(argument) + " cannot be the variable of " + operator);
    }
    return kernel;
  }

  /** An argument of an operator's call that must be a scalar. */
  public static Quotient scalar(Kernel call, int index) {
    Value argument = call.arguments().get(index);
    if (argument instanceof Quotient scalar) {
      return scalar;
    }
    throw new GlmError(
        "argument "
            + (index + 1)
            + " of "
            + call.name()
            + " must be a scalar, not "
            + argument.kind());
  }
}
