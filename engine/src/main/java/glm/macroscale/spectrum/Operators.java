package glm.macroscale.spectrum;

import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.GrowingElimination;
import glm.macroscale.exact.Scalar;
import glm.macroscale.exact.ScalarPolynomial;
import java.util.ArrayList;
import java.util.List;

/** Exact functions of a square matrix, which is given by its columns. */
public final class Operators {
  private Operators() {}

  /** By Berkowitz's method, which never divides. */
  public static ScalarPolynomial characteristicPolynomial(Field field, List<Column> matrix) {
    ScalarPolynomial polynomial = ScalarPolynomial.monomial(field, 0);
    for (int size = 0; size < matrix.size(); size++) {
      // Bordering multiplies by s - a - sum (row M^k column)/s^(k+1), of which the whole part
      // stays.
      ColumnSum factor = new ColumnSum(field).add(size + 1, Scalar.ONE);
      Column iterate = matrix.get(size);
      for (int k = 0; k <= size; k++) {
        factor.add(size - k, field.get(iterate, size).negate());
        iterate = k < size ? field.apply(matrix, iterate.gather(1, 0, size)) : iterate;
      }
      Column product = polynomial.times(new ScalarPolynomial(field, factor.total())).coefficients();
      polynomial = new ScalarPolynomial(field, product.gather(1, size, Integer.MAX_VALUE));
    }
    return polynomial;
  }

  /** A basis of the vectors that a monic polynomial of the matrix sends to zero. */
  static List<Column> kernel(ScalarPolynomial polynomial, List<Column> matrix) {
    Field field = polynomial.field();
    List<Column> images = new ArrayList<>();
    for (int j = 0; j < matrix.size(); j++) {
      Column image = Column.unit(j);
      for (int power = polynomial.degree() - 1; power >= 0; power--) {
        image =
            new ColumnSum(field)
                .add(field.apply(matrix, image))
                .add(j, polynomial.get(power))
                .total();
      }
      images.add(image);
    }
    return GrowingElimination.kernel(field, images);
  }

  public static List<Column> transpose(Field field, List<Column> matrix, int rows) {
    List<ColumnSum> sums = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      sums.add(new ColumnSum(field));
    }
    for (int j = 0; j < matrix.size(); j++) {
      Column column = matrix.get(j);
      for (int entry = 0; entry < column.size(); entry++) {
        sums.get(column.row(entry)).add(Column.unit(j), column, entry);
      }
    }
    List<Column> transpose = new ArrayList<>();
    for (ColumnSum sum : sums) {
      transpose.add(sum.total());
    }
    return transpose;
  }

  /** The sum of a column's entries. */
  static Scalar sum(Field field, Column column) {
    ColumnSum sum = new ColumnSum(field);
    for (int entry = 0; entry < column.size(); entry++) {
      sum.add(Column.unit(0), column, entry);
    }
    return field.get(sum.total(), 0);
  }
}
