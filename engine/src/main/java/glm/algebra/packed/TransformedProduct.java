package glm.algebra.packed;

import glm.algebra.number.Convolution;
import glm.algebra.number.Integers;
import glm.algebra.number.Modulus;
import glm.algebra.number.ProductSums;
import glm.base.error.Interruption;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A dense product as a convolution modulo several primes, put together by the Chinese remainder
 * theorem. Its time grows with the size of the result, and not with the pairs of terms.
 */
public final class TransformedProduct {
  /** Below this many nanoseconds for the pairs, or pairs for each term, it is not worth asking. */
  private static final long LEAST_WORK = 4_000_000;

  private static final int FEWEST_PAIRS_A_TERM = 24;

  /** Nanoseconds for each place and level of the three transforms together. */
  private static final int TRANSFORM_COST = 4;

  /** The product of the primes exceeds the coefficients by so much that doubles can round. */
  private static final int SPARE_BITS = 3;

  private final Convolution.Sequence left;
  private final Convolution.Sequence right;
  private final int length;
  private final Modulus[] primes;
  private final BigInteger modulus;

  /** The places at which some pair of terms meets. */
  private int[] support = {};

  private TransformedProduct(Packed a, Packed b, DenseLayout layout, int length, int primeCount) {
    left = new Convolution.Sequence(a.coefficients, layout.leftPlaces);
    right = a == b ? left : new Convolution.Sequence(b.coefficients, layout.rightPlaces);
    this.length = length;
    primes = Convolution.primes(primeCount);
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
    if (layout.size > Convolution.LONGEST) {
      return null;
    }
    int length = Math.max(4, 2 * Integer.highestOneBit((int) layout.size - 1));
    int sumBits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.min(a.size(), b.size()));
    int primes = (a.bits + b.bits + sumBits + SPARE_BITS) / Convolution.BITS + 1;
    double cost =
        (primes + 1.0) * length * (Integer.numberOfTrailingZeros(length) + 4) * TRANSFORM_COST
            + 4.0 * primes * primes * (a.size() + b.size());
    return cost < (double) pairs * TwoThreads.packedCost(a.bits, b.bits)
        ? new TransformedProduct(a, b, layout, length, primes).product(layout, box)
        : null;
  }

  private Packed product(DenseLayout layout, ExponentBox box) {
    Share first = new Share(0);
    findSupport(first.convolution, layout);
    Share second = new Share(1);
    TwoThreads.run(first, second);
    int[] places = first.targets();
    first.sums.absorb(second.sums, places, places.length);
    long[] keys = new long[support.length];
    Integers turns = new Integers(support.length);
    for (int j = 0; j < keys.length; j++) {
      keys[j] = layout.keyAt(support[j]);
      turns.add(Math.round(first.turns[j] + second.turns[j]));
    }
    first.sums.useRow(turns);
    first.sums.add(modulus.negate(), 0, places, 0, places.length);
    return Packed.ofSums(keys, first.sums, keys.length, box.size());
  }

  /** Counts the pairs that meet at each place, since a residue of 0 would prove nothing. */
  private void findSupport(Convolution convolution, DenseLayout layout) {
    convolution.run(
        new Convolution.Sequence(layout.leftPlaces),
        new Convolution.Sequence(layout.rightPlaces),
        1,
        primes[0]);
    int[] places = new int[(int) layout.size];
    int count = 0;
    for (int place = 0; place < places.length; place++) {
      places[count] = place;
      count += convolution.at(place) == 0 ? 0 : 1;
    }
    support = Arrays.copyOf(places, count);
  }

  /** Every other prime. */
  private final class Share implements Runnable {
    final Convolution convolution = new Convolution(length);
    final ProductSums sums =
        ProductSums.create(modulus.bitLength(), Convolution.BITS + 1, primes.length + 1L);

    /** Each sum over the modulus, which the true coefficient leaves near a whole number. */
    double[] turns = {};

    private final int start;

    Share(int start) {
      this.start = start;
    }

    int[] targets() {
      int[] targets = new int[support.length];
      for (int j = 0; j < targets.length; j++) {
        targets[j] = j;
      }
      return targets;
    }

    @Override
    public void run() {
      int[] targets = targets();
      turns = new double[support.length];
      sums.reserve(support.length);
      for (int k = start; k < primes.length; k += 2) {
        Interruption.check();
        Modulus prime = primes[k];
        BigInteger others = modulus.divide(BigInteger.valueOf(prime.prime()));
        long inverse = prime.inverse(others.mod(BigInteger.valueOf(prime.prime())).longValue());
        convolution.run(left, right, inverse, prime);
        Integers residues = new Integers(support.length);
        for (int j = 0; j < support.length; j++) {
          residues.add(convolution.at(support[j]));
          turns[j] += (double) residues.smallAt(j) / (double) prime.prime();
        }
        sums.useRow(residues);
        sums.add(others, 0, targets, 0, targets.length);
      }
    }
  }
}
