package glm.macroscale.simulation;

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

/** The chain rule in time on held expressions, until only the unknowns are differentiated. */
record TimeDerivatives(Variables variables, List<Kernel> unknowns) {
  boolean varies(Value value) {
    return unknowns.stream().anyMatch(unknown -> Kernels.mentions(value, unknown));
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
      if (varies(kernel.value())) {
        sum =
            exact.add(sum, exact.multiply(Quotient.of(polynomial.derivative(kernel)), of(kernel)));
      }
    }
    return sum;
  }

  private Quotient of(Kernel kernel) {
    Quotient operand = HeldCalls.operand(kernel, variables);
    if (unknowns.contains(kernel)) {
      return HeldCalls.derivative(kernel.value(), variables.time(), variables);
    }
    if (operand == null) {
      return kernel.isCallOf("layers")
          ? of(HeldCalls.byLayer(kernel, variables))
          : ofFunction(kernel);
    }
    if (kernel.isCallOf("df")
        && unknowns.stream().anyMatch(unknown -> unknown == operand.asKernel())) {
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
      if (varies(call.argument(i))) {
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
