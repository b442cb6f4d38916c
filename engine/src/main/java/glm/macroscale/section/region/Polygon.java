package glm.macroscale.section.region;

import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Scalar;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A triangle or a parallelogram, spanned by two sides from one corner. Its standard region is the
 * unit triangle or square.
 *
 * @param corners the shared one, the ends of those two sides, and any fourth
 */
record Polygon(Field field, List<List<Scalar>> corners) implements Outline {
  /** Null if some lines enclose neither. */
  static @Nullable Polygon of(List<Column> lines, Field field) {
    List<List<Scalar>> corners = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      for (int j = i + 1; j < lines.size(); j++) {
        Scalar determinant = minor(lines.get(i), lines.get(j), 1, 2, field);
        if (!determinant.isZero()) {
          corners.add(
              List.of(
                  field.divide(minor(lines.get(i), lines.get(j), 2, 0, field), determinant),
                  field.divide(minor(lines.get(i), lines.get(j), 0, 1, field), determinant)));
        }
      }
    }
    // Four lines with four crossings are two parallel pairs, whose first and last are opposite.
    Polygon polygon = new Polygon(field, corners);
    boolean encloses = (lines.size() == 3 || lines.size() == 4) && corners.size() == lines.size();
    return encloses && !minor(polygon.variable(0), polygon.variable(1), 1, 2, field).isZero()
        ? polygon
        : null;
  }

  private static Scalar minor(Column a, Column b, int first, int second, Field field) {
    return field.subtract(
        field.multiply(field.get(a, first), field.get(b, second)),
        field.multiply(field.get(a, second), field.get(b, first)));
  }

  @Override
  public Column variable(int number) {
    Scalar origin = corners.get(0).get(number);
    ColumnSum sum = new ColumnSum(field).add(0, origin);
    for (int side = 1; side <= 2; side++) {
      sum.add(side, field.subtract(corners.get(side).get(number), origin));
    }
    return sum.total();
  }

  @Override
  public Scalar mean(MultiIndex exponents) {
    int degree = exponents.degree();
    return corners.size() == 3
        ? field.fraction(exponents.factorial(), MultiIndex.falling(degree + 2, degree))
        : field.fraction(
            BigInteger.ONE, BigInteger.valueOf((exponents.get(0) + 1L) * (exponents.get(1) + 1)));
  }

  @Override
  public List<Scalar> squaredSpans() {
    List<Scalar> spans = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      for (int j = 0; j < i; j++) {
        Scalar y = field.subtract(corners.get(i).get(0), corners.get(j).get(0));
        Scalar z = field.subtract(corners.get(i).get(1), corners.get(j).get(1));
        spans.add(field.add(field.multiply(y, y), field.multiply(z, z)));
      }
    }
    return spans;
  }
}
