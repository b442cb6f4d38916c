package glm.library.solve;

import glm.algebra.matrix.Matrices;
import glm.algebra.matrix.Matrix;
import glm.algebra.polynomial.CommonFactor;
import glm.algebra.polynomial.ExactDivision;
import glm.algebra.polynomial.Gcd;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.TermTable;
import glm.base.error.Interruption;
import glm.base.switches.Switch;
import glm.domain.groebner.ParameterRing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Sparse elimination without fractions. Kernels are plain indeterminates, except that an entry
 * which simplifies to zero is dropped; so no pivot or content is zero under the rules.
 */
final class SparseLinearSystem {
  /** Above this share of non-zero coefficients, Reduce takes the unknowns as they were given. */
  private static final double DENSE = 0.8;

  /** The mean length of row from which sparse elimination loses to matrix methods. */
  private static final int LONG_ROW = 20;

  /** The entries by rising column; the constant term has the column after the last unknown. */
  private record Row(int[] columns, Polynomial[] entries) {}

  private final SolveContext work;
  private final List<Kernel> unknowns;

  /** The rows not yet used, filed by their first column. */
  private final List<List<Row>> waiting = new ArrayList<>();

  private SparseLinearSystem(SolveContext work, List<Kernel> unknowns) {
    this.work = work;
    this.unknowns = unknowns;
    for (int column = 0; column <= unknowns.size(); column++) {
      waiting.add(new ArrayList<>());
    }
  }

  /** The solution of the numerators, or null if they contradict each other. */
  static @Nullable Solution solve(List<Quotient> equations, Unknowns given, SolveContext work) {
    Unknowns unknowns = work.algebra.isOn(Switch.VAROPT) ? rarestFirst(equations, given) : given;
    SparseLinearSystem system = new SparseLinearSystem(work, unknowns.list());
    for (Quotient equation : equations) {
      system.file(row(equation.numerator(), unknowns));
    }
    Solution regular = system.solveIfDenseAndNumeric();
    return regular != null ? regular : system.solve();
  }

  /**
   * Matrix methods avoid the growth of the numbers; null unless the matrix is square and regular.
   */
  private @Nullable Solution solveIfDenseAndNumeric() {
    int size = unknowns.size();
    List<Row> rows = new ArrayList<>();
    long count = 0;
    for (List<Row> filed : waiting) {
      for (Row row : filed) {
        rows.add(row);
        count += row.columns.length;
      }
    }
    if (rows.size() != size || count < (long) LONG_ROW * size) {
      return null;
    }
    Quotient[] left = new Quotient[size * size];
    Quotient[] right = new Quotient[size];
    Arrays.fill(left, Quotient.ZERO);
    Arrays.fill(right, Quotient.ZERO);
    for (int at = 0; at < size; at++) {
      Row row = rows.get(at);
      for (int k = 0; k < row.columns.length; k++) {
        if (row.columns[k] == size) {
          right[at] = Quotient.of(row.entries[k].negate());
        } else if (row.entries[k].isConstant()) {
          left[at * size + row.columns[k]] = Quotient.of(row.entries[k]);
        } else {
          return null;
        }
      }
    }
    Matrices matrices = new Matrices(work.exact);
    Matrix a = new Matrix(size, size, left);
    if (matrices.rank(a) < size) {
      return null;
    }
    Matrix solution = matrices.solve(a, new Matrix(size, 1, right));
    Map<Kernel, Quotient> values = new LinkedHashMap<>();
    for (int at = 0; at < size; at++) {
      values.put(unknowns.get(at), work.tidy(solution.get(at, 0)));
    }
    return new Solution(values, 1);
  }

  /** This order keeps the rows sparse, and leaves the same unknowns free as Reduce does. */
  private static Unknowns rarestFirst(List<Quotient> equations, Unknowns unknowns) {
    int[] counts = new int[unknowns.size()];
    long total = 0;
    long rows = 0;
    for (Quotient equation : equations) {
      rows += equation.isZero() ? 0 : 1;
      for (Kernel kernel : equation.numerator().kernels()) {
        int index = unknowns.indexOf(kernel);
        if (index >= 0) {
          counts[index]++;
          total++;
        }
      }
    }
    return total > DENSE * rows * counts.length ? unknowns : unknowns.sortedBy(counts);
  }

  private static Row row(Polynomial equation, Unknowns unknowns) {
    SortedMap<Integer, TermTable> byColumn = new TreeMap<>();
    for (int term = 0; term < equation.size(); term++) {
      Monomial monomial = equation.monomial(term);
      int column = unknowns.size();
      for (int k = 0; k < monomial.size() && column == unknowns.size(); k++) {
        if (unknowns.indexOf(monomial.kernel(k)) >= 0) {
          column = unknowns.indexOf(monomial.kernel(k));
          monomial = monomial.withExponent(k, 0);
        }
      }
      TermTable table = byColumn.get(column);
      if (table == null) {
        table = new TermTable();
        byColumn.put(column, table);
      }
      table.addTerm(equation, term, monomial);
    }
    Row row = new Row(new int[byColumn.size()], new Polynomial[byColumn.size()]);
    int at = 0;
    for (Map.Entry<Integer, TermTable> entry : byColumn.entrySet()) {
      row.columns[at] = entry.getKey();
      row.entries[at++] = entry.getValue().build();
    }
    return row;
  }

  private void file(Row row) {
    if (row.columns.length == 0) {
      return;
    }
    if (row.columns[0] < unknowns.size()) {
      Polynomial content = ParameterRing.content(Arrays.asList(row.entries));
      work.assume(content);
      for (int k = 0; k < row.entries.length && !content.isOne(); k++) {
        row.entries[k] = ExactDivision.byFactor(row.entries[k], content);
      }
    }
    waiting.get(row.columns[0]).add(row);
  }

  private @Nullable Solution solve() {
    List<Row> pivots = new ArrayList<>();
    for (int column = 0; column < unknowns.size(); column++) {
      List<Row> rows = waiting.set(column, List.of());
      if (!rows.isEmpty()) {
        Row pivot = rows.remove(lightest(rows));
        pivots.add(pivot);
        for (Row row : rows) {
          file(eliminated(row, pivot));
        }
      }
    }
    List<Row> contradictions = waiting.get(unknowns.size());
    for (Row row : contradictions) {
      work.require(work.algebra.simplify(Quotient.of(row.entries[0])).numerator());
    }
    return contradictions.isEmpty() ? substituteBack(pivots) : null;
  }

  /** The row with the simplest pivot, and of those the shortest. */
  private static int lightest(List<Row> rows) {
    int best = 0;
    long least = Long.MAX_VALUE;
    for (int k = 0; k < rows.size(); k++) {
      Polynomial pivot = rows.get(k).entries[0];
      long weight = (pivot.isConstant() ? 0L : pivot.size()) << 32;
      for (Polynomial entry : rows.get(k).entries) {
        weight += entry.size();
      }
      if (weight < least) {
        least = weight;
        best = k;
      }
    }
    return best;
  }

  private Row eliminated(Row row, Row pivot) {
    CommonFactor shared = Gcd.split(pivot.entries[0], row.entries[0]);
    Polynomial ofRow = shared.first();
    Polynomial ofPivot = shared.second().negate();
    int[] columns = new int[row.columns.length + pivot.columns.length];
    Polynomial[] entries = new Polynomial[columns.length];
    int size = 0;
    int r = 1;
    int p = 1;
    while (r < row.columns.length || p < pivot.columns.length) {
      Interruption.check();
      int inRow = r < row.columns.length ? row.columns[r] : Integer.MAX_VALUE;
      int inPivot = p < pivot.columns.length ? pivot.columns[p] : Integer.MAX_VALUE;
      Polynomial entry = inRow <= inPivot ? row.entries[r++].times(ofRow) : Polynomial.ZERO;
      entry = inPivot <= inRow ? entry.plus(pivot.entries[p++].times(ofPivot)) : entry;
      if (!work.vanishes(entry)) {
        columns[size] = Math.min(inRow, inPivot);
        entries[size++] = entry;
      }
    }
    return new Row(Arrays.copyOf(columns, size), Arrays.copyOf(entries, size));
  }

  private Solution substituteBack(List<Row> pivots) {
    Quotient[] known = new Quotient[unknowns.size() + 1];
    for (int column = 0; column < known.length; column++) {
      known[column] = column < unknowns.size() ? unknowns.get(column).value() : Quotient.ONE;
    }
    Map<Kernel, Quotient> values = new LinkedHashMap<>();
    for (int at = pivots.size() - 1; at >= 0; at--) {
      Row row = pivots.get(at);
      // One denominator for the row, so that only its total is cancelled.
      Polynomial top = Polynomial.ZERO;
      Polynomial bottom = Polynomial.ONE;
      for (int k = 1; k < row.columns.length; k++) {
        Interruption.check();
        Quotient value = known[row.columns[k]];
        Polynomial term = row.entries[k].times(value.numerator());
        if (value.denominator().equals(bottom)) {
          top = top.plus(term);
        } else {
          CommonFactor shared = Gcd.split(bottom, value.denominator());
          top = top.times(shared.second()).plus(term.times(shared.first()));
          bottom = bottom.times(shared.second());
        }
      }
      work.assume(row.entries[0]);
      Quotient value = work.exact.quotient(top.negate(), bottom.times(row.entries[0]));
      known[row.columns[0]] = value;
      values.put(unknowns.get(row.columns[0]), value);
    }
    for (Map.Entry<Kernel, Quotient> entry : values.entrySet()) {
      Quotient simplified = work.algebra.simplify(entry.getValue());
      if (!simplified.equals(entry.getValue())) {
        entry.setValue(work.exact.lowestTerms(simplified));
      }
    }
    return new Solution(values, 1);
  }
}
