package glm.domain.number;

import glm.algebra.value.NumberDomain;
import glm.base.switches.Switch;
import glm.rewrite.simplify.Algebra;

/** Chooses the domain. Only here are the switches for numbers read. */
public final class NumberDomains {
  private NumberDomains() {}

  public static NumberDomain of(Algebra algebra, int precision) {
    boolean complex = algebra.isOn(Switch.COMPLEX);
    return algebra.isOn(Switch.ROUNDED)
        ? RoundedNumbers.of(algebra, complex, precision)
        : new ExactNumbers(algebra, complex, algebra.isOn(Switch.RATIONAL), precision);
  }
}
