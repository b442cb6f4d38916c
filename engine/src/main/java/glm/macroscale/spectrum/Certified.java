package glm.macroscale.spectrum;

import glm.algebra.term.Quotient;
import glm.domain.numeric.Evaluator;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.FactorisedMatrix;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.Scalar;
import glm.macroscale.numeric.Lyapunov;
import glm.macroscale.numeric.SignificantDigits;
import glm.macroscale.spectrum.Gap.Precision;
import glm.macroscale.spectrum.Gap.Rate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** A matrix of numbers with exact eigenvectors for its slow modes, and {@link Lyapunov}'s proof. */
record Certified(Field field, List<Column> matrix, Scalar eigenvalue, List<Column> basis, Rate rate)
    implements LargeSystem {

  /**
   * Null unless the eigenvalue has just so many modes, and the others are proved to decay faster
   * than a floor.
   */
  static @Nullable Certified of(
      Field field, List<Column> matrix, Scalar eigenvalue, int modes, Quotient floor) {
    List<Column> basis = eigenvectors(field, matrix, eigenvalue, modes);
    Rate rate = basis.isEmpty() ? Rate.UNKNOWN : fastRate(field, matrix, basis, floor);
    return rate.known() == null ? null : new Certified(field, matrix, eigenvalue, basis, rate);
  }

  /** Unknown if nothing above the floor is proved. */
  static Rate fastRate(Field field, List<Column> matrix, List<Column> basis, Quotient floor) {
    int size = matrix.size();
    double rate =
        Lyapunov.fastRate(
            numbers(field, matrix, size),
            numbers(field, basis, size),
            Evaluator.CONSTANTS.realValue(floor));
    return rate > 0 ? new Rate(Precision.AT_LEAST, SignificantDigits.below(rate)) : Rate.UNKNOWN;
  }

  private static double[][] numbers(Field field, List<Column> columns, int rows) {
    double[][] numbers = new double[rows][columns.size()];
    for (int j = 0; j < columns.size(); j++) {
      Column column = columns.get(j);
      for (int entry = 0; entry < column.size(); entry++) {
        numbers[column.row(entry)][j] =
            Evaluator.CONSTANTS.realValue(field.value(field.entry(column, entry)));
      }
    }
    return numbers;
  }

  /**
   * Borders the singular matrix with arbitrary rows and columns, one of each for a mode. Solutions
   * that do not use those columns are eigenvectors. None are given if their number is wrong.
   */
  private static List<Column> eigenvectors(
      Field field, List<Column> matrix, Scalar eigenvalue, int modes) {
    int size = matrix.size();
    Random random = new Random(1);
    List<Column> columns = new ArrayList<>();
    for (int j = 0; j < size + modes; j++) {
      ColumnSum column = new ColumnSum(field);
      if (j < size) {
        column.add(matrix.get(j)).add(j, eigenvalue.negate());
      }
      for (int row = j < size ? size : 0; row < (j < size ? size + modes : size); row++) {
        column.add(row, Scalar.of(1 + random.nextInt(99)));
      }
      columns.add(column.total());
    }
    FactorisedMatrix system = FactorisedMatrix.square(field, columns);
    List<Column> vectors = new ArrayList<>();
    for (int mode = 0; mode < modes && system != null; mode++) {
      vectors.add(Objects.requireNonNull(system.solve(Column.unit(size + mode))));
      if (vectors.get(mode).lastRow() >= size) {
        return List.of();
      }
    }
    return vectors;
  }

  @Override
  public List<Column> adjointBasis() {
    List<Column> transpose = Operators.transpose(field, matrix, matrix.size());
    return eigenvectors(field, transpose, eigenvalue, basis.size());
  }

  @Override
  public Rate rate(Rates rates) {
    return rate;
  }
}
