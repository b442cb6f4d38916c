package glm.algebra.term;

import glm.algebra.number.Integers;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the monomials within a box of exponents, with one digit for each of some commuting
 * kernels. Within the box, the key of a product is the sum of its factors' keys, and keys order the
 * monomials lexicographically.
 */
public final class Packing {
  /** Up to this many kernels, monomials with the same ones share one array of them. */
  private static final int MOST_FOR_SHARING = 10;

  final Kernel[] kernels;
  final long[] degrees;
  private final long[] strides;

  /** The number of keys. */
  final long box;

  private Packing(Kernel[] kernels, long[] degrees, long[] strides, long box) {
    this.degrees = degrees;
    this.kernels = kernels;
    this.strides = strides;
    this.box = box;
  }

  /** For a set of kernels and their greatest exponents; null if the keys would not fit a long. */
  public static @Nullable Packing of(Kernel[] kernels, long[] degrees) {
    long[] strides = new long[kernels.length];
    long box = 1;
    for (int k = kernels.length - 1; k >= 0; k--) {
      if (!kernels[k].commutes()
          || degrees[k] > Integer.MAX_VALUE
          || box > (1L << 62) / (degrees[k] + 1)) {
        return null;
      }
      strides[k] = box;
      box *= degrees[k] + 1;
    }
    return new Packing(kernels, degrees, strides, box);
  }

  /** A polynomial whose monomials all lie in the box, but for other kernels, which are left out. */
  public Packed pack(Polynomial polynomial) {
    long[] keys = new long[polynomial.size()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = key(polynomial.monomials[i]);
    }
    return new Packed(keys, new Integers(polynomial.small, polynomial.big));
  }

  private long key(Monomial monomial) {
    long key = 0;
    Kernel[] own = monomial.kernels;
    for (int i = 0, k = 0; i < own.length && k < kernels.length; ) {
      if (kernels[k] == own[i]) {
        key += strides[k++] * monomial.exponents[i++];
      } else if (kernels[k].rank < own[i].rank) {
        k++;
      } else {
        i++;
      }
    }
    return key;
  }

  public Polynomial unpack(Packed packed) {
    return Polynomial.of(monomials(packed.keys), packed.coefficients);
  }

  Monomial[] monomials(long[] keys) {
    Monomial[] monomials = new Monomial[keys.length];
    boolean shares = kernels.length <= MOST_FOR_SHARING;
    @Nullable Monomial[] withSameKernels = new Monomial[shares ? 1 << kernels.length : 0];
    int[] exponents = new int[kernels.length];
    for (int i = 0; i < monomials.length; i++) {
      monomials[i] = monomial(keys[i], exponents, withSameKernels);
    }
    return monomials;
  }

  private Monomial monomial(long key, int[] exponents, @Nullable Monomial[] withSameKernels) {
    int present = decode(key, exponents);
    if (withSameKernels.length == 0 || present == 0) {
      return Monomial.of(kernels, exponents);
    }
    Monomial model = withSameKernels[present];
    if (model == null) {
      model = Monomial.of(kernels, exponents);
      withSameKernels[present] = model;
      return model;
    }
    int[] powers = new int[model.kernels.length];
    long hash = 0;
    for (int k = 0, at = 0; at < powers.length; k++) {
      if (exponents[k] != 0) {
        powers[at++] = exponents[k];
        hash += kernels[k].salt * exponents[k];
      }
    }
    return new Monomial(model.kernels, powers, hash);
  }

  /** Fills in the exponents of a key, and gives a bit for each of the first that is not zero. */
  int decode(long key, int[] exponents) {
    int present = 0;
    long rest = key;
    for (int k = 0; k < exponents.length; k++) {
      // Division is much faster on ints.
      int exponent =
          box <= Integer.MAX_VALUE ? (int) rest / (int) strides[k] : (int) (rest / strides[k]);
      rest -= exponent * strides[k];
      exponents[k] = exponent;
      present |= -exponent >>> 31 << k;
    }
    return present;
  }
}
