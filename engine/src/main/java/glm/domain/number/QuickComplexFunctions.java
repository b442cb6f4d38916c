package glm.domain.number;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.domain.kernel.Kernels;
import glm.domain.number.ComplexFloats.Parts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The commonest functions of a number that is not real, from {@link QuickFunctions} of its parts.
 * No formula here subtracts, so each part of a value has all its digits.
 */
final class QuickComplexFunctions {
  private static final Quotient HALF = Quotient.of(Rational.of(1, 2));

  private final Floats floats;
  private final QuickFunctions reals;
  private final ComplexFloats complexes;

  QuickComplexFunctions(Floats floats, QuickFunctions reals, ComplexFloats complexes) {
    this.floats = floats;
    this.reals = reals;
    this.complexes = complexes;
  }

  /** The value of a call, or null if the evaluator must find it. */
  @Nullable Quotient value(String name, List<Value> arguments) {
    if (name.equals("expt") && arguments.size() == 2 && arguments.get(0) instanceof Quotient base) {
      Kernel lone = base.asKernel();
      if (lone != null && Kernels.isName(lone, "e")) {
        return value("exp", arguments.subList(1, 2));
      }
      return HALF.equals(arguments.get(1)) ? value("sqrt", List.of(base)) : null;
    }
    if (arguments.size() != 1
        || !(arguments.get(0) instanceof Quotient z)
        || z.isNumber()
        || !complexes.isComplex(z)) {
      return null;
    }
    Parts value = value(name, complexes.of(z));
    return value == null
        ? null
        : complexes.new Parts(reals.tidied(value.re), reals.tidied(value.im)).number();
  }

  private @Nullable Parts value(String name, Parts z) {
    return switch (name) {
      case "sqrt" -> root(z);
      case "log" -> logarithm(z);
      case "exp", "sinh", "cosh", "tanh" -> hyperbolic(name, z.re, z.im);
      case "cos" -> hyperbolic("cosh", z.im.negate(), z.re);
      case "sin", "tan" -> {
        Parts turned = hyperbolic(name.equals("sin") ? "sinh" : "tanh", z.im.negate(), z.re);
        yield turned == null ? null : complexes.new Parts(turned.im, turned.re.negate());
      }
      default -> null;
    };
  }

  private @Nullable Parts hyperbolic(String name, Quotient x, Quotient y) {
    boolean exponential = name.equals("exp");
    Quotient even = x.isZero() ? Quotient.ONE : reals.value(exponential ? name : "cosh", x);
    Quotient odd = exponential ? even : x.isZero() ? x : reals.value("sinh", x);
    Quotient cosine = y.isZero() ? Quotient.ONE : reals.value("cos", y);
    Quotient sine = y.isZero() ? y : reals.value("sin", y);
    if (even == null || odd == null || cosine == null || sine == null) {
      return null;
    }
    if (name.equals("tanh")) {
      Quotient bottom = sumOfSquares(odd, cosine);
      return complexes
      .new Parts(
          floats.divide(floats.multiply(odd, even), bottom),
          floats.divide(floats.multiply(sine, cosine), bottom));
    }
    return name.equals("sinh")
        ? complexes.new Parts(floats.multiply(odd, cosine), floats.multiply(even, sine))
        : complexes.new Parts(floats.multiply(even, cosine), floats.multiply(odd, sine));
  }

  private @Nullable Parts root(Parts z) {
    Quotient size = reals.value("sqrt", sumOfSquares(z.re, z.im));
    boolean left = z.re.signum() < 0;
    Quotient larger =
        size == null
            ? null
            : reals.value(
                "sqrt", floats.multiply(HALF, floats.add(size, left ? z.re.negate() : z.re)));
    if (larger == null) {
      return null;
    }
    Quotient outer = left && z.im.signum() < 0 ? larger.negate() : larger;
    Quotient other = floats.divide(floats.multiply(HALF, z.im), outer);
    return left ? complexes.new Parts(other, outer) : complexes.new Parts(outer, other);
  }

  /** Twice the logarithm of the root, whose real part is positive. */
  private @Nullable Parts logarithm(Parts z) {
    Parts root = root(z);
    Quotient angle = root == null ? null : reals.value("atan", floats.divide(root.im, root.re));
    Quotient log = reals.value("log", sumOfSquares(z.re, z.im));
    return angle == null || log == null
        ? null
        : complexes.new Parts(floats.multiply(HALF, log), floats.add(angle, angle));
  }

  private Quotient sumOfSquares(Quotient a, Quotient b) {
    return floats.add(floats.multiply(a, a), floats.multiply(b, b));
  }
}
