package glm.library.calculus.base;

import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.field.Surds;
import glm.domain.field.Undecided;
import glm.domain.function.FunctionTable;
import glm.domain.function.MathFunction;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Evaluator;

/** The real and imaginary parts of a value whose parameters are real. */
public record ComplexSplit(Quotient re, Quotient im) {
  /**
   * Splits a value.
   *
   * @throws Undecided if the parts of some function are not known
   */
  public static ComplexSplit of(ExactField space, Quotient value) {
    if (!isComplex(space, value)) {
      return new ComplexSplit(value, Quotient.ZERO);
    }
    Kernel i = space.kernels().name("i");
    Quotient plain =
        space.map(
            value,
            kernel ->
                kernel.isName() || !isComplex(space, kernel.value())
                    ? kernel.value()
                    : inParts(space, kernel));
    Quotient cleared = Surds.rationalise(space, plain, i);
    Polynomial top = cleared.numerator();
    return new ComplexSplit(
        space.arithmetic().quotient(top.coefficientOf(i, 0), cleared.denominator()),
        space.arithmetic().quotient(top.coefficientOf(i, 1), cleared.denominator()));
  }

  /** Whether a value holds {@code i}, or a function at a place where it is known not to be real. */
  public static boolean isComplex(ExactField space, Quotient value) {
    for (Kernel kernel : value.kernels()) {
      MathFunction row = FunctionTable.of(kernel);
      if (Kernels.isName(kernel, "i")
          || row != null && !row.traits().isAlwaysReal() && isComplex(space, kernel, row)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isComplex(ExactField space, Kernel call, MathFunction row) {
    if (call.arguments().stream().anyMatch(argument -> isComplex(space, (Quotient) argument))) {
      return true;
    }
    if (Singularities.isCutBelowZero(call)) {
      return space.sign(call.argument(0)) < 0;
    }
    return !row.isRealOnReals(call)
        && Evaluator.isConstant(call.value())
        && Evaluator.CONSTANTS.isNonReal(call.value());
  }

  private static Quotient inParts(ExactField space, Kernel call) {
    Quotient parts =
        space.add(
            space.call("repart", call.value()),
            space.multiply(space.name("i"), space.call("impart", call.value())));
    return space.rewrite(
        parts,
        kernel -> {
          if (!kernel.isCallOf("repart") && !kernel.isCallOf("impart")) {
            return null;
          }
          if (isComplex(space, kernel.argument(0))) {
            throw new Undecided(
                "the parts of " + call.name() + " of a complex value are not known");
          }
          return kernel.isCallOf("repart") ? kernel.argument(0) : Quotient.ZERO;
        });
  }

  public Quotient squaredModulus(ExactField space) {
    return space.add(space.power(re, 2), space.power(im, 2));
  }
}
