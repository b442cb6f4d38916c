package glm.macroscale.exact;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.kernel.KernelMap;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Evaluator;
import glm.domain.sign.Assumptions;
import glm.domain.sign.FixedSigns;
import glm.rewrite.simplify.Algebra;
import glm.rewrite.simplify.Sign;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Brings {@code i} out of the kernels, as in {@code exp(i*a)=cos(a)+i*sin(a)}, so that conjugating
 * only changes its sign. A kernel that shows no sign of being complex counts as real.
 */
final class RealKernels {
  private static final Set<String> WAVES = Set.of("sin", "cos", "sinh", "cosh");

  private final Algebra algebra;
  private final Arithmetic exact;
  private final Assumptions signs;
  private final Kernel i;
  private final Map<Kernel, Boolean> complex = new HashMap<>();

  RealKernels(Assumptions signs) {
    this.algebra = signs.algebra();
    this.exact = Arithmetic.exact(algebra.arithmetic().order());
    this.signs = signs;
    this.i = algebra.kernels().name("i");
  }

  /** Whether a kernel other than {@code i} is visibly complex. */
  boolean isComplex(Kernel kernel) {
    if (kernel.isName() || kernel.isCallOf("abs")) {
      return false;
    }
    return complex.computeIfAbsent(kernel, this::holdsComplex);
  }

  private boolean holdsComplex(Kernel kernel) {
    return FixedSigns.of(kernel.value()) == Sign.COMPLEX
        || Kernels.within(kernel.value()).stream().anyMatch(this::isRootOfNegative);
  }

  private boolean isRootOfNegative(Kernel kernel) {
    return (kernel.isCallOf("expt") && Kernels.rootIndex(kernel) % 2 == 0 || kernel.isCallOf("log"))
        && signs.of(kernel.argument(0)) < 0;
  }

  /** With as many complex kernels split as can be. */
  Quotient of(Quotient value) {
    return KernelMap.outermost(value, kernel -> isComplex(kernel) ? split(kernel) : null, exact);
  }

  private @Nullable Quotient split(Kernel call) {
    if (call.isCallOf("expt") && signs.of(call.argument(0)) != 0) {
      return ofPower(call.argument(0), call.argument(1));
    }
    if (call.isCallOf("log") && signs.of(call.argument(0)) < 0) {
      return withI(algebra.call("log", call.argument(0).negate()), algebra.name("pi"));
    }
    if (Kernels.isOneOf(call, WAVES)) {
      return ofWave(call.name(), parts(call.argument(0)));
    }
    if (!Evaluator.isConstant(call.value())) {
      return null;
    }
    Quotient whole =
        withI(algebra.call("repart", call.value()), algebra.call("impart", call.value()));
    return Evaluator.isConstant(whole) && !Kernels.mentions(whole, call) ? whole : null;
  }

  private @Nullable Quotient ofPower(Quotient base, Quotient exponent) {
    Quotient[] parts = parts(exponent);
    boolean negative = signs.of(base) < 0;
    if (parts == null || negative && !parts[1].isZero()) {
      return null;
    }
    Quotient angle =
        negative
            ? algebra.multiply(parts[0], algebra.name("pi"))
            : algebra.multiply(parts[1], algebra.call("log", base));
    return exact.multiply(
        algebra.power(negative ? base.negate() : base, parts[0]),
        withI(algebra.call("cos", angle), algebra.call("sin", angle)));
  }

  private @Nullable Quotient ofWave(String function, Quotient @Nullable [] angle) {
    if (angle == null) {
      return null;
    }
    String own = function.substring(3);
    String other = own.isEmpty() ? "h" : "";
    String partner = (function.startsWith("sin") ? "cos" : "sin") + own;
    Quotient real =
        exact.multiply(algebra.call(function, angle[0]), algebra.call("cos" + other, angle[1]));
    Quotient imaginary =
        exact.multiply(algebra.call(partner, angle[0]), algebra.call("sin" + other, angle[1]));
    return withI(real, function.equals("cos") ? imaginary.negate() : imaginary);
  }

  /** The real and imaginary parts, or null if they do not show. */
  private Quotient @Nullable [] parts(Quotient given) {
    Quotient value = algebra.simplify(of(given));
    for (Kernel kernel : value.kernels()) {
      if (isComplex(kernel) || value.denominator().contains(i)) {
        return null;
      }
    }
    return new Quotient[] {
      exact.quotient(value.numerator().coefficientOf(i, 0), value.denominator()),
      exact.quotient(value.numerator().coefficientOf(i, 1), value.denominator())
    };
  }

  private Quotient withI(Quotient real, Quotient imaginary) {
    return exact.add(real, exact.multiply(i.value(), imaginary));
  }
}
