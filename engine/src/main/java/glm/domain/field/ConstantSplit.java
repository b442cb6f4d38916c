package glm.domain.field;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.ExactDivision;
import glm.algebra.polynomial.Gcd;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.domain.kernel.Kernels;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * A quotient as a sum of constant coefficients times monomials, all over one denominator. The
 * monomials hold only kernels that vary, and the denominator has no constant factor.
 */
public record ConstantSplit(Map<Monomial, Quotient> terms, Polynomial denominator) {
  public static ConstantSplit of(Quotient value, Predicate<Kernel> varies, Arithmetic arithmetic) {
    Polynomial content = Polynomial.ZERO;
    for (Polynomial coefficient : Kernels.group(value.denominator(), varies).values()) {
      content = Gcd.of(content, coefficient, arithmetic.order());
    }
    Polynomial bottom =
        Objects.requireNonNull(ExactDivision.quotient(value.denominator(), content));
    Map<Monomial, Quotient> terms = new LinkedHashMap<>();
    for (Map.Entry<Monomial, Polynomial> term :
        Kernels.group(value.numerator(), varies).entrySet()) {
      terms.put(term.getKey(), arithmetic.quotient(term.getValue(), content));
    }
    return new ConstantSplit(terms, bottom);
  }

  /** One of the monomials over the denominator. */
  public Quotient piece(Monomial monomial, Arithmetic arithmetic) {
    return arithmetic.quotient(Polynomial.term(1, monomial), denominator);
  }
}
