package glm.domain.field;

import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.TermTable;
import glm.base.error.Interruption;
import glm.domain.kernel.Kernels;
import glm.domain.sign.FixedSigns;
import glm.rewrite.simplify.Algebra;
import glm.rewrite.simplify.Sign;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code kernel^degree = value}, where the value holds the kernel only to lower powers. */
record Relation(Kernel kernel, int degree, Quotient value) {
  /** The power to which a kernel has a relation of its own, or 0. */
  static int degreeOf(Kernel kernel) {
    if (kernel.isName()) {
      return Kernels.isName(kernel, "i") ? 2 : 0;
    }
    if (kernel.isCallOf("abs")) {
      return Kernels.isUnary(kernel) && FixedSigns.of(kernel.argument(0)) != Sign.COMPLEX ? 2 : 0;
    }
    return Math.max(Kernels.rootIndex(kernel), Math.max(unityOrder(kernel), rootOfDegree(kernel)));
  }

  /** The relation of {@code i}, a root, a root of unity or an absolute value; else null. */
  static @Nullable Relation of(Kernel kernel, Algebra algebra) {
    int degree = degreeOf(kernel);
    if (degree == 0) {
      return null;
    }
    Quotient value;
    if (kernel.isName()) {
      value = Quotient.of(-1);
    } else if (kernel.isCallOf("abs")) {
      value = algebra.arithmetic().exactCopy().power(kernel.argument(0), 2);
    } else if (kernel.isCallOf("root_of")) {
      value = algebra.simplify(Quotient.of(Monomial.of(kernel, degree)));
    } else if (Kernels.rootIndex(kernel) > 0) {
      value = kernel.argument(0);
    } else {
      value = Quotient.of(Kernels.isConstant(kernel.value()) ? -1 : 1);
    }
    return value.numerator().degree(kernel) < degree ? new Relation(kernel, degree, value) : null;
  }

  /** The n of {@code e^(i*pi/n)}, the 2n of {@code e^(i*pi*arbint(k)/n)}, or 0. */
  static int unityOrder(Kernel kernel) {
    if (!Kernels.isExponential(kernel)) {
      return 0;
    }
    Monomial factors = kernel.argument(1).numerator().asMonomial();
    Quotient parts = Quotient.of(kernel.argument(1).denominator());
    if (factors == null || factors.totalDegree() != factors.size() || !parts.isInt()) {
      return 0;
    }
    Set<String> names = new HashSet<>();
    for (int k = 0; k < factors.size(); k++) {
      names.add(factors.kernel(k).name());
    }
    if (factors.size() == 2) {
      return names.equals(Set.of("i", "pi")) ? parts.intValue() : 0;
    }
    return factors.size() == 3 && names.equals(Set.of("i", "pi", "arbint"))
        ? 2 * parts.intValue()
        : 0;
  }

  private static int rootOfDegree(Kernel kernel) {
    if (kernel.isCallOf("root_of")
        && kernel.arguments().size() >= 2
        && kernel.arguments().get(0) instanceof Quotient equation
        && kernel.arguments().get(1) instanceof Quotient name) {
      Kernel unknown = name.asKernel();
      return unknown == null ? 0 : equation.numerator().degree(unknown);
    }
    return 0;
  }

  /** The remainder of a polynomial, for a relation whose value is a polynomial. */
  Polynomial reduce(Polynomial polynomial) {
    Polynomial[] coefficients = polynomial.coefficientsIn(kernel);
    Polynomial[] lower = value.numerator().coefficientsIn(kernel);
    TermTable sum = new TermTable();
    for (int power = coefficients.length - 1; power >= 0; power--) {
      Interruption.check();
      if (power < degree) {
        sum.add(coefficients[power], 1, Monomial.of(kernel, power));
        continue;
      }
      for (int k = 0; k < lower.length; k++) {
        int target = power - degree + k;
        coefficients[target] = coefficients[target].plus(coefficients[power].times(lower[k]));
      }
    }
    return sum.build();
  }
}
