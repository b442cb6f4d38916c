package glm.macroscale.simulation.periodic;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.domain.kernel.Kernels;
import glm.macroscale.problem.HeldCalls;
import glm.macroscale.problem.KernelReplacement;
import glm.macroscale.problem.Variables;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The chain rule in time on held expressions.
 *
 * @param isBasic tells the unknowns and known functions, whose derivatives stay as they are
 */
record TimeDerivatives(Variables variables, Predicate<Kernel> isBasic) {
  boolean varies(Value value) {
    return Kernels.within(value).stream().anyMatch(isBasic);
  }

  Quotient of(Quotient value) {
    Arithmetic exact = variables.exact();
    Quotient change =
        exact.subtract(of(value.numerator()), exact.multiply(value, of(value.denominator())));
    return exact.divide(change, Quotient.of(value.denominator()));
  }

  private Quotient of(Polynomial polynomial) {
    Arithmetic exact = variables.exact();
    Quotient sum = Quotient.ZERO;
    for (Kernel kernel : polynomial.kernels()) {
      Quotient rate =
          varies(kernel.value())
              ? of(kernel)
              : variables.derivative(kernel.value(), variables.time());
      sum = exact.add(sum, exact.multiply(Quotient.of(polynomial.derivative(kernel)), rate));
    }
    return sum;
  }

  private Quotient of(Kernel kernel) {
    Quotient operand = HeldCalls.operand(kernel, variables);
    if (isBasic.test(kernel)) {
      return HeldCalls.derivative(kernel.value(), variables.time(), variables);
    }
    if (operand == null) {
      return kernel.isCallOf("layers")
          ? of(HeldCalls.byLayer(kernel, variables))
          : ofFunction(kernel);
    }
    if (kernel.isCallOf("df") && isBasic.test(variables.differentiated(kernel))) {
      List<Value> arguments = new ArrayList<>(kernel.arguments());
      arguments.add(variables.time().value());
      return variables.algebra().kernels().call(kernel.head(), arguments).value();
    }
    return HeldCalls.on(kernel, of(operand), variables);
  }

  private Quotient ofFunction(Kernel call) {
    Algebra algebra = variables.algebra();
    Kernel name = algebra.kernels().name("an argument");
    Quotient sum = Quotient.ZERO;
    for (int i = 0; i < call.arguments().size(); i++) {
      if (varies(call.argument(i)) || variables.dependsOn(call.argument(i), variables.time())) {
        List<Value> arguments = new ArrayList<>(call.arguments());
        arguments.set(i, name.value());
        Quotient slope =
            algebra.derivative(algebra.kernels().call(call.head(), arguments).value(), name);
        Quotient there =
            KernelReplacement.replacing(Map.of(name, call.argument(i)), algebra).of(slope);
        sum = variables.exact().add(sum, variables.exact().multiply(there, of(call.argument(i))));
      }
    }
    return sum;
  }
}
