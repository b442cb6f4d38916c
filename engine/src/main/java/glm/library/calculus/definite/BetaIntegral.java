package glm.library.calculus.definite;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.library.calculus.base.Assumed;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Integrals from 0 to 1 of powers and logarithms of x and of {@code 1-x^k}. */
final class BetaIntegral {
  private final ExactField space;
  private final Kernel x;

  BetaIntegral(ExactField space, Kernel x) {
    this.space = space;
    this.x = x;
  }

  @Nullable Quotient of(Quotient f) {
    ContinuedSum sum = new ContinuedSum(space, x);
    List<Quotient> atZero = new ArrayList<>();
    List<Quotient> atOne = new ArrayList<>();
    for (PowerProduct term : PowerProduct.termsOf(space, x, f)) {
      PowerProduct.Binomial base =
          term.base().isOne()
              ? new PowerProduct.Binomial(Quotient.ONE, Quotient.of(-1), Quotient.ONE)
              : term.binomial();
      if (base == null || !term.rest.isOne() || !space.add(base.a(), base.b()).isZero()) {
        return null;
      }
      Assumed.positive(space, base.k());
      atZero.add(space.add(term.powerOfX, Quotient.ONE));
      atOne.add(space.add(term.powerOfBase(), Quotient.ONE));
      sum.add(
          term,
          (s, q) ->
              space.multiply(
                  space.divide(ClassicalValues.power(space, base.a(), q), base.k()),
                  ClassicalValues.beta(
                      space, space.divide(s, base.k()), space.add(q, Quotient.ONE))));
    }
    sum.requireConvergence(atZero, space.multiply(f, x.value()), Quotient.ZERO);
    sum.requireConvergence(
        atOne, space.multiply(f, space.subtract(Quotient.ONE, x.value())), Quotient.ONE);
    return sum.total();
  }
}
