package glm.macroscale.edge;

import glm.base.error.GlmError;
import glm.domain.sign.Assumptions;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.Scalar;
import glm.macroscale.exact.ScalarPolynomial;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.section.ExactValues;
import glm.macroscale.spectrum.RouthHurwitz;

/** Splits off, exactly, the roots of a polynomial that belong to boundary layers. */
final class DecayingFactor {
  private final Field field;
  private final Assumptions signs;
  private final ExactValues values;

  DecayingFactor(WallOperators operators, Assumptions signs) {
    this.field = operators.field;
    this.signs = signs;
    this.values = new ExactValues(field, operators.problem.variables());
  }

  /** The monic factor whose roots, times a side, have a negative real part. Roots at 0 are slow. */
  ScalarPolynomial onSide(ScalarPolynomial polynomial, int side) {
    ScalarPolynomial fast =
        mirrored(polynomial.over(ScalarPolynomial.monomial(field, polynomial.lowestPower())), side);
    ScalarPolynomial decaying = ScalarPolynomial.monomial(field, 0);
    for (ScalarPolynomial.Power factor : fast.factors()) {
      decaying = decaying.times(stablePart(factor.base().monic()).power(factor.exponent()));
    }
    return mirrored(decaying, side);
  }

  /** The monic factor whose roots are inside the unit circle. Roots at 1 are slow. */
  ScalarPolynomial insideCircle(ScalarPolynomial polynomial) {
    if (polynomial.at(Scalar.MINUS_ONE).isZero()) {
      throw undamped();
    }
    // z = (1+w)/(1-w) takes the left half plane to the disc, and w = (z-1)/(z+1) takes it back.
    return moebius(
            onSide(moebius(polynomial, linear(1, 1), linear(1, -1)), 1),
            linear(-1, 1),
            linear(1, 1))
        .monic();
  }

  private ScalarPolynomial linear(int constant, int slope) {
    return ScalarPolynomial.of(field, Scalar.of(constant), Scalar.of(slope));
  }

  private ScalarPolynomial moebius(
      ScalarPolynomial polynomial, ScalarPolynomial top, ScalarPolynomial bottom) {
    ScalarPolynomial sum = ScalarPolynomial.of(field);
    for (int power = 0; power <= polynomial.degree(); power++) {
      sum =
          sum.plus(
              top.power(power)
                  .times(bottom.power(polynomial.degree() - power))
                  .times(polynomial.get(power)));
    }
    return sum;
  }

  private ScalarPolynomial mirrored(ScalarPolynomial polynomial, int side) {
    return polynomial.at(linear(0, side)).monic();
  }

  /**
   * Of an irreducible monic polynomial. One with roots on both sides must split by square roots.
   */
  private ScalarPolynomial stablePart(ScalarPolynomial monic) {
    if (RouthHurwitz.isSurelyStable(monic, signs)) {
      return monic;
    }
    if (RouthHurwitz.isSurelyStable(mirrored(monic, -1), signs)) {
      return ScalarPolynomial.monomial(field, 0);
    }
    if (monic.degree() == 2 && sign(monic.get(0)) < 0) {
      Scalar half = field.divide(monic.get(1), Scalar.of(2));
      return ScalarPolynomial.of(
          field,
          field.add(half, root(field.subtract(field.multiply(half, half), monic.get(0)))),
          Scalar.ONE);
    }
    boolean even = monic.minus(mirrored(monic, -1)).isZero();
    if (even && monic.degree() == 4 && sign(monic.get(0)) > 0) {
      // It is (d^2 + b)^2 - (a d)^2.
      Scalar b = root(monic.get(0));
      Scalar square = field.subtract(field.add(b, b), monic.get(2));
      if (sign(square) > 0) {
        return ScalarPolynomial.of(field, b, root(square), Scalar.ONE);
      }
    }
    if (even && monic.degree() == 2 && sign(monic.get(0)) > 0) {
      throw undamped();
    }
    throw new GlmError(
        "cannot tell exactly which roots d of "
            + NamedArguments.brief(monic.value(field.kernels().name("d")))
            + " give boundary layers; they must be off the imaginary axis, on a side that positive= decides, and in square roots");
  }

  private int sign(Scalar value) {
    return signs.of(field.value(value));
  }

  private Scalar root(Scalar square) {
    Scalar root = values.root(square);
    if (sign(root) == 0) {
      throw new GlmError(
          "the sign of "
              + NamedArguments.brief(field.value(root))
              + " decides which boundary layer decays; give it with positive=");
    }
    return sign(root) > 0 ? root : root.negate();
  }

  private static GlmError undamped() {
    return new GlmError(
        "the wall sends a steady short wave into the domain, which does not decay, so the model cannot hold there");
  }
}
