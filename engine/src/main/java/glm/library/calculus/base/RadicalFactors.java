package glm.library.calculus.base;

import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.field.Surds;
import glm.domain.univariate.QuotientPolynomial;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Real factors of the polynomials that need only simple radicals to split. */
public final class RadicalFactors {
  private static final int MOST_DEGREE = 12;

  private RadicalFactors() {}

  /** The linear and quadratic factors of a polynomial with no repeated root, or null. */
  public static @Nullable List<QuotientPolynomial> of(QuotientPolynomial polynomial) {
    if (polynomial.degree() <= 2) {
      return List.of(polynomial);
    }
    QuotientPolynomial monic = polynomial.monic();
    QuotientPolynomial factor = one(monic);
    if (factor != null) {
      return List.of(factor, monic.over(factor));
    }
    return monic.degree() <= MOST_DEGREE && isBinomial(monic) ? ofBinomial(monic) : null;
  }

  private static boolean isBinomial(QuotientPolynomial polynomial) {
    return IntStream.range(1, polynomial.degree()).allMatch(k -> polynomial.get(k).isZero());
  }

  /**
   * A factor of {@code x^3+c}, or of an even or a symmetric quartic; null for any other polynomial.
   */
  private static @Nullable QuotientPolynomial one(QuotientPolynomial monic) {
    ExactField space = monic.field();
    Quotient p = monic.get(2);
    Quotient q = monic.get(0);
    if (monic.degree() == 3 && isBinomial(monic)) {
      return new QuotientPolynomial(space, Surds.anyRoot(space, q, 3), Quotient.ONE);
    }
    if (monic.degree() == 4
        && q.isOne()
        && !monic.get(1).isZero()
        && monic.get(1).equals(monic.get(3))) {
      Quotient square =
          space.subtract(
              space.power(monic.get(1), 2), space.multiply(space.subtract(p, Quotient.of(2)), 4));
      return space.sign(square) <= 0
          ? null
          : new QuotientPolynomial(
              space,
              q,
              space.divide(space.add(monic.get(1), Surds.anyRoot(space, square, 2)), 2),
              q);
    }
    if (monic.degree() != 4 || !monic.get(1).isZero() || !monic.get(3).isZero()) {
      return null;
    }
    Quotient discriminant = space.subtract(space.power(p, 2), space.multiply(q, 4));
    if (space.apparentSign(discriminant) > 0) {
      Quotient constant = space.divide(space.add(p, Surds.anyRoot(space, discriminant, 2)), 2);
      return new QuotientPolynomial(space, constant, Quotient.ZERO, Quotient.ONE);
    }
    Quotient root = Surds.anyRoot(space, q, 2);
    Quotient middle = Surds.anyRoot(space, space.subtract(space.multiply(root, 2), p), 2);
    return new QuotientPolynomial(space, root, middle, Quotient.ONE);
  }

  /** The roots lie on a circle, at the even or the odd multiples of {@code pi/degree}. */
  private static List<QuotientPolynomial> ofBinomial(QuotientPolynomial monic) {
    ExactField space = monic.field();
    int degree = monic.degree();
    int sign = space.apparentSign(monic.get(0));
    Quotient radius = Surds.anyRoot(space, space.multiply(monic.get(0), sign), degree);
    List<QuotientPolynomial> factors = new ArrayList<>();
    for (int k = sign > 0 ? 1 : 0; k <= degree; k += 2) {
      Quotient angle = space.divide(space.multiply(space.name("pi"), k), degree);
      Quotient shift = space.multiply(radius, space.call("cos", angle)).negate();
      factors.add(
          k % degree == 0
              ? new QuotientPolynomial(space, shift, Quotient.ONE)
              : new QuotientPolynomial(
                  space, space.power(radius, 2), space.multiply(shift, 2), Quotient.ONE));
    }
    return factors;
  }
}
