package glm.macroscale.spectrum;

import glm.algebra.number.Rational;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.domain.sign.Assumptions;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.Scalar;
import glm.macroscale.exact.ScalarPolynomial;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.section.ExactValues;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The spectrum of a map. Its eigenvalues here are those of the forward difference, so one step
 * multiplies a mode by {@code z = 1+k*eigenvalue}, and a mode decays if z is inside the unit
 * circle.
 */
final class Multipliers {
  private final Field field;
  private final Arithmetic exact;
  private final Assumptions signs;
  private final Rates rates;
  private final ExactValues values;
  private final Scalar step;

  Multipliers(Field field, Problem problem, Quotient step, Assumptions signs) {
    this.field = field;
    this.exact = field.arithmetic();
    this.signs = signs;
    this.rates = new Rates(field, signs);
    this.values = new ExactValues(field, problem.variables());
    this.step = field.leading(field.of(step));
  }

  /** The eigenvalue of a mode that grows at a rate. */
  Scalar eigenvalue(Quotient rate) {
    Scalar multiplier = field.leading(values.exp(exact.multiply(rate, field.value(step))));
    return field.divide(field.subtract(multiplier, Scalar.ONE), step);
  }

  /** Whether a step keeps part of what each site has. A connected random walk then has no cycle. */
  boolean letsEachSiteRest(List<Column> differences) {
    return IntStream.range(0, differences.size())
        .allMatch(
            site ->
                signs.of(
                        field.value(
                            field.add(
                                Scalar.ONE,
                                field.multiply(step, field.get(differences.get(site), site)))))
                    > 0);
  }

  /** The monic polynomial of the multipliers, from that of the eigenvalues. */
  ScalarPolynomial of(ScalarPolynomial eigenvalues) {
    Scalar inverse = field.invert(step);
    return eigenvalues.at(ScalarPolynomial.of(field, inverse.negate(), inverse)).monic();
  }

  /** Given the polynomial of the fast eigenvalues, and the greatest size of a slow rate. */
  Gap gap(ScalarPolynomial fast, Quotient alpha, int order) {
    ScalarPolynomial multipliers = of(fast);
    ScalarPolynomial mapped = onHalfPlane(multipliers);
    RouthHurwitz split = RouthHurwitz.of(mapped.monic(), signs, part -> unstable(multipliers));
    if (mapped.degree() < multipliers.degree() || split.neutral().degree() > 0) {
      return new Gap(Gap.Verdict.NONE, alpha, signs.conditions(), Gap.Rate.ZERO);
    }
    Supplier<Gap.Rate> rate = () -> rate(multipliers);
    List<Quotient> forDecay = signs.conditions();
    Scalar radius =
        values.exp(exact.multiply(exact.multiply(alpha, Quotient.of(-order)), field.value(step)));
    ScalarPolynomial scaled =
        onHalfPlane(multipliers.at(ScalarPolynomial.of(field, Scalar.ZERO, radius)));
    return alpha.isZero()
            || scaled.degree() == multipliers.degree()
                && RouthHurwitz.decaysFaster(scaled.monic(), Scalar.ZERO, signs)
        ? new Gap(Gap.Verdict.HOLDS, alpha, signs.conditions(), rate)
        : new Gap(Gap.Verdict.FAILS, alpha, forDecay, rate);
  }

  /**
   * With {@code z = (1+s)/(1-s)}, which takes the disc to the left half plane and loses a root -1.
   */
  private ScalarPolynomial onHalfPlane(ScalarPolynomial multipliers) {
    ScalarPolynomial above = ScalarPolynomial.of(field, Scalar.ONE, Scalar.ONE);
    ScalarPolynomial below = ScalarPolynomial.of(field, Scalar.ONE, Scalar.MINUS_ONE);
    ScalarPolynomial sum = ScalarPolynomial.of(field);
    ScalarPolynomial cleared = ScalarPolynomial.monomial(field, 0);
    for (int power = multipliers.degree(); power >= 0; power--) {
      sum = sum.times(above).plus(cleared.times(multipliers.get(power)));
      cleared = cleared.times(below);
    }
    return sum;
  }

  private GlmError unstable(ScalarPolynomial multipliers) {
    return new GlmError(
        "a fast mode is unstable: one step multiplies it by one of the roots z of "
            + NamedArguments.brief(multipliers.value(field.kernels().name("z")))
            + ", which lies outside the unit circle");
  }

  /**
   * Exact if each multiplier is rational or one of a complex pair. One that is zero dies at once.
   */
  private Gap.Rate rate(ScalarPolynomial multipliers) {
    if (multipliers.degree() > Rates.MOST_FACTORISED) {
      return Gap.Rate.UNKNOWN;
    }
    List<Quotient> squares = new ArrayList<>();
    for (ScalarPolynomial.Power factor : multipliers.factors()) {
      ScalarPolynomial base = factor.base();
      Scalar constant = base.get(0);
      if (base.degree() == 1) {
        squares.add(field.value(field.multiply(constant, field.conjugate(constant))));
      } else if (base.degree() == 2
          && signs.of(
                  field.value(
                      field.subtract(
                          field.power(base.get(1), 2), field.multiply(Scalar.of(4), constant))))
              < 0) {
        squares.add(field.value(constant));
      } else {
        return Gap.Rate.UNKNOWN;
      }
    }
    squares.removeIf(Quotient::isZero);
    if (squares.isEmpty()) {
      return Gap.Rate.NO_FAST_MODES;
    }
    Scalar size = values.power(rates.extreme(squares, false), Quotient.of(Rational.of(1, 2)));
    return new Gap.Rate(
        Gap.Precision.EXACT,
        field.value(field.divide(values.log(field.value(field.invert(size))), step)));
  }
}
