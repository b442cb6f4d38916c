package glm.macroscale.section.region;

import glm.domain.sign.Assumptions;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Scalar;
import glm.macroscale.section.monomial.GradedMonomials;
import glm.macroscale.section.monomial.Quadric;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An ellipse. Its standard region is itself, moved to the origin, so no square root is needed. */
record Ellipse(Field field, Quadric inside) implements Outline {
  /** Null if a curve is no ellipse. */
  static @Nullable Ellipse of(
      Column curve, GradedMonomials monomials, Field field, Assumptions signs) {
    Scalar leading = monomials.coefficient(curve, 0, 0);
    Quadric inside =
        leading.isZero()
            ? null
            : Quadric.of(
                field.scale(curve, field.invert(leading).negate()),
                new int[] {0, 1},
                monomials,
                field,
                signs);
    return inside == null || !signs.require(field.value(inside.peak()))
        ? null
        : new Ellipse(field, inside);
  }

  @Override
  public Column variable(int number) {
    return new ColumnSum(field).add(0, inside.centre(number)).add(1 + number, Scalar.ONE).total();
  }

  /** Moments of one degree are in proportion to those of the Gaussian with the same contours. */
  @Override
  public Scalar mean(MultiIndex exponents) {
    int half = exponents.degree() / 2;
    Scalar scale =
        field.multiply(
            field.power(inside.peak(), half),
            field.fraction(BigInteger.ONE, MultiIndex.falling(half + 1, half)));
    return field.multiply(inside.moment(exponents, true), scale);
  }

  @Override
  public List<Scalar> squaredSpans() {
    Scalar scale = field.multiply(Scalar.of(8), inside.peak());
    Scalar first = field.multiply(scale, inside.spread(0, 0));
    Scalar second = field.multiply(scale, inside.spread(1, 1));
    return inside.spread(0, 1).isZero()
        ? List.of(first, second)
        : List.of(field.add(first, second));
  }
}
