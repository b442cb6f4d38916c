package glm.macroscale.spectrum;

import glm.algebra.polynomial.ExactDivision;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.domain.sign.Assumptions;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.Scalar;
import glm.macroscale.exact.ScalarPolynomial;
import glm.macroscale.problem.NamedArguments;
import java.util.Objects;
import java.util.function.Function;

/**
 * A monic polynomial split by where its roots lie, which Hurwitz's determinants decide exactly.
 *
 * @param neutral has the roots on the imaginary axis
 * @param stable has those to its left
 */
public record RouthHurwitz(ScalarPolynomial neutral, ScalarPolynomial stable) {
  /** Refuses a root to the right of the axis; signs that are open become conditions. */
  static RouthHurwitz of(ScalarPolynomial polynomial, Assumptions signs) {
    return of(polynomial, signs, RouthHurwitz::unstable);
  }

  /** With the refusal for a factor that has a root to the right. */
  static RouthHurwitz of(
      ScalarPolynomial polynomial,
      Assumptions signs,
      Function<ScalarPolynomial, GlmError> unstable) {
    Field field = polynomial.field();
    ScalarPolynomial zeros = ScalarPolynomial.monomial(field, polynomial.lowestPower());
    ScalarPolynomial rest = polynomial.over(zeros);
    ScalarPolynomial mirrored =
        rest.conjugate().at(ScalarPolynomial.of(field, Scalar.ZERO, Scalar.MINUS_ONE));
    ScalarPolynomial paired = rest.gcd(mirrored);
    ScalarPolynomial stable = rest.over(paired);
    if (!isOnAxis(paired, signs)) {
      throw unstable.apply(paired);
    }
    if (!isStable(stable, signs)) {
      throw unstable.apply(stable);
    }
    return new RouthHurwitz(zeros.times(paired), stable);
  }

  private static GlmError unstable(ScalarPolynomial polynomial) {
    Field field = polynomial.field();
    String cause =
        "one of the roots s of "
            + NamedArguments.brief(polynomial.value(field.kernels().name("s")));
    for (ScalarPolynomial.Power factor : polynomial.factors()) {
      Quotient root = field.value(factor.base().get(0).negate());
      if (factor.base().degree() == 1 && root.isNumber() && root.signum() > 0) {
        cause = "the eigenvalue " + NamedArguments.brief(root);
      }
    }
    return new GlmError(
        "a fast mode is unstable: "
            + cause
            + " has a positive real part; if it grows only weakly, choose it as slow with eigenvalues=");
  }

  /** By Hermite and Biehler, an even p has only simple imaginary roots just if p+p' is stable. */
  private static boolean isOnAxis(ScalarPolynomial paired, Assumptions signs) {
    if (paired.degree() == 0) {
      return true;
    }
    ScalarPolynomial real = real(paired);
    ScalarPolynomial simple = real.over(real.gcd(real.derivative()));
    return isStable(simple.plus(simple.derivative()), signs);
  }

  /** Whether every root is to the left of the axis, with nothing further assumed. */
  public static boolean isSurelyStable(ScalarPolynomial monic, Assumptions known) {
    Assumptions signs = known.copy();
    return isStable(monic, signs) && signs.conditions().isEmpty();
  }

  static boolean decaysFaster(ScalarPolynomial polynomial, Scalar rate, Assumptions signs) {
    return isStable(
        polynomial.at(ScalarPolynomial.of(polynomial.field(), rate.negate(), Scalar.ONE)), signs);
  }

  private static ScalarPolynomial real(ScalarPolynomial polynomial) {
    ScalarPolynomial conjugate = polynomial.conjugate();
    return conjugate.minus(polynomial).isZero() ? polynomial : polynomial.times(conjugate);
  }

  /** Routh's table without fractions, whose first column holds Hurwitz's determinants. */
  private static boolean isStable(ScalarPolynomial monic, Assumptions signs) {
    Polynomial[] coefficients = real(monic).cleared();
    int degree = coefficients.length - 1;
    Polynomial leading = coefficients[degree];
    Polynomial[] above = alternate(coefficients, degree);
    Polynomial[] row = alternate(coefficients, degree - 1);
    Polynomial divisor = Polynomial.ONE;
    for (int k = 1; k < degree; k++) {
      // The kth determinant has k factors of the denominator that was cleared.
      if (!isPositive(k % 2 == 0 ? row[0] : row[0].times(leading), monic.field(), signs)) {
        return false;
      }
      Polynomial[] below = alternate(coefficients, -1);
      for (int j = 0; j + 1 < below.length && k + 1 < degree; j++) {
        Interruption.check();
        Polynomial cross = row[0].times(above[j + 1]).minus(above[0].times(row[j + 1]));
        below[j] = Objects.requireNonNull(ExactDivision.quotient(cross, divisor));
      }
      divisor = k == 1 ? Polynomial.ONE : above[0];
      above = row;
      row = below;
    }
    return degree == 0 || isPositive(coefficients[0].times(leading), monic.field(), signs);
  }

  private static Polynomial[] alternate(Polynomial[] coefficients, int first) {
    Polynomial[] row = new Polynomial[coefficients.length / 2 + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = first < 2 * j ? Polynomial.ZERO : coefficients[first - 2 * j];
    }
    return row;
  }

  private static boolean isPositive(Polynomial value, Field field, Assumptions signs) {
    return signs.require(field.value(field.of(Quotient.of(value))));
  }
}
