package glm.macroscale.numeric.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import org.hipparchus.complex.Complex;

/** A mutable vector, kept as two arrays since the inner loops cannot afford an object an entry. */
public final class ComplexVector {
  final double[] re;
  final double[] im;

  public ComplexVector(int size) {
    this(new double[size], new double[size]);
  }

  /** Over the given arrays, not copies of them. */
  public ComplexVector(double[] re, double[] im) {
    this.re = re;
    this.im = im;
  }

  public static ComplexVector unit(int size, int at) {
    ComplexVector unit = new ComplexVector(size);
    unit.re[at] = 1;
    return unit;
  }

  /** With real entries, so that a real problem stays real. */
  public static ComplexVector random(int size, Random random) {
    ComplexVector vector = new ComplexVector(size);
    Arrays.setAll(vector.re, i -> random.nextGaussian());
    return vector;
  }

  public int size() {
    return re.length;
  }

  public double re(int at) {
    return re[at];
  }

  public double im(int at) {
    return im[at];
  }

  public Complex get(int at) {
    return new Complex(re[at], im[at]);
  }

  public void set(int at, Complex value) {
    set(at, value.getReal(), value.getImaginary());
  }

  public void set(int at, double real, double imaginary) {
    re[at] = real;
    im[at] = imaginary;
  }

  public void add(int at, double real, double imaginary) {
    re[at] += real;
    im[at] += imaginary;
  }

  /** Adds a multiple of another vector to this one. */
  public ComplexVector add(Complex factor, ComplexVector other) {
    double a = factor.getReal();
    double b = factor.getImaginary();
    if (b == 0) {
      return add(a, other);
    }
    double[] real = re;
    double[] imaginary = im;
    double[] otherReal = other.re;
    double[] otherImaginary = other.im;
    for (int i = 0; i < otherReal.length; i++) {
      double x = otherReal[i];
      double y = otherImaginary[i];
      real[i] += a * x - b * y;
      imaginary[i] += a * y + b * x;
    }
    return this;
  }

  public ComplexVector add(double factor, ComplexVector other) {
    addMultiple(re, factor, other.re);
    addMultiple(im, factor, other.im);
    return this;
  }

  /**
   * Hot loops take their arrays as locals, since the quick compiler reloads a field at each step.
   */
  private static void addMultiple(double[] sum, double factor, double[] terms) {
    for (int i = 0; i < terms.length; i++) {
      sum[i] += factor * terms[i];
    }
  }

  /** With zero for each entry whose parts are both smaller than a size. */
  public ComplexVector without(double least) {
    ComplexVector kept = copy();
    for (int i = 0; i < size(); i++) {
      if (Math.abs(re[i]) < least && Math.abs(im[i]) < least) {
        kept.set(i, 0, 0);
      }
    }
    return kept;
  }

  public ComplexVector times(Complex factor) {
    return new ComplexVector(size()).add(factor, this);
  }

  public ComplexVector times(double factor) {
    return new ComplexVector(size()).add(factor, this);
  }

  public ComplexVector conjugate() {
    return new ComplexVector(re.clone(), Arrays.stream(im).map(part -> -part).toArray());
  }

  /** A copy of some entries, with zeros for any beyond the end. */
  public ComplexVector range(int from, int to) {
    return new ComplexVector(Arrays.copyOfRange(re, from, to), Arrays.copyOfRange(im, from, to));
  }

  /** Overwrites some entries, from a first one on. */
  public void place(int from, ComplexVector part) {
    System.arraycopy(part.re, 0, re, from, part.size());
    System.arraycopy(part.im, 0, im, from, part.size());
  }

  /** The products of corresponding entries. */
  public ComplexVector eachTimes(ComplexVector other) {
    ComplexVector product = new ComplexVector(size());
    for (int i = 0; i < re.length; i++) {
      product.set(
          i, re[i] * other.re[i] - im[i] * other.im[i], re[i] * other.im[i] + im[i] * other.re[i]);
    }
    return product;
  }

  /** The quotients of corresponding entries. */
  public ComplexVector eachOver(ComplexVector other) {
    ComplexVector reciprocals = new ComplexVector(size());
    for (int i = 0; i < re.length; i++) {
      double square = other.re[i] * other.re[i] + other.im[i] * other.im[i];
      reciprocals.set(i, other.re[i] / square, -other.im[i] / square);
    }
    return eachTimes(reciprocals);
  }

  /** The rows of a matrix that is given by its columns. */
  public static ComplexVector[] transposed(ComplexVector[] columns) {
    ComplexVector[] rows = new ComplexVector[columns[0].size()];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = new ComplexVector(columns.length);
      for (int j = 0; j < columns.length; j++) {
        rows[i].set(j, columns[j].re[i], columns[j].im[i]);
      }
    }
    return rows;
  }

  /** With each of some parts of one size replaced, by a map that is given its number. */
  public ComplexVector byParts(int parts, BiFunction<Integer, ComplexVector, ComplexVector> map) {
    int size = size() / parts;
    ComplexVector image = new ComplexVector(size());
    for (int part = 0; part < parts; part++) {
      image.place(part * size, map.apply(part, range(part * size, (part + 1) * size)));
    }
    return image;
  }

  public ComplexVector copy() {
    return range(0, size());
  }

  /** The sum of the products of entries, with neither conjugated. */
  public Complex dot(ComplexVector other) {
    return dot(other, 1);
  }

  /** The inner product, in which this vector is conjugated. */
  public Complex inner(ComplexVector other) {
    return dot(other, -1);
  }

  private Complex dot(ComplexVector other, double sign) {
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < re.length; i++) {
      real += re[i] * other.re[i] - sign * im[i] * other.im[i];
      imaginary += re[i] * other.im[i] + sign * im[i] * other.re[i];
    }
    return new Complex(real, imaginary);
  }

  public double norm() {
    return Math.sqrt(inner(this).getReal());
  }

  /** Where the entries are not zero. */
  int[] support() {
    int[] support = new int[re.length];
    int count = 0;
    for (int i = 0; i < re.length; i++) {
      if (re[i] != 0 || im[i] != 0) {
        support[count++] = i;
      }
    }
    return Arrays.copyOf(support, count);
  }

  /**
   * Likewise, given some entries outside which it is zero. They may repeat, and are overwritten.
   */
  int[] support(int[] candidates) {
    Arrays.sort(candidates);
    int count = 0;
    for (int i : candidates) {
      if ((re[i] != 0 || im[i] != 0) && (count == 0 || candidates[count - 1] != i)) {
        candidates[count++] = i;
      }
    }
    return Arrays.copyOf(candidates, count);
  }

  /** The greatest size of a real or imaginary part. */
  public double largest() {
    double largest = 0;
    for (int i = 0; i < re.length; i++) {
      largest = Math.max(largest, Math.max(Math.abs(re[i]), Math.abs(im[i])));
    }
    return largest;
  }

  /** The unit vector along what is left of this one outside some orthonormal vectors. */
  public ComplexVector orthonormalTo(List<ComplexVector> others) {
    ComplexVector rest = copy();
    // A second pass removes what the rounding of the first put back.
    for (int pass = 0; pass < 2; pass++) {
      for (ComplexVector other : others) {
        rest.add(other.inner(rest).negate(), other);
      }
      rest = rest.times(1 / rest.norm());
    }
    return rest;
  }

  public static List<ComplexVector> orthonormal(List<ComplexVector> vectors) {
    List<ComplexVector> basis = new ArrayList<>();
    for (ComplexVector vector : vectors) {
      basis.add(vector.orthonormalTo(basis));
    }
    return basis;
  }

  /** The sum of some vectors, each times its weight. */
  public static ComplexVector combination(List<ComplexVector> vectors, Complex[] weights) {
    ComplexVector sum = new ComplexVector(vectors.get(0).size());
    for (int i = 0; i < vectors.size(); i++) {
      sum.add(weights[i], vectors.get(i));
    }
    return sum;
  }
}
