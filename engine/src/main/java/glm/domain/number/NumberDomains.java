package glm.domain.number;

import glm.algebra.value.NumberDomain;
import glm.base.switches.Switch;
import glm.rewrite.simplify.Algebra;
import java.math.BigInteger;

/** Chooses the domain. Only here are the switches for numbers read. */
public final class NumberDomains {
  private NumberDomains() {}

  /** A modulus of 1 stands for none. */
  public static NumberDomain of(Algebra algebra, int precision, BigInteger modulus) {
    boolean complex = algebra.isOn(Switch.COMPLEX);
    if (algebra.isOn(Switch.ROUNDED)) {
      return RoundedNumbers.of(algebra, complex, precision);
    }
    return algebra.isOn(Switch.MODULAR) && !modulus.equals(BigInteger.ONE)
        ? ModularNumbers.of(algebra, complex, precision, modulus)
        : new ExactNumbers(algebra, complex, algebra.isOn(Switch.RATIONAL), precision);
  }
}
