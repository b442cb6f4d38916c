package glm.library.matrices;

import glm.algebra.matrix.Matrices;
import glm.algebra.matrix.Matrix;
import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.domain.field.ZeroTest;
import glm.eval.Call;
import glm.eval.Library;
import glm.output.print.OneLine;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** Triangular factors, orthonormal bases and pseudo-inverses, exactly. Parameters count as real. */
final class Decompositions implements Library {
  @Override
  public Value call(Call call) {
    if (call.name().equals("gram_schmidt")) {
      return orthonormal(call);
    }
    call.expect(call.name().equals("convert") ? 2 : 1);
    return switch (call.name()) {
      case "lu_decom" -> crout(MatrixArguments.square(call, 0), call.algebra());
      case "convert" -> permuted(call);
      case "triang_adjoint" -> triangularising(MatrixArguments.square(call, 0), call.algebra());
      case "cholesky" -> cholesky(call);
      default -> pseudoInverse(call.matrix(0), call.algebra());
    };
  }

  /** Lower and unit upper factors, and the row that each step swapped in. */
  private static Value crout(Matrix a, Algebra algebra) {
    int size = a.rows();
    Grid both = new Grid(a);
    ZeroTest zeros = ZeroTest.under(algebra);
    List<Value> swaps = new ArrayList<>();
    List<Rational> scales = rowScales(a);
    for (int step = 0; step < size; step++) {
      int best = step;
      for (int row = step + 1; row < size; row++) {
        Quotient candidate = both.get(row, step);
        Quotient current = both.get(best, step);
        boolean better =
            candidate.isNumber() && current.isNumber()
                ? weight(candidate, scales.get(row)).compareTo(weight(current, scales.get(best)))
                    > 0
                : zeros.vanishes(current);
        best = better ? row : best;
      }
      if (zeros.vanishes(both.get(best, step))) {
        throw new GlmError("the " + a.shape() + " matrix is singular");
      }
      both.swapRows(step, best);
      Collections.swap(scales, step, best);
      swaps.add(Quotient.of(best + 1L));
      eliminate(both, step, size, algebra);
    }
    return ListValue.of(
        Grid.tabulate(size, size, (r, c) -> c <= r ? both.get(r, c) : Quotient.ZERO),
        Grid.tabulate(size, size, (r, c) -> c > r ? both.get(r, c) : Quotient.of(r == c ? 1 : 0)),
        new ListValue(swaps));
  }

  /** The size of each row's largest number, against which its pivots are weighed. */
  private static List<Rational> rowScales(Matrix a) {
    List<Rational> scales = new ArrayList<>();
    for (int row = 0; row < a.rows(); row++) {
      Rational largest = Rational.ZERO;
      for (int column = 0; column < a.columns(); column++) {
        Quotient entry = a.get(row, column);
        Rational size = entry.isNumber() ? entry.rational().abs() : Rational.ONE;
        largest = size.compareTo(largest) > 0 ? size : largest;
      }
      scales.add(largest);
    }
    return scales;
  }

  private static Rational weight(Quotient number, Rational scale) {
    return number.isZero() ? Rational.ZERO : number.rational().abs().over(scale);
  }

  private static void eliminate(Grid grid, int step, int size, Algebra algebra) {
    for (int column = step + 1; column < size; column++) {
      Interruption.check();
      Quotient upper = algebra.divide(grid.get(step, column), grid.get(step, step));
      grid.set(step, column, algebra.arithmetic().lowestTerms(upper));
      for (int row = step + 1; row < size; row++) {
        grid.set(row, column, reduced(grid.get(row, column), grid.get(row, step), upper, algebra));
      }
    }
  }

  /** {@code a-b*c} in lowest terms. */
  private static Quotient reduced(Quotient a, Quotient b, Quotient c, Algebra algebra) {
    return algebra.arithmetic().lowestTerms(algebra.subtract(a, algebra.multiply(b, c)));
  }

  /** Each row is the last of the adjugate of a leading block, so it clears all that is above it. */
  private static Matrix triangularising(Matrix a, Algebra algebra) {
    return Grid.tabulate(
        a.rows(),
        a.rows(),
        (r, c) ->
            c > r
                ? Quotient.ZERO
                : algebra.matrices().cofactor(Grid.tabulate(r + 1, r + 1, a::get), c, r));
  }

  private static Matrix permuted(Call call) {
    Matrix a = call.matrix(0);
    List<Integer> swaps = MatrixArguments.positions(call, 1, a.rows());
    if (swaps.size() != a.rows()) {
      throw call.wrong(1, "a list of " + a.rows() + " rows");
    }
    Grid grid = new Grid(a);
    for (int step = 0; step < swaps.size(); step++) {
      grid.swapRows(step, swaps.get(step));
    }
    return grid.matrix();
  }

  private static Value cholesky(Call call) {
    Matrix a = MatrixArguments.square(call, 0);
    Algebra algebra = call.algebra();
    int size = a.rows();
    Grid both = new Grid(a);
    Quotient[] roots = new Quotient[size];
    boolean symmetric = MatrixPieces.isSymmetric(a, algebra);
    for (int step = 0; step < size; step++) {
      Quotient pivot = both.get(step, step);
      if (!symmetric || pivot.isNumber() && pivot.signum() <= 0) {
        throw call.wrong(0, "symmetric and positive definite");
      }
      roots[step] = squareRoot(pivot, algebra);
      eliminate(both, step, size, algebra);
    }
    Matrix upper =
        Grid.tabulate(
            size,
            size,
            (r, c) ->
                c < r
                    ? Quotient.ZERO
                    : c == r ? roots[r] : algebra.multiply(roots[r], both.get(r, c)));
    return ListValue.of(upper.transpose(), upper);
  }

  private static Quotient squareRoot(Quotient a, Algebra algebra) {
    return algebra.power(a, Quotient.of(Rational.of(1, 2)));
  }

  private static Value orthonormal(Call call) {
    Algebra algebra = call.algebra();
    List<Value> given = MatrixArguments.spread(call);
    given = given.isEmpty() || given.get(0) instanceof ListValue ? given : call.values();
    List<List<Quotient>> orthogonal = new ArrayList<>();
    List<Value> results = new ArrayList<>();
    for (ListValue list : MatrixArguments.each(call, given, ListValue.class, "vectors as lists")) {
      List<Quotient> vector = MatrixArguments.scalars(call, list.parts());
      for (List<Quotient> earlier : orthogonal) {
        if (earlier.size() != vector.size()) {
          throw new GlmError("gram_schmidt needs vectors of one length");
        }
        Quotient share =
            algebra.divide(dot(earlier, vector, algebra), dot(earlier, earlier, algebra));
        for (int k = 0; k < vector.size(); k++) {
          vector.set(k, reduced(vector.get(k), share, earlier.get(k), algebra));
        }
      }
      Quotient length = squareRoot(dot(vector, vector, algebra), algebra);
      if (ZeroTest.under(algebra).vanishes(length)) {
        throw new GlmError(
            "gram_schmidt needs independent vectors, but " + OneLine.of(list) + " is not");
      }
      orthogonal.add(vector);
      List<Value> unit = new ArrayList<>();
      for (Quotient entry : vector) {
        unit.add(algebra.divide(entry, length));
      }
      results.add(new ListValue(unit));
    }
    return new ListValue(results);
  }

  private static Quotient dot(List<Quotient> a, List<Quotient> b, Algebra algebra) {
    Quotient sum = Quotient.ZERO;
    for (int k = 0; k < a.size(); k++) {
      sum = algebra.add(sum, algebra.multiply((Quotient) conjugate(a.get(k), algebra), b.get(k)));
    }
    return algebra.arithmetic().lowestTerms(sum);
  }

  private static Value conjugate(Value a, Algebra algebra) {
    Kernel i = algebra.kernels().name("i");
    return algebra.substitute(a, Map.of(i, i.value().negate()));
  }

  /** With the adjoints {@code r} and {@code c} of row and column bases, {@code r*(c*a*r)^-1*c}. */
  private static Value pseudoInverse(Matrix a, Algebra algebra) {
    Matrices matrices = algebra.matrices();
    List<Integer> rows = independentRows(a, matrices);
    if (rows.isEmpty()) {
      return a.transpose();
    }
    Matrix flipped = a.transpose();
    Matrix r = (Matrix) conjugate(Lines.rows(a, rows).transpose(), algebra);
    Matrix c = (Matrix) conjugate(Lines.rows(flipped, independentRows(flipped, matrices)), algebra);
    Matrix core = (Matrix) algebra.simplify(matrices.multiply(matrices.multiply(c, a), r));
    return algebra.simplify(matrices.multiply(r, matrices.solve(core, c)));
  }

  private static List<Integer> independentRows(Matrix a, Matrices matrices) {
    List<Integer> rows = new ArrayList<>();
    for (int row = 0; row < a.rows() && rows.size() < a.columns(); row++) {
      rows.add(row);
      if (matrices.rank(Lines.rows(a, rows)) < rows.size()) {
        rows.remove(rows.size() - 1);
      }
    }
    return rows;
  }
}
