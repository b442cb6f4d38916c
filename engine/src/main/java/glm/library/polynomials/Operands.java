package glm.library.polynomials;

import glm.print.OneLine;
import glm.simplify.Algebra;
import glm.switches.Switch;
import glm.term.Compound;
import glm.term.Kernel;
import glm.term.Quotient;
import glm.term.Value;

/** Questions that the polynomial functions, and those built on them, ask of their operands. */
public final class Operands {
  private Operands() {}

  /** Whether fractions count as coefficients, so that {@code x/2} is a polynomial. */
  public static boolean hasFractions(Algebra algebra) {
    return algebra.isOn(Switch.RATIONAL) || algebra.isOn(Switch.ROUNDED);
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

  /** A kernel as messages show it. */
  public static String shown(Kernel kernel) {
    return OneLine.of(kernel.value());
  }
}
