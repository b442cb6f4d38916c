package glm.macroscale.simulation;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.CompiledFunction;
import glm.macroscale.problem.NamedArguments;
import glm.rewrite.simplify.Algebra;
import java.util.List;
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
