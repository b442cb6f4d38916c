package glm.algebra.number;

import java.util.Arrays;

/**
 * Multiplies polynomials modulo a prime below 2^46 through their values at many points. A product
 * of residues is reduced only to within a few times the prime, of either sign, and a sum not at
 * all: there is room. One object serves one thread, for one prime after another.
 */
public abstract sealed class ModularProduct permits FourierProduct, SimplexProduct {
  /** Every prime of the sequence exceeds 2 to this power. */
  public static final int BITS = 45;

  /** The coefficients of a factor, as digits in base {@code 2^BITS}, and their places. */
  public static final class Operand {
    private final long[][] limbs;
    private final int[] places;

    public Operand(Integers values, int[] places) {
      this.limbs = Limbs.split(values, BITS, Limbs.count(values.bits(), BITS));
      this.places = places;
    }

    /** With 1 in each place. */
    public Operand(int[] places) {
      this.limbs = new long[1][places.length];
      this.places = places;
      Arrays.fill(limbs[0], 1);
    }
  }

  /**
   * The values of the factors; the first become the product's values, and then its coefficients.
   */
  final long[] first;

  private final long[] second;
  long prime;
  double reciprocal;

  ModularProduct(int points) {
    first = new long[points];
    second = new long[points];
  }

  /** So many primes, with the roots of unity that a {@link FourierProduct} needs. */
  public static Modulus[] primes(int count) {
    Modulus[] primes = new Modulus[count];
    for (int k = 0; k < count; k++) {
      primes[k] =
          Modulus.below(k == 0 ? (2L << BITS) + 1 : primes[k - 1].prime(), FourierProduct.LONGEST);
    }
    return primes;
  }

  /** Forms the product times a residue, for {@link #at} to read. */
  public final void run(Operand a, Operand b, long factor, Modulus modulus) {
    prime = modulus.prime();
    reciprocal = 1.0 / (double) prime;
    long scale = modulus.times(factor, prepare(modulus));
    evaluate(loaded(a, first));
    if (b == a) {
      System.arraycopy(first, 0, second, 0, first.length);
    } else {
      evaluate(loaded(b, second));
    }
    scale(first, scale);
    multiply(first, second);
    scale(first, 1);
    interpolate();
  }

  /**
   * Here and below {@link #times} is written out, since the quick compiler would call it. It also
   * makes each conversion to a double wait for the last, so three short loops beat one long one.
   */
  private void multiply(long[] values, long[] others) {
    long p = prime;
    double r = reciprocal;
    for (int i = 0; i < values.length; i++) {
      values[i] = values[i] * others[i] - (long) ((double) values[i] * (double) others[i] * r) * p;
    }
  }

  private void scale(long[] values, long factor) {
    long p = prime;
    double ratio = (double) factor * reciprocal;
    for (int i = 0; i < values.length; i++) {
      values[i] = values[i] * factor - (long) ((double) values[i] * ratio) * p;
    }
  }

  /** One coefficient of the product, as a residue of either sign that is below twice the prime. */
  public final long at(int place) {
    return times(first[indexOf(place)], 1);
  }

  final long times(long a, long b) {
    return a * b - (long) ((double) a * (double) b * reciprocal) * prime;
  }

  private long[] loaded(Operand operand, long[] data) {
    Arrays.fill(data, 0);
    int[] places = operand.places;
    long[] residues = operand.limbs[operand.limbs.length - 1].clone();
    for (int k = operand.limbs.length - 2; k >= 0; k--) {
      shiftIn(residues, operand.limbs[k]);
    }
    for (int i = 0; i < places.length; i++) {
      data[places[i]] = residues[i];
    }
    return data;
  }

  private void shiftIn(long[] residues, long[] limbs) {
    long p = prime;
    double ratio = (double) (1L << BITS) * reciprocal;
    for (int i = 0; i < residues.length; i++) {
      residues[i] = (residues[i] << BITS) - (long) ((double) residues[i] * ratio) * p + limbs[i];
    }
  }

  /** Makes the tables for a prime, and gives the residue by which interpolation must be scaled. */
  abstract long prepare(Modulus modulus);

  abstract void evaluate(long[] data);

  abstract void interpolate();

  /** Where interpolation leaves the coefficient for a place. */
  abstract int indexOf(int place);
}
