package glm.library.calculus.integral;

import glm.algebra.polynomial.Gcd;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.field.Surds;
import glm.domain.univariate.QuotientPolynomial;
import glm.library.calculus.base.RadicalFactors;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Integrals of rational functions: Hermite's reduction, then logarithms and arctangents for the
 * factors that are linear or quadratic, or that split into such by simple radicals.
 */
final class RationalIntegral {
  private final ExactField space;
  private final Kernel variable;
  private final Quotient x;

  RationalIntegral(ExactField space, Kernel variable) {
    this.space = space;
    this.variable = variable;
    this.x = variable.value();
  }

  @Nullable Quotient of(Quotient f) {
    if (!f.denominator().contains(variable)) {
      return PolynomialIntegral.of(f, variable, space.algebra());
    }
    FactorFractions parts = FactorFractions.of(space, f, variable);
    Quotient rational = parts.polynomial().integral().value(variable);
    Quotient logarithms = Quotient.ZERO;
    for (FactorFractions.Fraction fraction : parts.fractions()) {
      QuotientPolynomial top = fraction.numerator();
      QuotientPolynomial base = fraction.base();
      QuotientPolynomial inverse = base.derivative().inverseModulo(base);
      if (inverse == null) {
        return ofHiddenPower(f);
      }
      for (int power = fraction.power() - 1; power > 0; power--) {
        QuotientPolynomial step = top.times(inverse).modulo(base).over(Quotient.of(-power));
        rational =
            space.add(
                rational,
                space.divide(step.value(variable), space.power(base.value(variable), power)));
        top =
            top.plus(step.times(base.derivative()).times(Quotient.of(power)))
                .over(base)
                .minus(step.derivative());
      }
      Quotient simple = ofSimple(top, base);
      if (simple == null) {
        return null;
      }
      logarithms = space.add(logarithms, Surds.clearRoots(space, simple));
    }
    return space.add(withUsualConstant(rational), logarithms);
  }

  /** For a denominator such as {@code (x+i)^2}, which is a power only because of a root in it. */
  private @Nullable Quotient ofHiddenPower(Quotient f) {
    QuotientPolynomial bottom = QuotientPolynomial.of(space, f.denominator(), variable);
    int degree = bottom.degree();
    Quotient shift = space.divide(bottom.get(degree - 1), space.multiply(bottom.leading(), degree));
    Quotient shifted = space.replace(f, variable, space.subtract(x, shift));
    Quotient integral = shift.isZero() || !isPower(shifted.denominator()) ? null : of(shifted);
    return integral == null ? null : space.replace(integral, variable, space.add(x, shift));
  }

  private boolean isPower(Polynomial value) {
    return value.commonMonomial().degree(variable) == value.degree(variable);
  }

  /** Reduce's constant: the numerator lacks the second highest power of the denominator. */
  private Quotient withUsualConstant(Quotient rational) {
    QuotientPolynomial bottom = QuotientPolynomial.of(space, rational.denominator(), variable);
    for (int power = bottom.degree() - 1; power >= 0; power--) {
      if (!bottom.get(power).isZero()) {
        Quotient unwanted = Quotient.of(rational.numerator().coefficientOf(variable, power));
        return space.subtract(rational, space.divide(unwanted, bottom.get(power)));
      }
    }
    return rational;
  }

  /** The integral of a proper fraction whose denominator has no repeated root. */
  private @Nullable Quotient ofSimple(QuotientPolynomial top, QuotientPolynomial base) {
    Quotient multiple = space.divide(top.get(base.degree() - 1), base.derivative().leading());
    QuotientPolynomial rest = top.minus(base.derivative().times(multiple));
    Quotient logarithm = space.multiply(multiple, log(base.value(variable)));
    if (rest.isZero()) {
      return logarithm;
    }
    if (base.degree() == 2) {
      return space.add(logarithm, space.multiply(rest.get(0), ofReciprocal(base)));
    }
    List<QuotientPolynomial> factors = RadicalFactors.of(base);
    if (factors == null) {
      return null;
    }
    Quotient total = Quotient.ZERO;
    for (QuotientPolynomial divisor : factors) {
      QuotientPolynomial inverse = base.over(divisor).inverseModulo(divisor);
      Quotient integral =
          inverse == null ? null : ofSimple(top.times(inverse).modulo(divisor), divisor);
      if (integral == null) {
        return null;
      }
      total = space.add(total, integral);
    }
    return total;
  }

  private Quotient ofReciprocal(QuotientPolynomial quadratic) {
    Quotient slope = quadratic.derivative().value(variable);
    Quotient discriminant = quadratic.discriminant();
    int sign = space.apparentSign(discriminant);
    Quotient square = space.multiply(discriminant, sign);
    Quotient root = Surds.anyRoot(space, square, 2);
    Quotient integral =
        sign < 0
            ? space.multiply(space.call("atan", space.divide(slope, root)), 2)
            : space.subtract(log(space.subtract(slope, root)), log(space.add(slope, root)));
    return space.multiply(integral, space.divide(root, square));
  }

  /** The logarithm of a polynomial, up to a constant. */
  private Quotient log(Quotient polynomial) {
    Polynomial top = polynomial.numerator();
    Polynomial content = Polynomial.ZERO;
    for (Polynomial coefficient : top.coefficientsIn(variable)) {
      content = Gcd.of(content, coefficient, space.arithmetic().order());
    }
    return space.call("log", space.arithmetic().quotient(top, content));
  }
}
