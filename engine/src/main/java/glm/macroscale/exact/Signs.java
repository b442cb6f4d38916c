package glm.macroscale.exact;

import glm.algebra.Factorisation;
import glm.term.Kernel;
import glm.term.KernelOrder;
import glm.term.Monomial;
import glm.term.Polynomial;
import glm.term.Quotient;
import java.util.ArrayList;
import java.util.List;

/**
 * What is known of the signs of real parameters. It never guesses: a sign that does not follow from
 * what is known becomes a condition. Generic values are meant, so a square counts as positive.
 */
public final class Signs {
  /** Nearer to zero than this, the floating-point value of a surd decides nothing. */
  private static final double DOUBTFUL = 1e-12;

  private final KernelOrder order;

  /** Primitive polynomials known or assumed to be positive. */
  private final List<Polynomial> positive = new ArrayList<>();

  private final List<Quotient> conditions = new ArrayList<>();

  public Signs(KernelOrder order) {
    this.order = order;
  }

  /** The same knowledge, with no conditions noted yet. */
  public Signs copy() {
    Signs copy = new Signs(order);
    copy.positive.addAll(positive);
    return copy;
  }

  /** The expressions that {@link #require} had to assume positive. */
  public List<Quotient> conditions() {
    return List.copyOf(conditions);
  }

  /** 1 or -1, or 0 if the value is zero or its sign is not decided. */
  public int of(Quotient value) {
    Polynomial rest = undecided(value);
    return rest.isConstant() ? rest.constant().signum() : 0;
  }

  /** Assumes that a value is positive, unless that is decided; false if it is known not to be. */
  public boolean require(Quotient value) {
    Polynomial rest = undecided(value);
    if (rest.isConstant()) {
      return rest.constant().signum() > 0;
    }
    positive.add(rest);
    conditions.add(Quotient.of(rest));
    return true;
  }

  /** A polynomial with the sign of the value, without the factors whose sign is known. */
  private Polynomial undecided(Quotient value) {
    if (value.isZero()) {
      return Polynomial.ZERO;
    }
    Polynomial rest = undecided(value.numerator()).times(undecided(value.denominator()));
    int sign = evident(rest);
    return sign == 0 ? rest : Polynomial.of(sign);
  }

  private Polynomial undecided(Polynomial polynomial) {
    int sign = evident(polynomial);
    if (sign != 0) {
      return Polynomial.of(sign);
    }
    Factorisation factorisation = Factorisation.of(polynomial, order);
    Polynomial rest = Polynomial.of(factorisation.content().signum());
    for (Factorisation.Factor factor : factorisation.factors()) {
      if (factor.multiplicity() % 2 == 1) {
        sign = evident(factor.base());
        rest = sign == 0 ? rest.times(factor.base()) : rest.times(sign);
      }
    }
    return rest;
  }

  private int evident(Polynomial polynomial) {
    int sign = polynomial.signum(0) * of(polynomial.monomial(0));
    for (int i = 1; i < polynomial.size() && sign != 0; i++) {
      sign = polynomial.signum(i) * of(polynomial.monomial(i)) == sign ? sign : 0;
    }
    if (sign == 0) {
      sign = known(polynomial);
    }
    if (sign == 0) {
      Complex number = Point.NOWHERE.of(Quotient.of(polynomial));
      if (Math.abs(number.re()) > DOUBTFUL && number.im() == 0) {
        sign = number.re() > 0 ? 1 : -1;
      }
    }
    return sign;
  }

  private int known(Polynomial polynomial) {
    return positive.contains(polynomial) ? 1 : positive.contains(polynomial.negate()) ? -1 : 0;
  }

  private int of(Monomial monomial) {
    int sign = 1;
    for (int i = 0; i < monomial.size(); i++) {
      sign *= monomial.exponent(i) % 2 == 0 ? 1 : of(monomial.kernel(i));
    }
    return sign != 0 ? sign : known(Polynomial.term(1, monomial));
  }

  private int of(Kernel kernel) {
    if (kernel.isName() && (kernel.name().equals("pi") || kernel.name().equals("e"))
        || kernel.isCallOf("abs")
        || kernel.isCallOf("expt") && of(kernel.argument(0)) > 0) {
      return 1;
    }
    return known(kernel.value().numerator());
  }
}
