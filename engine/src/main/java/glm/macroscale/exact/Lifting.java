package glm.macroscale.exact;

import glm.algebra.number.PadicSolver;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A large square matrix of rational numbers, whose solutions are lifted from those modulo a prime.
 */
final class Lifting implements FactorisedMatrix {

  static final int SMALLEST = 12;
  private static final int LARGEST = 8000;

  private final Field field;
  private final List<Column> columns;

  /** For the matrix of numerators; each column's denominator only scales its unknown. */
  private final PadicSolver solver;

  private Lifting(Field field, List<Column> columns, PadicSolver solver) {
    this.field = field;
    this.columns = columns;
    this.solver = solver;
  }

  /** Null if the matrix does not suit the method or may be singular. */
  static @Nullable Lifting of(Field field, List<Column> columns) {
    int size = columns.size();
    if (size < SMALLEST || size > LARGEST) {
      return null;
    }
    for (Column column : columns) {
      if (column.isZero() || !column.isNumeric() || column.lastRow() >= size) {
        return null;
      }
    }
    BigInteger[][] numerators = new BigInteger[size][];
    for (int row = 0; row < size; row++) {
      numerators[row] = zeros(size);
    }
    for (int j = 0; j < size; j++) {
      Column column = columns.get(j);
      for (int entry = 0; entry < column.size(); entry++) {
        numerators[column.rows[entry]][j] = column.tops[entry].constant();
      }
    }
    PadicSolver solver = PadicSolver.ofSquare(numerators);
    return solver == null ? null : new Lifting(field, columns, solver);
  }

  /** A target with parameters is solved once for each of its monomials. */
  @Override
  public Column solve(Column target) {
    Map<Monomial, BigInteger[]> byMonomial = new LinkedHashMap<>();
    for (int entry = 0; entry < target.size(); entry++) {
      Polynomial top = target.tops[entry];
      for (int term = 0; term < top.size(); term++) {
        BigInteger[] numbers = byMonomial.get(top.monomial(term));
        if (numbers == null) {
          numbers = zeros(columns.size());
          byMonomial.put(top.monomial(term), numbers);
        }
        numbers[target.rows[entry]] = top.coefficient(term);
      }
    }
    ColumnSum weights = new ColumnSum(field);
    for (Map.Entry<Monomial, BigInteger[]> part : byMonomial.entrySet()) {
      weights.add(
          solve(part.getValue()), new Scalar(Polynomial.term(1, part.getKey()), target.bottom));
    }
    return weights.total();
  }

  private Column solve(BigInteger[] target) {
    BigInteger[] tops = solver.solveSquare(target);
    int[] rows = new int[tops.length];
    Polynomial[] weights = new Polynomial[tops.length];
    for (int i = 0; i < tops.length; i++) {
      rows[i] = i;
      weights[i] = Polynomial.of(tops[i].multiply(columns.get(i).bottom.number()));
    }
    return field.cancelled(
        rows, weights, new Denominator(solver.denominator(), Denominator.NO_POWERS));
  }

  private static BigInteger[] zeros(int size) {
    BigInteger[] zeros = new BigInteger[size];
    Arrays.fill(zeros, BigInteger.ZERO);
    return zeros;
  }
}
