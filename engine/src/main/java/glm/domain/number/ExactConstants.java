package glm.domain.number;

import glm.algebra.term.Cofactors;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.domain.ball.RealBall;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Evaluator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Rounds an exact sum of constants such as {@code a*e-b}, which may cancel in any number of digits.
 * Each coefficient is evaluated whole, with as many digits as that takes.
 */
final class ExactConstants {
  /** How closely a number must agree with a constant to be taken for its value. */
  private static final double AGREEMENT = 1e-9;

  private ExactConstants() {}

  /** Whether each number is just the value of its kernel, and not what the script put for it. */
  static boolean areAll(Map<Kernel, Quotient> numbers) {
    for (Kernel kernel : numbers.keySet()) {
      if (!Kernels.isConstant(kernel.value())) {
        return false;
      }
    }
    for (Map.Entry<Kernel, Quotient> entry : numbers.entrySet()) {
      double given = entry.getValue().rational().doubleValue();
      double own = Evaluator.CONSTANTS.realValue(entry.getKey().value());
      if (!(Math.abs(given - own) <= AGREEMENT * Math.abs(given))) {
        return false;
      }
    }
    return true;
  }

  /** The number that multiplies each product of the other kernels. */
  static Map<Monomial, Quotient> coefficients(
      Polynomial polynomial, Set<Kernel> constants, Floats floats) {
    List<Kernel> others = new ArrayList<>(Arrays.asList(polynomial.kernels()));
    others.removeAll(constants);
    Map<Monomial, Quotient> coefficients = new LinkedHashMap<>();
    for (Map.Entry<Monomial, Polynomial> sum :
        Cofactors.of(polynomial, others.toArray(new Kernel[0])).entrySet()) {
      coefficients.put(sum.getKey(), value(Quotient.of(sum.getValue()), floats));
    }
    return coefficients;
  }

  private static Quotient value(Quotient sum, Floats floats) {
    if (sum.isNumber()) {
      return sum;
    }
    RealBall value = Evaluator.CONSTANTS.require(sum, floats.digits).re();
    return value.signum() == 0 ? Quotient.ZERO : floats.of(value.decimal(floats.digits));
  }
}
