package glm.algebra.packed;

import glm.algebra.number.FourierProduct;
import glm.algebra.number.Integers;
import glm.algebra.number.ModularProduct;
import glm.algebra.number.Modulus;
import glm.algebra.number.ProductSums;
import glm.algebra.number.Simplex;
import glm.algebra.number.SimplexProduct;
import glm.base.error.Interruption;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A dense product, found modulo several primes through its values, and put together by the Chinese
 * remainder theorem. Its time grows with the size of the result, and not with the pairs of terms.
 */
public final class TransformedProduct {
  /** Below this many nanoseconds for the pairs, or pairs for each term, it is not worth asking. */
  private static final long LEAST_WORK = 4_000_000;

  private static final int FEWEST_PAIRS_A_TERM = 24;

  /** The product of the primes exceeds the coefficients by so much that doubles can round. */
  private static final int SPARE_BITS = 3;

  /** Null if the terms lie in a box, for a convolution of {@link #length}. */
  private final @Nullable Simplex simplex;

  private final int length;
  private final ModularProduct.Operand left;
  private final ModularProduct.Operand right;
  private final Modulus[] primes;
  private final BigInteger modulus;

  /** The places at which the product may have a term. */
  private int[] support = {};

  private TransformedProduct(
      Packed a, Packed b, int[][] places, @Nullable Simplex simplex, int length, int primeCount) {
    this.simplex = simplex;
    this.length = length;
    left = new ModularProduct.Operand(a.coefficients, places[0]);
    right = a == b ? left : new ModularProduct.Operand(b.coefficients, places[1]);
    primes = ModularProduct.primes(primeCount);
    BigInteger product = BigInteger.ONE;
    for (Modulus prime : primes) {
      product = product.multiply(BigInteger.valueOf(prime.prime()));
    }
    modulus = product;
  }

  /** Whether so many pairs, of factors with so many terms in all, could be done faster here. */
  public static boolean mayPay(long pairs, long terms, int bits, int otherBits) {
    return pairs >= FEWEST_PAIRS_A_TERM * terms
        && pairs >= LEAST_WORK / TwoThreads.packedCost(bits, otherBits);
  }

  /** The whole product, or null if it is faster to multiply so many of the pairs of terms. */
  public static @Nullable Packed of(ExponentBox box, Packed a, Packed b, long pairs) {
    DenseLayout layout = new DenseLayout(box, a, b);
    int primes = (bitsOfProduct(a, b) + SPARE_BITS) / ModularProduct.BITS + 1;
    double budget =
        (double) pairs * TwoThreads.packedCost(a.bits, b.bits)
            - 4.0 * primes * primes * (a.size() + b.size());
    double inBox = (primes + 1.0) * boxCost(layout);
    double inSimplex = primes * simplexCost(layout);
    if (Math.min(inBox, inSimplex) >= budget) {
      return null;
    }
    return inBox < inSimplex ? inBox(a, b, layout, primes) : inSimplex(a, b, layout, primes);
  }

  /** By Cauchy's inequality, no coefficient exceeds the product of the factors' norms. */
  private static int bitsOfProduct(Packed a, Packed b) {
    int sumBits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.min(a.size(), b.size()));
    int most = a.bits + b.bits + sumBits;
    if (!a.coefficients.isSmall() || !b.coefficients.isSmall()) {
      return most;
    }
    // The last factor more than covers the rounding.
    return Math.min(most, Math.getExponent(norm(a) * norm(b) * 1.001) + 1);
  }

  private static double norm(Packed a) {
    double squares = 0;
    for (long coefficient : a.coefficients.longs()) {
      squares += (double) coefficient * (double) coefficient;
    }
    return Math.sqrt(squares);
  }

  /** Roughly the nanoseconds for one prime. */
  private static double boxCost(DenseLayout layout) {
    if (layout.boxSize() > FourierProduct.LONGEST) {
      return Double.POSITIVE_INFINITY;
    }
    int length = convolutionLength(layout);
    return 4.0 * length * (Integer.numberOfTrailingZeros(length) + 4);
  }

  private static double simplexCost(DenseLayout layout) {
    int dimensions = layout.dimensions();
    long degree = layout.degree();
    double size = Simplex.size((double) degree, dimensions);
    return dimensions < 2 || degree > SimplexProduct.HIGHEST_DEGREE || size > FourierProduct.LONGEST
        ? Double.POSITIVE_INFINITY
        : size * dimensions * (45 + 5.0 * degree / (dimensions + 1));
  }

  private static int convolutionLength(DenseLayout layout) {
    return Math.max(4, 2 * Integer.highestOneBit((int) layout.boxSize() - 1));
  }

  private static Packed inSimplex(Packed a, Packed b, DenseLayout layout, int primes) {
    Simplex simplex = new Simplex(layout.dimensions(), (int) layout.degree());
    int[][] places = {layout.simplexPlaces(0, simplex), layout.simplexPlaces(1, simplex)};
    TransformedProduct product = new TransformedProduct(a, b, places, simplex, 0, primes);
    product.support = ProductSums.inOrder(simplex.size());
    return product.terms(layout.simplexKeys(simplex));
  }

  private static Packed inBox(Packed a, Packed b, DenseLayout layout, int primes) {
    int[][] places = {layout.boxPlaces(0), layout.boxPlaces(1)};
    TransformedProduct product =
        new TransformedProduct(a, b, places, null, convolutionLength(layout), primes);
    product.findSupport(places, (int) layout.boxSize());
    return product.terms(layout.boxKeys(product.support));
  }

  /** Counts the pairs that meet at each place, since a residue of 0 would prove nothing. */
  private void findSupport(int[][] places, int size) {
    FourierProduct counts = new FourierProduct(length);
    counts.run(
        new ModularProduct.Operand(places[0]), new ModularProduct.Operand(places[1]), 1, primes[0]);
    int[] found = new int[size];
    int count = 0;
    for (int place = 0; place < size; place++) {
      found[count] = place;
      count += counts.at(place) % primes[0].prime() == 0 ? 0 : 1;
    }
    support = Arrays.copyOf(found, count);
  }

  private Packed terms(long[] keys) {
    int[] all = ProductSums.inOrder(keys.length);
    Share first = new Share(0, all);
    Share second = new Share(1, all);
    TwoThreads.run(first, second);
    first.sums.absorb(second.sums, all, all.length);
    Integers turns = new Integers(all.length);
    for (int j = 0; j < all.length; j++) {
      turns.add(Math.round(first.turns[j] + second.turns[j]));
    }
    first.sums.useRow(turns);
    first.sums.add(modulus.negate(), 0, all, 0, all.length);
    return Packed.ofSums(keys, first.sums, keys.length, -1);
  }

  /** Every other prime. */
  private final class Share implements Runnable {
    final ProductSums sums =
        ProductSums.forLongRows(modulus.bitLength(), ModularProduct.BITS + 2, primes.length + 1L);

    /** Each sum over the modulus, which the true coefficient leaves near a whole number. */
    final double[] turns = new double[support.length];

    private final int start;
    private final int[] all;

    Share(int start, int[] all) {
      this.start = start;
      this.all = all;
    }

    @Override
    public void run() {
      sums.reserve(all.length);
      ModularProduct product =
          simplex == null ? new FourierProduct(length) : new SimplexProduct(simplex);
      for (int k = start; k < primes.length; k += 2) {
        Interruption.check();
        BigInteger prime = BigInteger.valueOf(primes[k].prime());
        BigInteger others = modulus.divide(prime);
        product.run(left, right, primes[k].inverse(others.mod(prime).longValue()), primes[k]);
        Integers residues = new Integers(all.length);
        double reciprocal = 1 / prime.doubleValue();
        for (int j = 0; j < all.length; j++) {
          long residue = product.at(support[j]);
          residues.add(residue);
          turns[j] += (double) residue * reciprocal;
        }
        sums.useRow(residues);
        sums.add(others, 0, all, 0, all.length);
      }
    }
  }
}
