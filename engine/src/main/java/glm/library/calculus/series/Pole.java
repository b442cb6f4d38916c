package glm.library.calculus.series;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.field.Identities;
import glm.domain.field.Surds;
import glm.domain.field.Undecided;
import glm.domain.univariate.QuotientPolynomial;
import glm.library.calculus.base.Assumed;
import glm.library.calculus.base.ComplexSplit;
import glm.library.calculus.base.ComplexWaves;
import glm.library.calculus.base.RadicalFactors;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A pole of a rational function, with the coefficients of {@code 1/(x-place)}, its square, and so
 * on.
 */
public record Pole(ComplexSplit place, List<Quotient> coefficients) {
  /**
   * All the poles.
   *
   * @param oriented whether each imaginary part must have a known sign, at the price of a modulus
   * @throws Undecided if they need more than simple radicals
   */
  public static List<Pole> of(ExactField space, Quotient rational, Kernel x, boolean oriented) {
    List<Pole> poles = new ArrayList<>();
    QuotientPolynomial top = QuotientPolynomial.of(space, rational.numerator(), x);
    QuotientPolynomial bottom = QuotientPolynomial.of(space, rational.denominator(), x);
    for (QuotientPolynomial.Power factor : bottom.factors()) {
      List<QuotientPolynomial> pieces = RadicalFactors.of(factor.base());
      if (pieces == null) {
        throw new Undecided("the poles have no simple formulas");
      }
      for (QuotientPolynomial piece : pieces) {
        for (Quotient root : roots(piece.monic(), oriented)) {
          poles.add(
              new Pole(
                  ComplexSplit.of(space, root),
                  principalPart(top, bottom, root, factor.exponent())));
        }
      }
    }
    return poles;
  }

  private static List<Quotient> roots(QuotientPolynomial monic, boolean oriented) {
    ExactField space = monic.field();
    if (monic.degree() == 1) {
      return List.of(monic.get(0).negate());
    }
    Quotient discriminant = Identities.pythagoras(space, monic.discriminant());
    Quotient spread;
    if (!ComplexSplit.isComplex(space, discriminant) && space.apparentSign(discriminant) < 0) {
      Quotient height = Surds.anyRoot(space, discriminant.negate(), 2);
      if (oriented) {
        Assumed.positive(space, discriminant.negate());
        height = space.sign(height) == 0 ? space.call("abs", height) : height;
      }
      spread = space.multiply(space.name("i"), height);
    } else {
      spread = Surds.anyRoot(space, discriminant, 2);
    }
    return List.of(
        space.divide(space.subtract(spread, monic.get(1)), 2),
        space.divide(space.add(spread, monic.get(1)), -2));
  }

  private static List<Quotient> principalPart(
      QuotientPolynomial top, QuotientPolynomial bottom, Quotient root, int order) {
    ExactField space = top.field();
    QuotientPolynomial shift = new QuotientPolynomial(space, root, Quotient.ONE);
    Series above = coefficients(top.at(shift), 0, order);
    Series below = coefficients(bottom.at(shift), order, order);
    Series quotient = above.over(below, Surds.reciprocal(space, below.get(0)));
    return IntStream.range(0, order).mapToObj(k -> quotient.coefficient(order - 1 - k)).toList();
  }

  private static Series coefficients(QuotientPolynomial polynomial, int from, int count) {
    return new Series(
        polynomial.field(),
        1,
        0,
        IntStream.range(from, from + count).mapToObj(polynomial::get).toArray(Quotient[]::new));
  }

  public Quotient value(ExactField space) {
    return space.add(place.re(), space.multiply(space.name("i"), place.im()));
  }

  /** The residue of the function times {@code exp(rate*x)}. */
  public Quotient residue(ExactField space, Quotient rate) {
    Quotient total = Quotient.ZERO;
    for (int k = coefficients.size() - 1; k >= 0; k--) {
      total = space.add(coefficients.get(k), space.divide(space.multiply(total, rate), k + 1L));
    }
    return space.multiply(total, ComplexWaves.wave(space, space.multiply(rate, value(space))));
  }
}
