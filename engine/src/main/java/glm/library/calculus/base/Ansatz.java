package glm.library.calculus.base;

import glm.algebra.polynomial.ExactDivision;
import glm.algebra.polynomial.Gcd;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.base.error.Interruption;
import glm.domain.field.ExactField;
import glm.domain.univariate.QuotientPolynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The method of undetermined coefficients. */
public final class Ansatz {
  private Ansatz() {}

  /**
   * Constants that combine some rational functions into a target, or null if there are none. Where
   * there is a choice, the earlier functions are used.
   */
  public static Quotient @Nullable [] combination(
      ExactField space, List<Quotient> functions, Quotient target, Kernel variable) {
    List<Quotient> all = new ArrayList<>(functions);
    all.add(target);
    Polynomial common = Polynomial.ONE;
    for (Quotient function : all) {
      common = common.times(Gcd.split(common, function.denominator()).second());
    }
    List<QuotientPolynomial> columns = new ArrayList<>();
    int degree = 0;
    for (Quotient function : all) {
      Polynomial scale =
          Objects.requireNonNull(ExactDivision.quotient(common, function.denominator()));
      Quotient cleared = space.multiply(Quotient.of(function.numerator()), Quotient.of(scale));
      columns.add(QuotientPolynomial.of(space, cleared, variable));
      degree = Math.max(degree, cleared.numerator().degree(variable));
    }
    Quotient[][] rows = new Quotient[degree + 1][all.size()];
    for (int k = 0; k <= degree; k++) {
      for (int j = 0; j < all.size(); j++) {
        rows[degree - k][j] = columns.get(j).get(k);
      }
    }
    return solve(space, rows, functions.size());
  }

  /** One solution of a linear system with its right sides in the last column, or null. */
  public static Quotient @Nullable [] solve(ExactField space, Quotient[][] rows, int unknowns) {
    int[] pivots = new int[unknowns];
    int rank = 0;
    for (int column = 0; column < unknowns; column++) {
      int row = rank;
      while (row < rows.length && space.isZero(rows[row][column])) {
        row++;
      }
      if (row < rows.length) {
        Collections.swap(Arrays.asList(rows), row, rank);
        eliminate(space, rows, rank, column);
        pivots[rank++] = column;
      }
    }
    Quotient[] solution = QuotientPolynomial.zeros(unknowns);
    for (int row = 0; row < rows.length; row++) {
      if (row < rank) {
        solution[pivots[row]] = space.divide(rows[row][unknowns], rows[row][pivots[row]]);
      } else if (!space.isZero(rows[row][unknowns])) {
        return null;
      }
    }
    return solution;
  }

  private static void eliminate(ExactField space, Quotient[][] rows, int pivot, int column) {
    for (Quotient[] row : rows) {
      Interruption.check();
      if (row != rows[pivot] && !row[column].isZero()) {
        Quotient factor = space.divide(row[column], rows[pivot][column]);
        for (int k = column; k < row.length; k++) {
          row[k] = space.subtract(row[k], space.multiply(factor, rows[pivot][k]));
        }
      }
    }
  }
}
