package glm.output.print;

import glm.algebra.term.Form;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * The roots and symbolic powers of one term, which lead its product in reverse order. Powers of one
 * base merge, as in e^(x+y). Those of positive integers follow, and merge by exponent, as in
 * sqrt(6).
 */
final class MergedPowers {
  private record Power(Kernel kernel, Quotient base, Quotient exponent) {}

  private final KernelShapes shapes;
  private final List<Power> symbolic = new ArrayList<>();
  private final List<Power> numeric = new ArrayList<>();

  MergedPowers(KernelShapes shapes) {
    this.shapes = shapes;
  }

  void multiply(Kernel kernel, int multiple) {
    Quotient base = kernel.argument(0);
    Quotient exponent = addExponent(Quotient.ZERO, multiple, kernel.argument(1));
    boolean number = base.isInteger() && base.signum() > 0;
    List<Power> powers = number ? numeric : symbolic;
    for (int i = 0; i < powers.size(); i++) {
      Power other = powers.get(i);
      if (number && other.exponent().equals(exponent)) {
        Quotient product = Quotient.of(base.numerator().times(other.base().numerator()));
        powers.set(i, new Power(other.kernel(), product, exponent));
        return;
      }
      if (!number && other.base().equals(base)) {
        powers.set(i, new Power(other.kernel(), base, addExponent(other.exponent(), 1, exponent)));
        return;
      }
    }
    powers.add(new Power(kernel, base, exponent));
  }

  void addTo(List<Form> factors) {
    for (List<Power> powers : List.of(symbolic, numeric)) {
      for (int i = powers.size() - 1; i >= 0; i--) {
        Power power = powers.get(i);
        if (!power.exponent().isZero()) {
          factors.add(shapes.raised(power.kernel(), power.base(), power.exponent()));
        }
      }
    }
  }

  /** {@code sum + multiple*exponent}, without a common number or monomial. */
  private static Quotient addExponent(Quotient sum, int multiple, Quotient exponent) {
    Polynomial top = exponent.numerator().times(multiple);
    Polynomial bottom = exponent.denominator();
    if (bottom.equals(sum.denominator())) {
      top = top.plus(sum.numerator());
    } else {
      top = top.times(sum.denominator()).plus(sum.numerator().times(bottom));
      bottom = bottom.times(sum.denominator());
    }
    if (top.isZero() || bottom.isOne()) {
      return Quotient.of(top);
    }
    BigInteger number = top.contentWith(bottom.contentWith(BigInteger.ZERO));
    Monomial monomial = top.commonMonomialWith(bottom.commonMonomial());
    return Quotient.cancelled(top.over(number).over(monomial), bottom.over(number).over(monomial));
  }
}
