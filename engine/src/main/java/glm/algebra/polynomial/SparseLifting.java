package glm.algebra.polynomial;

import glm.algebra.factor.DensePolynomials;
import glm.algebra.number.Integers;
import glm.algebra.number.Modulus;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Packing;
import glm.algebra.term.Polynomial;
import glm.algebra.term.TermTable;
import glm.base.error.Interruption;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Extends a factor in one kernel to a sparse factor in all, at a cost that follows its terms and
 * not its degrees. The other kernels leave their point along a curve on which each monomial grows
 * as {@code exp(key*s)}, for its packed key. The factor is lifted as a series in s modulo a prime.
 * The derivatives of its coefficients are then {@link PowerSums}, whose nodes are the keys of its
 * terms.
 */
final class SparseLifting {
  private static final Modulus MODULUS = Modulus.FIRST;
  private static final int FIRST_ORDER = 6;
  private static final int HIGHEST_ORDER = 800;

  /** An image that belongs to no true factor is given up after about so many multiplications. */
  private static final double MOST_WORK = 2e8;

  private final Kernel main;
  private final Kernel[] others;
  private final long[] point;
  private final Packing packing;
  private final Curve whole;

  /** Its keys are one higher, so that no node is 0. */
  private final Curve leading;

  /** The series, by order, of the monic factor, its cofactor and the leading coefficient. */
  private final List<long[]> factor = new ArrayList<>();

  private final List<long[]> cofactor = new ArrayList<>();
  private final List<long[]> leads = new ArrayList<>();

  /** A polynomial along the curve. */
  private final class Curve {
    private final long[] keys;
    private final long[] values;
    private final int[] powers;
    private final int degree;
    private int order;

    Curve(Polynomial a, int shift) {
      keys = packing.pack(a).keys;
      values = a.coefficients().residues(MODULUS);
      powers = new int[keys.length];
      degree = a.degree(main);
      for (int i = 0; i < keys.length; i++) {
        keys[i] += shift;
        values[i] = MODULUS.times(values[i], atPoint(a.monomial(i)));
        powers[i] = a.monomial(i).degree(main);
      }
    }

    /** The next coefficient of the series in s, as a polynomial in the main kernel. */
    long[] next() {
      long[] sums = new long[degree + 1];
      long reciprocal = MODULUS.inverse(++order);
      for (int i = 0; i < keys.length; i++) {
        sums[powers[i]] = MODULUS.plus(sums[powers[i]], values[i]);
        values[i] = MODULUS.times(MODULUS.times(values[i], keys[i]), reciprocal);
      }
      return sums;
    }
  }

  private SparseLifting(Polynomial a, Kernel main, Kernel[] others, long[] point, Packing packing) {
    this.main = main;
    this.others = others;
    this.point = point;
    this.packing = packing;
    whole = new Curve(a, 0);
    leading = new Curve(a.coefficientOf(main, whole.degree), 1);
  }

  /**
   * Most likely the factor that has an image at a point, scaled to the leading coefficient of the
   * whole. Null if there is none, or if its terms, keys or numbers are too large for this method.
   */
  static @Nullable Polynomial of(
      Polynomial a, Kernel main, Kernel[] others, long[] point, Polynomial image) {
    long[] degrees = new long[others.length];
    for (int k = 0; k < others.length; k++) {
      degrees[k] = a.degree(others[k]);
    }
    Packing packing = Packing.of(others, degrees);
    if (packing == null || packing.box().size() >= MODULUS.prime()) {
      return null;
    }
    SparseLifting lifting = new SparseLifting(a, main, others, point, packing);
    try {
      return lifting.lift(image, Math.min(HIGHEST_ORDER, 4L * a.size() + FIRST_ORDER));
    } catch (ArithmeticException unluckyPrime) {
      return null;
    }
  }

  private long atPoint(Monomial monomial) {
    long value = 1;
    for (int k = 0; k < others.length; k++) {
      value =
          MODULUS.times(value, MODULUS.pow(MODULUS.reduce(point[k]), monomial.degree(others[k])));
    }
    return value;
  }

  private @Nullable Polynomial lift(Polynomial image, long highest) {
    BigInteger prime = BigInteger.valueOf(MODULUS.prime());
    BigInteger[] monic = DensePolynomials.monic(Irreducibles.dense(image, main), prime);
    factor.add(residues(monic));
    cofactor.add(ModularPolynomials.quotient(whole.next(), factor.get(0), MODULUS));
    leads.add(leading.next());
    BigInteger[] other = DensePolynomials.zeros(cofactor.get(0).length);
    for (int i = 0; i < other.length; i++) {
      other[i] = BigInteger.valueOf(cofactor.get(0)[i]);
    }
    long[] inverse = residues(DensePolynomials.inverse(other, monic, prime));
    double pairs = (double) monic.length * other.length / 2;
    for (int order = FIRST_ORDER;
        order <= highest && pairs * order * order < MOST_WORK;
        order += order / 2) {
      while (factor.size() < order) {
        extend(inverse);
      }
      Polynomial found = recovered();
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static long[] residues(BigInteger[] numbers) {
    return new Integers(new long[0], numbers).residues(MODULUS);
  }

  /** One step of Hensel's, given the inverse of the first cofactor modulo the first factor. */
  private void extend(long[] inverse) {
    Interruption.check();
    int order = factor.size();
    long[] first = factor.get(0);
    long[] error = whole.next();
    for (int k = 1; k < order; k++) {
      ModularPolynomials.subtractProduct(error, factor.get(k), cofactor.get(order - k), MODULUS);
    }
    factor.add(ModularPolynomials.productModulo(error, inverse, first, MODULUS));
    ModularPolynomials.subtractProduct(error, factor.get(order), cofactor.get(0), MODULUS);
    cofactor.add(ModularPolynomials.quotient(error, first, MODULUS));
    leads.add(leading.next());
  }

  /** Null unless the series so far are long enough. */
  private @Nullable Polynomial recovered() {
    long[][] sequences = new long[factor.get(0).length][];
    long[][] recurrences = new long[sequences.length][];
    for (int power = 0; power < sequences.length; power++) {
      sequences[power] = derivatives(power);
      long[] recurrence = PowerSums.recurrence(sequences[power]);
      if (recurrence == null) {
        return null;
      }
      recurrences[power] = recurrence;
    }
    TermTable terms = new TermTable();
    int[] exponents = new int[others.length];
    for (int power = 0; power < sequences.length; power++) {
      PowerSums sums = PowerSums.of(sequences[power], recurrences[power]);
      if (sums == null) {
        return null;
      }
      for (int i = 0; i < sums.nodes().length; i++) {
        if (sums.nodes()[i] == 0 || sums.nodes()[i] > packing.box().size()) {
          return null;
        }
        packing.box().decode(sums.nodes()[i] - 1, exponents);
        Monomial monomial = Monomial.of(others, exponents);
        long number = MODULUS.times(sums.weights()[i], MODULUS.inverse(atPoint(monomial)));
        terms.addTerm(MODULUS.balanced(number), monomial.times(Monomial.of(main, power)));
      }
    }
    return terms.build();
  }

  /** Those of one coefficient of the monic factor, times the leading coefficient of the whole. */
  private long[] derivatives(int power) {
    long[] sequence = new long[factor.size()];
    long factorial = 1;
    for (int order = 0; order < sequence.length; order++) {
      long sum = 0;
      for (int k = 0; k <= order && power < factor.get(k).length; k++) {
        sum = MODULUS.plus(sum, MODULUS.times(factor.get(k)[power], leads.get(order - k)[0]));
      }
      sequence[order] = MODULUS.times(sum, factorial);
      factorial = MODULUS.times(factorial, order + 1L);
    }
    return sequence;
  }
}
