package glm.library.calculus.series;

import glm.algebra.number.BigIntegers;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Sum;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.base.error.Interruption;
import glm.domain.field.ExactField;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * One coefficient of a product of series. Products over whole numbers are put over one denominator
 * and added in a single pass, so that none is formed and nothing is cancelled until the end.
 */
final class ProductCoefficient {
  private final ExactField space;
  private final List<Quotient> factors = new ArrayList<>();
  private final List<Quotient> others = new ArrayList<>();

  /** The products over other denominators. */
  private final Sum fractions;

  ProductCoefficient(ExactField space) {
    this.space = space;
    this.fractions = new Sum(space.arithmetic());
  }

  void add(Quotient a, Quotient b) {
    if (a.isZero() || b.isZero()) {
      return;
    }
    if (a.hasNumericDenominator() && b.hasNumericDenominator()) {
      boolean shorter = a.numerator().size() <= b.numerator().size();
      factors.add(shorter ? a : b);
      others.add(shorter ? b : a);
    } else {
      fractions.add(space.multiply(a, b));
    }
  }

  /** The sum, divided by a whole number. */
  Quotient over(long divisor) {
    Interruption.check();
    Quotient rest = space.of(fractions.total());
    if (factors.isEmpty()) {
      return rest.isZero() ? rest : space.divide(rest, divisor);
    }
    BigInteger[] below = new BigInteger[factors.size()];
    BigInteger common = BigInteger.ONE;
    for (int k = 0; k < below.length; k++) {
      below[k] =
          factors.get(k).denominator().constant().multiply(others.get(k).denominator().constant());
      common = BigIntegers.lcm(common, below[k]);
    }
    Polynomial[] scaled = new Polynomial[below.length];
    Polynomial[] longer = new Polynomial[below.length];
    for (int k = 0; k < below.length; k++) {
      scaled[k] = factors.get(k).numerator().times(common.divide(below[k]));
      longer[k] = others.get(k).numerator();
    }
    Arithmetic arithmetic = space.arithmetic();
    Quotient total =
        space.of(
            arithmetic.quotient(
                arithmetic.sumOfProducts(scaled, longer),
                Polynomial.of(common.multiply(BigInteger.valueOf(divisor)))));
    return rest.isZero() ? total : space.add(total, space.divide(rest, divisor));
  }
}
