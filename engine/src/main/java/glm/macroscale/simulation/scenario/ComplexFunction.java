package glm.macroscale.simulation.scenario;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.domain.kernel.KernelMap;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.CompiledFunction;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Variables;
import glm.rewrite.simplify.Algebra;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;

/** A formula of some real variables as a complex function in doubles. */
public final class ComplexFunction {
  private final Quotient formula;

  /** The factor of each power of i, above and below the line. */
  private final List<CompiledFunction> top;

  private final List<CompiledFunction> bottom;

  public ComplexFunction(Quotient formula, List<Kernel> variables, Algebra algebra) {
    this.formula = formula;
    Kernel i = algebra.kernels().name("i");
    Quotient plain = withEuler(formula, i, algebra);
    List<Quotient> above = List.of(plain);
    List<Quotient> below = List.of();
    if (Arrays.stream(plain.kernels())
        .anyMatch(kernel -> kernel != i && Kernels.mentions(kernel, i))) {
      // These parts take the evaluator, which is far slower.
      above =
          Stream.of("repart", "impart")
              .map(part -> algebra.kernels().call(part, formula).value())
              .toList();
    } else if (plain.contains(i)) {
      above = byPower(plain.numerator(), i);
      below = byPower(plain.denominator(), i);
    }
    top = above.stream().map(part -> new CompiledFunction(part, variables, algebra)).toList();
    bottom = below.stream().map(part -> new CompiledFunction(part, variables, algebra)).toList();
  }

  private static List<Quotient> byPower(Polynomial polynomial, Kernel i) {
    return IntStream.rangeClosed(0, polynomial.degree(i))
        .mapToObj(power -> Quotient.of(polynomial.coefficientOf(i, power)))
        .toList();
  }

  /** With a cosine and a sine for each exponential of i times something. */
  private static Quotient withEuler(Quotient formula, Kernel i, Algebra algebra) {
    Arithmetic exact = Arithmetic.exact(algebra.arithmetic().order());
    return KernelMap.outermost(
        formula,
        kernel -> {
          Quotient angle =
              Kernels.isExponential(kernel) ? exact.divide(kernel.argument(1), i.value()) : null;
          return angle == null || Kernels.mentions(angle, i)
              ? null
              : exact.add(
                  algebra.kernels().call("cos", angle).value(),
                  exact.multiply(i.value(), algebra.kernels().call("sin", angle).value()));
        },
        exact);
  }

  /** Of the time, and then some variables of space. */
  public static ComplexFunction inTime(Quotient formula, List<Kernel> space, Variables variables) {
    return new ComplexFunction(
        formula,
        Stream.concat(Stream.of(variables.time()), space.stream()).toList(),
        variables.algebra());
  }

  /** Of a function made by {@link #inTime}. */
  public Complex at(double time, double[] point) {
    double[] all = new double[point.length + 1];
    all[0] = time;
    System.arraycopy(point, 0, all, 1, point.length);
    return at(all);
  }

  private static Complex sum(List<CompiledFunction> byPower, double[] point) {
    Complex sum = Complex.ZERO;
    for (int power = byPower.size() - 1; power >= 0; power--) {
      sum = sum.multiplyPlusI().add(byPower.get(power).at(point));
    }
    return sum;
  }

  public Complex at(double... point) {
    Complex value = bottom.isEmpty() ? sum(top, point) : sum(top, point).divide(sum(bottom, point));
    if (!Double.isFinite(value.norm())) {
      throw new GlmError(
          NamedArguments.brief(formula) + " has no finite value at some points of the domain");
    }
    return value;
  }
}
