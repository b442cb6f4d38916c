package glm.macroscale.simulation;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.CompiledFunction;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Variables;
import glm.rewrite.simplify.Algebra;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/** A formula of some real variables as a complex function in doubles. */
final class ComplexFunction {
  private final Quotient formula;
  private final CompiledFunction real;
  private final @Nullable CompiledFunction imaginary;

  ComplexFunction(Quotient formula, List<Kernel> variables, Algebra algebra) {
    this.formula = formula;
    boolean complex = Kernels.holdsName(formula, "i");
    real =
        new CompiledFunction(
            complex ? part("repart", formula, algebra) : formula, variables, algebra);
    imaginary =
        complex ? new CompiledFunction(part("impart", formula, algebra), variables, algebra) : null;
  }

  /** Of the time, and then some variables of space. */
  static ComplexFunction inTime(Quotient formula, List<Kernel> space, Variables variables) {
    return new ComplexFunction(
        formula,
        Stream.concat(Stream.of(variables.time()), space.stream()).toList(),
        variables.algebra());
  }

  /** Of a function made by {@link #inTime}. */
  Complex at(double time, double[] point) {
    double[] all = new double[point.length + 1];
    all[0] = time;
    System.arraycopy(point, 0, all, 1, point.length);
    return at(all);
  }

  private static Quotient part(String name, Quotient formula, Algebra algebra) {
    return algebra.kernels().call(name, formula).value();
  }

  Complex at(double... point) {
    Complex value = new Complex(real.at(point), imaginary == null ? 0 : imaginary.at(point));
    if (!Double.isFinite(value.norm())) {
      throw new GlmError(
          NamedArguments.brief(formula) + " has no finite value at some points of the domain");
    }
    return value;
  }
}
