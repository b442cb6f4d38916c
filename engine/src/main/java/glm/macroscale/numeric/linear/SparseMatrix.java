package glm.macroscale.numeric.linear;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/**
 * A complex matrix stored by columns. It is filled one column after another, and then only read.
 */
public final class SparseMatrix {
  private final int height;
  private int width;

  /** Where each column's entries start, and then where the next one's would. */
  int[] starts = new int[16];

  int[] rows = new int[16];
  double[] re = new double[16];
  double[] im = new double[16];
  private int count;

  public SparseMatrix(int height) {
    this.height = height;
  }

  public static SparseMatrix ofColumns(int height, int width, IntFunction<ComplexVector> column) {
    SparseMatrix matrix = new SparseMatrix(height);
    IntStream.range(0, width).mapToObj(column).forEach(matrix::appendColumn);
    return matrix;
  }

  private void appendColumn(ComplexVector column) {
    for (int i = 0; i < column.size(); i++) {
      append(i, column.re[i], column.im[i]);
    }
    endColumn();
  }

  /** The sum of some matrices of one shape, each times its weight. */
  public static SparseMatrix sum(List<SparseMatrix> terms, List<Complex> weights) {
    SparseMatrix sum = new SparseMatrix(terms.get(0).height);
    Accumulator column = new Accumulator(sum.height);
    for (int j = 0; j < terms.get(0).width; j++) {
      for (int term = 0; term < terms.size(); term++) {
        column.add(terms.get(term), j, weights.get(term));
      }
      column.appendTo(sum);
    }
    return sum;
  }

  /** This matrix plus a multiple of another. */
  public SparseMatrix plus(Complex factor, SparseMatrix other) {
    return sum(List.of(this, other), List.of(Complex.ONE, factor));
  }

  /** With further columns on the right, and further rows below that are zero under those. */
  public SparseMatrix bordered(List<ComplexVector> right, List<ComplexVector> below) {
    SparseMatrix bordered = new SparseMatrix(height + below.size());
    Accumulator column = new Accumulator(bordered.height);
    for (int j = 0; j < width; j++) {
      column.add(this, j, Complex.ONE);
      for (int i = 0; i < below.size(); i++) {
        column.add(height + i, below.get(i).re[j], below.get(i).im[j]);
      }
      column.appendTo(bordered);
    }
    right.forEach(bordered::appendColumn);
    return bordered;
  }

  void append(int row, double real, double imaginary) {
    if (real == 0 && imaginary == 0) {
      return;
    }
    if (count == rows.length) {
      rows = Arrays.copyOf(rows, count + count / 2);
      re = Arrays.copyOf(re, rows.length);
      im = Arrays.copyOf(im, rows.length);
    }
    rows[count] = row;
    re[count] = real;
    im[count++] = imaginary;
  }

  void endColumn() {
    if (++width == starts.length) {
      starts = Arrays.copyOf(starts, 2 * width);
    }
    starts[width] = count;
  }

  public int height() {
    return height;
  }

  public int width() {
    return width;
  }

  /** How many entries are not zero. */
  public int entries() {
    return count;
  }

  /** The greatest sum of sizes down a column. */
  public double norm() {
    double norm = 0;
    for (int j = 0; j < width; j++) {
      double sum = 0;
      for (int at = starts[j]; at < starts[j + 1]; at++) {
        sum += Math.abs(re[at]) + Math.abs(im[at]);
      }
      norm = Math.max(norm, sum);
    }
    return norm;
  }

  public ComplexVector times(ComplexVector vector) {
    ComplexVector product = new ComplexVector(height);
    for (int j = 0; j < width; j++) {
      addColumn(j, vector.re[j], vector.im[j], product);
    }
    return product;
  }

  /** Adds a multiple of one column to a vector. */
  void addColumn(int column, double a, double b, ComplexVector sum) {
    if (a != 0 || b != 0) {
      int[] places = rows;
      double[] real = re;
      double[] imaginary = im;
      double[] sumReal = sum.re;
      double[] sumImaginary = sum.im;
      for (int at = starts[column], end = starts[column + 1]; at < end; at++) {
        int row = places[at];
        double x = real[at];
        double y = imaginary[at];
        sumReal[row] += a * x - b * y;
        sumImaginary[row] += a * y + b * x;
      }
    }
  }

  /** A vector without the entries that this matrix takes no notice of. */
  public ComplexVector seenIn(ComplexVector vector) {
    ComplexVector seen = vector.copy();
    for (int column = 0; column < width; column++) {
      if (starts[column] == starts[column + 1]) {
        seen.set(column, 0, 0);
      }
    }
    return seen;
  }

  public List<ComplexVector> rows() {
    SparseMatrix transpose = transpose();
    return IntStream.range(0, height)
        .mapToObj(i -> transpose.times(ComplexVector.unit(height, i)))
        .toList();
  }

  /** Not conjugated. */
  public SparseMatrix transpose() {
    SparseMatrix transpose = new SparseMatrix(width);
    transpose.width = height;
    transpose.count = count;
    transpose.starts = new int[height + 2];
    transpose.rows = new int[count];
    transpose.re = new double[count];
    transpose.im = new double[count];
    for (int at = 0; at < count; at++) {
      transpose.starts[rows[at] + 2]++;
    }
    for (int i = 1; i < transpose.starts.length; i++) {
      transpose.starts[i] += transpose.starts[i - 1];
    }
    for (int j = 0; j < width; j++) {
      for (int at = starts[j]; at < starts[j + 1]; at++) {
        int place = transpose.starts[rows[at] + 1]++;
        transpose.rows[place] = j;
        transpose.re[place] = re[at];
        transpose.im[place] = im[at];
      }
    }
    return transpose;
  }

  /** Gathers the entries of a column in any order, at a cost that does not grow with its height. */
  public static final class Accumulator {
    private final ComplexVector values;
    private final boolean[] isUsed;
    private final int[] used;
    private int count;

    public Accumulator(int height) {
      values = new ComplexVector(height);
      isUsed = new boolean[height];
      used = new int[height];
    }

    public void add(int row, double real, double imaginary) {
      if (!isUsed[row]) {
        isUsed[row] = true;
        used[count++] = row;
      }
      values.add(row, real, imaginary);
    }

    private void add(SparseMatrix matrix, int column, Complex factor) {
      double a = factor.getReal();
      double b = factor.getImaginary();
      for (int at = matrix.starts[column]; at < matrix.starts[column + 1]; at++) {
        add(
            matrix.rows[at],
            a * matrix.re[at] - b * matrix.im[at],
            a * matrix.im[at] + b * matrix.re[at]);
      }
    }

    /** Makes what was gathered the next column of a matrix, and starts afresh. */
    public void appendTo(SparseMatrix matrix) {
      for (int i = 0; i < count; i++) {
        matrix.append(used[i], values.re[used[i]], values.im[used[i]]);
        values.set(used[i], 0, 0);
        isUsed[used[i]] = false;
      }
      count = 0;
      matrix.endColumn();
    }
  }
}
