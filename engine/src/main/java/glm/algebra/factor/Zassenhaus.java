package glm.algebra.factor;

import glm.base.error.GlmError;
import glm.base.error.Interruption;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Factorises a polynomial in one variable over the integers: modulo a prime, then modulo a high
 * power of it, and last by trying products of those factors, which a {@link KnapsackLattice} groups
 * if they are many.
 */
public final class Zassenhaus {
  /** A prime costs more than trying all the products of this many factors. */
  private static final int FEW_FACTORS = 9;

  private static final int MOST_PRIMES = 7;

  private static final long PRIMES_START = 30;

  /** A product that is no factor passes the quick test once in 2 to this power. */
  private static final int TEST_BITS = 40;

  /** With more factors than this, those that form no short product are grouped by a lattice. */
  private static final int MOST_FOR_SEARCH = 24;

  private static final int SIZE_FOR_LATTICE = 4;

  /** A factor modulo the power of the prime. */
  private static final class Lifted {
    final BigInteger[] coefficients;

    /** This factor's share of the quick test, as a fraction of 2^64. */
    long share;

    Lifted(BigInteger[] coefficients) {
      this.coefficients = coefficients;
    }
  }

  private final List<Lifted> lifted = new ArrayList<>();
  private final List<BigInteger[]> found = new ArrayList<>();

  /** Has a bit for each degree that a factor can have. */
  private final BigInteger degrees;

  private BigInteger[] rest;
  private BigInteger modulus = BigInteger.ONE;

  private Zassenhaus(BigInteger[] polynomial, BigInteger degrees) {
    this.rest = polynomial;
    this.degrees = degrees;
  }

  /**
   * The irreducible factors, of either sign, of a primitive square-free polynomial with its
   * constant term first.
   */
  public static List<BigInteger[]> factors(BigInteger[] a) {
    List<BigInteger[]> known = a.length == 2 ? List.<BigInteger[]>of(a) : Cyclotomics.factors(a);
    if (known != null) {
      return known;
    }
    if (a.length > SmallField.HIGHEST_DEGREE) {
      throw new GlmError("cannot factorise a polynomial of degree " + (a.length - 1));
    }
    List<BigInteger[]> candidates = Cyclotomics.likelyFactors(a);
    // Short whole roots are common. One at 2 would also let every product through the quick test.
    for (long root = 2; root <= 2L * a.length; root++) {
      if (a[0].remainder(BigInteger.valueOf(root)).signum() == 0) {
        candidates.add(new BigInteger[] {BigInteger.valueOf(-root), BigInteger.ONE});
        candidates.add(new BigInteger[] {BigInteger.valueOf(root), BigInteger.ONE});
      }
    }
    List<BigInteger[]> factors = new ArrayList<>();
    BigInteger[] rest = a;
    for (BigInteger[] candidate : candidates) {
      BigInteger[] quotient =
          candidate.length > rest.length ? null : DensePolynomials.quotient(rest, candidate);
      if (quotient != null) {
        factors.add(candidate);
        rest = quotient;
      }
    }
    if (rest.length > 1) {
      factors.addAll(rest.length == 2 ? List.<BigInteger[]>of(rest) : search(rest));
    }
    return factors;
  }

  private static List<BigInteger[]> search(BigInteger[] a) {
    long prime = PRIMES_START;
    BigInteger degrees = BigInteger.ONE.negate();
    ModularFactors best = null;
    for (int tried = 0;
        best == null || tried < MOST_PRIMES && (tried < 2 || best.count() > FEW_FACTORS); ) {
      prime = primeAfter(prime);
      ModularFactors next = ModularFactors.of(a, prime);
      if (next != null) {
        tried++;
        degrees = degrees.and(next.degrees());
        best = best == null || next.count() < best.count() ? next : best;
      }
      if (degrees.bitCount() == 2) {
        return List.<BigInteger[]>of(a);
      }
    }
    Zassenhaus search = new Zassenhaus(a, degrees);
    search.lift(best);
    search.assignShares();
    return search.recombine();
  }

  private static long primeAfter(long number) {
    long candidate = number + 1 | 1;
    for (long divisor = 3; divisor * divisor <= candidate; divisor += 2) {
      if (candidate % divisor == 0) {
        candidate += 2;
        divisor = 1;
      }
    }
    return candidate;
  }

  /**
   * Enough for the quick test, whose true values are below {@code n*2^n} times the sum of the
   * coefficients' sizes. That also bounds any factor scaled to have the same leading coefficient.
   */
  private static int bitsNeeded(BigInteger[] a) {
    BigInteger norm = BigInteger.ZERO;
    for (BigInteger coefficient : a) {
      norm = norm.add(coefficient.abs());
    }
    return norm.multiply(BigInteger.valueOf(a.length)).bitLength() + a.length + TEST_BITS;
  }

  private void lift(ModularFactors images) {
    BigInteger prime = BigInteger.valueOf(images.field.prime);
    int exponent =
        (int) (bitsNeeded(rest) * Math.log(2) / Math.log((double) images.field.prime)) + 2;
    HenselLifting lifting = new HenselLifting(rest, images.field, exponent);
    modulus = prime.pow(exponent);
    for (long[] factor : images.all()) {
      lifted.add(new Lifted(lifting.of(factor)));
    }
  }

  /** The product of some factors, with the leading coefficient of what is left to factorise. */
  private BigInteger[] scaledProduct(List<Lifted> factors) {
    return DensePolynomials.times(
        new BigInteger[] {rest[rest.length - 1]}, product(factors), modulus);
  }

  private BigInteger[] product(List<Lifted> factors) {
    int half = factors.size() / 2;
    return half == 0
        ? factors.get(0).coefficients
        : DensePolynomials.times(
            product(factors.subList(0, half)),
            product(factors.subList(half, factors.size())),
            modulus);
  }

  /**
   * The quick test: {@code f*g'/g} at 2 adds up over the factors g, and is small for a true one.
   */
  private void assignShares() {
    BigInteger[] values = new BigInteger[lifted.size()];
    BigInteger[] slopes = new BigInteger[values.length];
    for (int k = 0; k < values.length; k++) {
      values[k] = BigInteger.ZERO;
      slopes[k] = BigInteger.ZERO;
      BigInteger[] factor = lifted.get(k).coefficients;
      for (int i = factor.length - 1; i >= 0; i--) {
        slopes[k] = slopes[k].shiftLeft(1).add(values[k]);
        values[k] = values[k].shiftLeft(1).add(factor[i]);
      }
    }
    for (int k = 0; k < values.length; k++) {
      BigInteger share = rest[rest.length - 1];
      for (int j = 0; j < values.length; j++) {
        share = share.multiply(j == k ? slopes[j] : values[j]).mod(modulus);
      }
      lifted.get(k).share = fraction(share);
    }
  }

  /** A residue over the modulus, as a fraction of 2^64. */
  private long fraction(BigInteger residue) {
    return residue.shiftLeft(Long.SIZE).divide(modulus).longValue();
  }

  /**
   * Multiplies together the factors that belong together, using each coefficient of {@code f*g'/g}
   * as a test.
   */
  private void mergeByLattice() {
    BigInteger[][] tests = new BigInteger[lifted.size()][];
    for (int k = 0; k < tests.length; k++) {
      tests[k] =
          DensePolynomials.timesLogarithmicDerivative(rest, lifted.get(k).coefficients, modulus);
    }
    KnapsackLattice lattice = new KnapsackLattice(tests.length);
    List<List<Lifted>> groups = grouped(lattice.leaders());
    for (int power = rest.length - 2; power >= 0 && groups.size() > MOST_FOR_SEARCH; power--) {
      long[] shares = new long[tests.length];
      for (int k = 0; k < shares.length; k++) {
        shares[k] = fraction(tests[k][power]);
      }
      lattice.add(shares);
      groups = grouped(lattice.leaders());
    }
    lifted.clear();
    for (List<Lifted> group : groups) {
      Lifted merged = new Lifted(product(group));
      for (Lifted factor : group) {
        merged.share += factor.share;
      }
      lifted.add(merged);
    }
  }

  private List<List<Lifted>> grouped(int[] leaders) {
    Map<Integer, List<Lifted>> groups = new LinkedHashMap<>();
    for (int k = 0; k < leaders.length; k++) {
      groups.computeIfAbsent(leaders[k], leader -> new ArrayList<>()).add(lifted.get(k));
    }
    return new ArrayList<>(groups.values());
  }

  private List<BigInteger[]> recombine() {
    boolean merged = false;
    for (int size = 1; 2 * size <= lifted.size(); ) {
      long[] shares = new long[lifted.size()];
      for (int k = 0; k < shares.length; k++) {
        shares[k] = lifted.get(k).share;
      }
      if (!findsFactor(shares, new int[size], 0, 0, 0)) {
        size++;
        if (size == SIZE_FOR_LATTICE && !merged && lifted.size() > MOST_FOR_SEARCH) {
          mergeByLattice();
          merged = true;
          size = 1;
        }
      }
    }
    found.add(rest);
    return found;
  }

  /** Completes a choice of factors in every way, until one gives a true factor. */
  private boolean findsFactor(long[] shares, int[] chosen, int count, int from, long sum) {
    Interruption.check();
    for (int k = from; k <= shares.length - chosen.length + count; k++) {
      chosen[count] = k;
      long total = sum + shares[k];
      if (count + 1 < chosen.length
          ? findsFactor(shares, chosen, count + 1, k + 1, total)
          : (total ^ total >> 63) >> Long.SIZE - TEST_BITS + 1 == 0 && dividesOut(chosen)) {
        return true;
      }
    }
    return false;
  }

  private boolean dividesOut(int[] chosen) {
    List<Lifted> factors = new ArrayList<>();
    int degree = 0;
    for (int k : chosen) {
      factors.add(lifted.get(k));
      degree += lifted.get(k).coefficients.length - 1;
    }
    if (!degrees.testBit(degree)) {
      return false;
    }
    BigInteger[] factor = DensePolynomials.primitive(scaledProduct(factors));
    BigInteger[] quotient = DensePolynomials.quotient(rest, factor);
    if (quotient != null) {
      found.add(factor);
      lifted.removeAll(factors);
      rest = quotient;
    }
    return quotient != null;
  }
}
