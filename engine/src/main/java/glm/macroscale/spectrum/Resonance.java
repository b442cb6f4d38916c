package glm.macroscale.spectrum;

import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.Scalar;
import glm.macroscale.exact.ScalarPolynomial;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.NamedArguments;
import java.util.ArrayList;
import java.util.List;

/**
 * With a period in time, each eigenvalue comes again for every harmonic. One that then falls on a
 * slow eigenvalue is driven without limit, so the slow modes have no subspace of their own.
 */
final class Resonance {
  private Resonance() {}

  /** Refuses a root of {@code all} that is a whole number of harmonics from one of {@code slow}. */
  static void refuse(ScalarPolynomial all, ScalarPolynomial slow, Direction time) {
    Field field = all.field();
    Scalar pi = field.of(field.kernels().name("pi").value());
    Scalar frequency = field.divide(field.add(pi, pi), field.of(time.upper()));
    ScalarPolynomial differences = differences(all, slow);
    for (ScalarPolynomial.Power factor : differences.times(differences.conjugate()).factors()) {
      Scalar square = field.divide(squaredFrequency(factor.base()), field.power(frequency, 2));
      Quotient value = field.value(square);
      long harmonic = value.isInt() ? Math.round(Math.sqrt(Math.max(0, value.intValue()))) : 0;
      if (harmonic > 0 && harmonic * harmonic == value.intValue()) {
        throw new GlmError(
            "the period in time resonates: a slow eigenvalue and another differ by harmonic "
                + harmonic
                + " of the frequency "
                + NamedArguments.brief(field.value(frequency))
                + "; put that oscillation into the fields, as a factor of new ones");
      }
    }
  }

  /** The w^2 of a monic factor whose roots are i*w or -i*w; zero if it has no such form. */
  private static Scalar squaredFrequency(ScalarPolynomial factor) {
    if (factor.degree() == 1) {
      return factor.field().power(factor.get(0), 2).negate();
    }
    return factor.degree() == 2 && factor.get(1).isZero() ? factor.get(0) : Scalar.ZERO;
  }

  /** Its roots are those of x-y, acting on polynomials in x and y modulo the two. */
  private static ScalarPolynomial differences(ScalarPolynomial first, ScalarPolynomial second) {
    Field field = first.field();
    int width = second.degree();
    List<Column> matrix = new ArrayList<>();
    for (int x = 0; x < first.degree(); x++) {
      for (int y = 0; y < width; y++) {
        Column byX = ScalarPolynomial.monomial(field, x + 1).modulo(first).coefficients();
        Column byY = ScalarPolynomial.monomial(field, y + 1).modulo(second).coefficients();
        matrix.add(
            new ColumnSum(field)
                .add(byX.spread(width, y))
                .add(byY.spread(1, x * width), Scalar.MINUS_ONE)
                .total());
      }
    }
    return Operators.characteristicPolynomial(field, matrix);
  }
}
