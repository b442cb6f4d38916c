package glm.library.trigsimp;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.domain.field.Identities;
import glm.domain.function.Trig;
import glm.domain.kernel.KernelMap;
import glm.rewrite.simplify.Algebra;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the stages of {@code trigsimp} share. They compute without the script's product rules, which
 * could undo their work; those apply once, to the finished result.
 */
final class Workbench {
  private final TrigsimpOptions options;
  private final Algebra algebra;
  private final Kernel imaginaryUnit;
  private boolean holdsImaginaryAngles;

  Workbench(TrigsimpOptions options, Algebra algebra) {
    this.options = options;
    this.algebra = algebra;
    this.imaginaryUnit = algebra.kernels().name("i");
  }

  TrigsimpOptions options() {
    return options;
  }

  Algebra algebra() {
    return algebra;
  }

  Arithmetic arithmetic() {
    return algebra.arithmetic();
  }

  Kernel imaginaryUnit() {
    return imaginaryUnit;
  }

  Quotient timesI(Quotient x) {
    return arithmetic().multiply(imaginaryUnit.value(), x);
  }

  /** The function of a kernel such as {@code sin(x)}; the identities need a commuting angle. */
  static @Nullable Trig functionOf(Kernel kernel) {
    return kernel.commutes()
            && kernel.arguments().size() == 1
            && kernel.arguments().get(0) instanceof Quotient
        ? Trig.named(kernel.name())
        : null;
  }

  boolean isExponential(Kernel kernel) {
    return kernel.isCallOf("expt")
        && kernel.commutes()
        && kernel.argument(0).asKernel() == algebra.kernels().name("e")
        && !kernel.argument(1).isNumber();
  }

  boolean holdsTrig(Quotient x) {
    for (Kernel kernel : x.kernels()) {
      if (functionOf(kernel) != null) {
        return true;
      }
    }
    return false;
  }

  /** A function's value, except that {@code sin(i*x)} stays if the options fix the family. */
  Quotient apply(Trig function, Quotient angle) {
    Polynomial top = angle.numerator();
    if (!options.fixesFamily()
        || top.size() != 1
        || !top.contains(imaginaryUnit)
        || isTabulated(angle)) {
      return function.of(angle, algebra);
    }
    holdsImaginaryAngles = true;
    boolean negative = top.signum(0) < 0;
    Quotient held =
        algebra.kernels().call(function.word(), negative ? angle.negate() : angle).value();
    return negative && function.isOdd() ? held.negate() : held;
  }

  /** Whether an angle is a multiple of {@code pi/12} or of {@code i*pi/12}. */
  boolean isTabulated(Quotient angle) {
    Polynomial top = angle.numerator();
    Monomial pi = Monomial.of(algebra.kernels().name("pi"), 1);
    return top.size() == 1
        && top.monomial(0).without(imaginaryUnit).equals(pi)
        && arithmetic().divide(Quotient.of(12), Quotient.of(angle.denominator())).isInteger();
  }

  /** The result under the script's rules, in lowest terms. */
  Quotient finished(Quotient x) {
    Quotient lowest = arithmetic().lowestTerms(x);
    if (!holdsImaginaryAngles) {
      return algebra.simplify(lowest);
    }
    Set<String> held = options.has("hyp") ? Identities.HYPERBOLIC : Identities.CIRCULAR;
    return algebra.holding(held, () -> algebra.simplify(lowest));
  }

  /** Replaces kernels that are factors of the terms, but not those inside other kernels. */
  Quotient replaced(Quotient x, Map<Kernel, Quotient> values) {
    return KernelMap.outermost(x, values::get, arithmetic());
  }

  /** Replaces, in each term, the product of the chosen kernels. */
  Quotient mapped(Quotient x, Set<Kernel> chosen, Function<Monomial, Quotient> map) {
    return KernelMap.products(x, chosen, map, arithmetic());
  }
}
