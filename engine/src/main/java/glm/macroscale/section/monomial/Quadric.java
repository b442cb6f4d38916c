package glm.macroscale.section.monomial;

import glm.algebra.matrix.Matrices;
import glm.algebra.matrix.Matrix;
import glm.algebra.term.Quotient;
import glm.domain.sign.Assumptions;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Scalar;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial of degree two, as {@code peak - (v-centre)' inverse(spread) (v-centre)/2}: the
 * logarithm of a Gaussian, or what is positive inside an ellipse.
 */
public final class Quadric {
  private final Field field;
  private final Matrix spread;
  private final List<Scalar> centre = new ArrayList<>();
  private final Scalar peak;
  private final Map<MultiIndex, Scalar> moments = new HashMap<>();
  private final Map<MultiIndex, Scalar> centralMoments = new HashMap<>();

  private Quadric(Field field, Matrix spread, List<Scalar> slopes, Scalar constant) {
    this.field = field;
    this.spread = spread;
    Scalar rise = Scalar.ZERO;
    for (int i = 0; i < slopes.size(); i++) {
      Scalar position = Scalar.ZERO;
      for (int j = 0; j < slopes.size(); j++) {
        position = field.add(position, field.multiply(spread(i, j), slopes.get(j)));
      }
      centre.add(position);
      rise = field.add(rise, field.multiply(position, slopes.get(i)));
    }
    peak = field.add(constant, field.divide(rise, Scalar.of(2)));
  }

  /**
   * In the variables with some numbers; null unless it falls away from its centre in each of their
   * directions. Signs that are open become conditions.
   */
  public static @Nullable Quadric of(
      Column polynomial,
      int[] variables,
      GradedMonomials monomials,
      Field field,
      Assumptions signs) {
    Matrices matrices = new Matrices(field.arithmetic());
    Matrix curvature = Matrix.zero(1, 1);
    for (int size = 1; size <= variables.length; size++) {
      Quotient[] entries = new Quotient[size * size];
      for (int at = 0; at < entries.length; at++) {
        Scalar entry =
            monomials.coefficient(polynomial, variables[at / size], variables[at % size]);
        entries[at] =
            field.value(field.multiply(entry, Scalar.of(at / size == at % size ? -2 : -1)));
      }
      curvature = new Matrix(size, size, entries);
      if (!signs.require(field.value(field.of(matrices.determinant(curvature))))) {
        return null;
      }
    }
    List<Scalar> slopes =
        Arrays.stream(variables)
            .mapToObj(variable -> monomials.coefficient(polynomial, variable))
            .toList();
    return monomials.degree(polynomial) == 2
        ? new Quadric(field, matrices.inverse(curvature), slopes, field.get(polynomial, 0))
        : null;
  }

  public Scalar centre(int i) {
    return centre.get(i);
  }

  /** An entry of the Gaussian's covariance. */
  public Scalar spread(int i, int j) {
    return field.of(spread.get(i, j));
  }

  public Scalar determinantOfSpread() {
    return field.of(new Matrices(field.arithmetic()).determinant(spread));
  }

  public Scalar peak() {
    return peak;
  }

  /** The Gaussian's mean of a monomial in v, or in {@code v-centre}, by integration by parts. */
  public Scalar moment(MultiIndex exponents, boolean central) {
    Map<MultiIndex, Scalar> known = central ? centralMoments : moments;
    Scalar moment = exponents.isZero() ? Scalar.ONE : known.get(exponents);
    if (moment == null) {
      int i = 0;
      while (exponents.get(i) == 0) {
        i++;
      }
      MultiIndex rest = exponents.with(i, exponents.get(i) - 1);
      moment =
          central || centre(i).isZero()
              ? Scalar.ZERO
              : field.multiply(centre(i), moment(rest, false));
      for (int j = 0; j < rest.size(); j++) {
        if (rest.get(j) > 0 && !spread.get(i, j).isZero()) {
          Scalar factor = field.multiply(spread(i, j), Scalar.of(rest.get(j)));
          moment =
              field.add(
                  moment, field.multiply(factor, moment(rest.with(j, rest.get(j) - 1), central)));
        }
      }
      known.put(exponents, moment);
    }
    return moment;
  }
}
