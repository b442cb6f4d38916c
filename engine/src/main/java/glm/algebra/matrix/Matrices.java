package glm.algebra.matrix;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Linear algebra on matrices of quotients. */
public class Matrices {
  private final Arithmetic arithmetic;
  private final Pivots pivots;

  public Matrices(Arithmetic arithmetic) {
    this(arithmetic, Pivots.PLAIN);
  }

  /**
   * Kernels such as {@code i} and {@code sqrt(2)} are plain indeterminates here.
   *
   * @param pivots knows their relations; the results of elimination have been simplified by it,
   *     those of sums and products have not
   */
  public Matrices(Arithmetic arithmetic, Pivots pivots) {
    this.arithmetic = arithmetic;
    this.pivots = pivots;
  }

  public Matrix add(Matrix a, Matrix b) {
    if (a.rows() != b.rows() || a.columns() != b.columns()) {
      throw new GlmError("cannot add " + a.kind() + " and " + b.kind());
    }
    Quotient[] sums = new Quotient[a.rows() * a.columns()];
    for (int i = 0; i < sums.length; i++) {
      int row = i / a.columns();
      int column = i % a.columns();
      sums[i] = add(a.get(row, column), b.get(row, column));
    }
    return new Matrix(a.rows(), a.columns(), sums);
  }

  protected Quotient add(Quotient a, Quotient b) {
    return arithmetic.add(a, b);
  }

  public Matrix multiply(Matrix a, Matrix b) {
    if (a.columns() != b.rows()) {
      throw new GlmError("cannot multiply " + a.kind() + " by " + b.kind());
    }
    return MatrixProduct.of(a, b, arithmetic);
  }

  /** Every entry times a factor on its right. */
  public Matrix scale(Matrix a, Quotient factor) {
    Quotient[] products = new Quotient[a.rows() * a.columns()];
    for (int i = 0; i < products.length; i++) {
      products[i] = arithmetic.multiply(a.get(i / a.columns(), i % a.columns()), factor);
    }
    return new Matrix(a.rows(), a.columns(), products);
  }

  public Matrix power(Matrix a, int exponent) {
    requireSquare(a, "a power");
    Matrix base = exponent < 0 ? inverse(a) : a;
    long times = Math.abs((long) exponent);
    if (times == 0) {
      return Matrix.identity(a.rows());
    }
    Matrix power = base;
    for (long bit = Long.highestOneBit(times) >> 1; bit > 0; bit >>= 1) {
      power = multiply(power, power);
      power = simplified((times & bit) == 0 ? power : multiply(power, base));
    }
    return power;
  }

  private Matrix simplified(Matrix a) {
    Quotient[] entries = new Quotient[a.rows() * a.columns()];
    for (int i = 0; i < entries.length; i++) {
      entries[i] = pivots.simplify(a.get(i / a.columns(), i % a.columns()));
    }
    return new Matrix(a.rows(), a.columns(), entries);
  }

  public Quotient trace(Matrix a) {
    requireSquare(a, "a trace");
    Quotient sum = Quotient.ZERO;
    for (int i = 0; i < a.rows(); i++) {
      sum = add(sum, a.get(i, i));
    }
    return sum;
  }

  public Quotient determinant(Matrix a) {
    requireSquare(a, "a determinant");
    if (!a.commutes()) {
      throw new GlmError("a matrix with non-commuting entries has no determinant");
    }
    return pivots.simplify(Determinant.of(a, arithmetic));
  }

  /** The signed minor without one row and one column, which count from 0. */
  public Quotient cofactor(Matrix a, int row, int column) {
    requireSquare(a, "a cofactor");
    if (row < 0 || row >= a.rows() || column < 0 || column >= a.columns()) {
      throw new GlmError(a.kind() + " has no entry (" + (row + 1) + "," + (column + 1) + ")");
    }
    int size = a.rows() - 1;
    Quotient[] entries = new Quotient[size * size];
    for (int i = 0; i < entries.length; i++) {
      int r = i / size;
      int c = i % size;
      entries[i] = a.get(r < row ? r : r + 1, c < column ? c : c + 1);
    }
    Quotient minor = determinant(new Matrix(size, size, entries));
    return (row + column) % 2 == 0 ? minor : minor.negate();
  }

  public Matrix inverse(Matrix a) {
    requireSquare(a, "an inverse");
    return solve(a, Matrix.identity(a.rows()));
  }

  /** The matrix {@code x} with {@code a*x = b}, in lowest terms. */
  public Matrix solve(Matrix a, Matrix b) {
    requireSquare(a, "an inverse");
    if (a.rows() != b.rows()) {
      throw new GlmError("cannot multiply the inverse of " + a.kind() + " by " + b.kind());
    }
    requireCommuting(a);
    if (!b.commutes()) {
      return simplified(multiply(inverse(a), b));
    }
    Matrix solution = BlockSolver.solve(a, b, arithmetic.exactCopy(), pivots);
    if (solution == null) {
      throw singular(a);
    }
    return simplified(solution);
  }

  protected static GlmError singular(Matrix a) {
    return new GlmError(
        "the " + a.shape() + " matrix is singular: its determinant is 0, so it has no inverse");
  }

  /** The reduced row echelon form. */
  public Echelon echelon(Matrix a) {
    requireCommuting(a);
    return Echelon.of(a, arithmetic.exactCopy(), pivots);
  }

  public int rank(Matrix a) {
    return echelon(a.rows() < a.columns() ? a.transpose() : a).rank();
  }

  /**
   * A basis of column vectors without denominators. As in Reduce, the first unknowns that can be
   * free are.
   */
  public List<Matrix> nullspace(Matrix a) {
    Echelon echelon = fromTheRight(a);
    int last = a.columns() - 1;
    boolean[] bound = new boolean[a.columns()];
    for (int row = 0; row < echelon.rank(); row++) {
      bound[last - echelon.pivotColumn(row)] = true;
    }
    List<Matrix> basis = new ArrayList<>();
    for (int free = 0; free <= last; free++) {
      if (!bound[free]) {
        Quotient[] vector = new Quotient[a.columns()];
        Arrays.fill(vector, Quotient.ZERO);
        vector[free] = Quotient.ONE;
        for (int row = 0; row < echelon.rank(); row++) {
          vector[last - echelon.pivotColumn(row)] =
              arithmetic.lowestTerms(echelon.entry(row, last - free).negate());
        }
        Polynomial[] cleared = Cleared.of(vector, arithmetic.order()).entries();
        for (int i = 0; i <= last; i++) {
          vector[i] = pivots.simplify(Quotient.of(cleared[i]));
        }
        basis.add(new Matrix(a.columns(), 1, vector));
      }
    }
    return basis;
  }

  private Echelon fromTheRight(Matrix a) {
    Quotient[] mirrored = new Quotient[a.rows() * a.columns()];
    for (int i = 0; i < mirrored.length; i++) {
      mirrored[i] = a.get(i / a.columns(), a.columns() - 1 - i % a.columns());
    }
    return echelon(new Matrix(a.rows(), a.columns(), mirrored));
  }

  private static void requireCommuting(Matrix a) {
    if (!a.commutes()) {
      throw new GlmError("cannot eliminate in a matrix with non-commuting entries");
    }
  }

  private static void requireSquare(Matrix a, String what) {
    if (a.rows() != a.columns()) {
      throw new GlmError(what + " needs a square matrix, not " + a.kind());
    }
  }
}
