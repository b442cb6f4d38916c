package glm.algebra.term;

import glm.algebra.number.CommonDivisor;
import java.math.BigInteger;

/** The greatest factor of a number that divides a polynomial, with the quotient. */
public final class Content {

  public final BigInteger number;
  public final Polynomial rest;

  /** For a positive multiple of the content that is wanted. */
  public Content(Polynomial polynomial, BigInteger multiple) {
    if (multiple.equals(BigInteger.ONE)) {
      number = multiple;
      rest = polynomial;
    } else if (polynomial.isSmall()) {
      number = polynomial.contentWith(multiple);
      rest = polynomial.over(number);
    } else {
      CommonDivisor common = new CommonDivisor(polynomial.coefficients(), multiple);
      number = common.number;
      rest =
          number.equals(BigInteger.ONE)
              ? polynomial
              : polynomial.withSameKernels(Polynomial.of(polynomial.monomials, common.quotients));
    }
  }
}
