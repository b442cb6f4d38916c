package glm.library.calculus.integral;

import glm.algebra.number.Longs;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Sum;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.TermTable;
import glm.base.error.Interruption;
import glm.domain.kernel.Kernels;
import glm.rewrite.simplify.Algebra;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;

/** Integrals of polynomials, in time linear in their size: listings take many large ones. */
public final class PolynomialIntegral {
  private PolynomialIntegral() {}

  public static boolean applies(Quotient value, Kernel variable, Algebra algebra) {
    for (Kernel kernel : value.kernels()) {
      if (kernel == variable
          ? value.denominator().contains(kernel) || !kernel.commutes()
          : Kernels.dependsOn(algebra, kernel, variable)) {
        return false;
      }
    }
    return true;
  }

  /** The antiderivative with no constant term; no rule has been applied to it. */
  public static Quotient of(Quotient value, Kernel variable, Algebra algebra) {
    Polynomial top = value.numerator();
    if (top.isZero()) {
      return value;
    }
    int[] powers = new int[top.size()];
    Map<Integer, BigInteger> weights = new HashMap<>();
    BigInteger common = BigInteger.ONE;
    for (int term = 0; term < powers.length; term++) {
      powers[term] = top.monomial(term).degree(variable) + 1;
      if (weights.put(powers[term], BigInteger.ONE) == null) {
        BigInteger next = BigInteger.valueOf(powers[term]);
        common = common.multiply(next.divide(common.gcd(next)));
      }
    }
    for (Map.Entry<Integer, BigInteger> weight : weights.entrySet()) {
      weight.setValue(common.divide(BigInteger.valueOf(weight.getKey())));
    }
    Monomial shift = Monomial.of(variable, 1);
    boolean small = top.isSmall() && Longs.fits(common);
    TermTable terms = new TermTable(powers.length);
    for (int term = 0; term < powers.length; term++) {
      Monomial monomial = top.monomial(term).times(shift);
      long weight = small ? common.longValue() / powers[term] : 0;
      if (small && Longs.productFits(top.smallCoefficient(term), weight)) {
        terms.addTerm(top.smallCoefficient(term) * weight, monomial);
      } else {
        terms.addTerm(top.coefficient(term).multiply(weights.get(powers[term])), monomial);
      }
    }
    // Only a number can have become common to both parts.
    Polynomial integral = terms.build();
    Polynomial bottom = value.denominator().times(common);
    BigInteger content = integral.contentWith(bottom.contentWith(BigInteger.ZERO));
    return Quotient.cancelled(integral.over(content), bottom.over(content));
  }

  public static Quotient between(
      Quotient value, Kernel variable, Quotient from, Quotient to, Algebra algebra) {
    Arithmetic arithmetic = Arithmetic.exact(algebra.arithmetic().order());
    Polynomial[] coefficients = value.numerator().coefficientsIn(variable);
    Sum total = new Sum(arithmetic);
    for (int k = 0; k < coefficients.length; k++) {
      Interruption.check();
      if (!coefficients[k].isZero()) {
        Quotient change =
            arithmetic.subtract(arithmetic.power(to, k + 1), arithmetic.power(from, k + 1));
        total.add(
            arithmetic.multiply(
                Quotient.of(coefficients[k]), arithmetic.divide(change, Quotient.of(k + 1))));
      }
    }
    return algebra.simplify(
        algebra.arithmetic().divide(total.total(), Quotient.of(value.denominator())));
  }
}
