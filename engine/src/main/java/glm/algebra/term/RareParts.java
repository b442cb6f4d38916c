package glm.algebra.term;

import glm.algebra.packed.Packed;
import glm.base.error.Interruption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Packs products that have too many kernels for a {@link Packing}, when most of them are rare, as
 * the modes of a Fourier series are. The common kernels are packed as usual. The rest of a term is
 * its rare part, and each product of two such parts gets a number, which is the key's top digit.
 */
final class RareParts {
  /** A kernel is common if it is in one term out of so many. */
  private static final int COMMON = 5;

  /** So many pairs of terms repay the reading of one term, or the product of two parts. */
  static final int PAIRS_TO_REPAY = 10;

  /** The box of the common kernels. */
  final Packing packing;

  private final Kernel[] rare;
  private final Map<Monomial, Integer> numbers = new HashMap<>();
  private final List<Monomial> products = new ArrayList<>();

  private RareParts(Packing packing, Kernel[] rare) {
    this.packing = packing;
    this.rare = rare;
  }

  /** For the products {@code factors[k]*others[k]}, which keep so many pairs; null if no gain. */
  static @Nullable RareParts of(Polynomial[] factors, Polynomial[] others, long pairs) {
    Kernel[] kernels = Product.kernelsOf(factors, others, Integer.MAX_VALUE);
    if (kernels == null) {
      return null;
    }
    long[] uses = new long[kernels.length];
    long terms = countUses(factors, kernels, uses) + countUses(others, kernels, uses);
    long[] degrees = Product.degreesOf(factors, others, kernels);
    List<Kernel> common = new ArrayList<>();
    List<Kernel> rare = new ArrayList<>();
    for (int k = 0; k < kernels.length; k++) {
      degrees[common.size()] = degrees[k];
      (uses[k] * COMMON >= terms ? common : rare).add(kernels[k]);
    }
    Packing packing =
        Packing.of(common.toArray(new Kernel[0]), Arrays.copyOf(degrees, common.size()));
    if (packing == null) {
      return null;
    }
    RareParts parts = new RareParts(packing, rare.toArray(new Kernel[0]));
    long partPairs = 0;
    for (int k = 0; k < factors.length; k++) {
      partPairs += (long) parts.split(factors[k]).partCount() * parts.split(others[k]).partCount();
    }
    return partPairs <= Math.min(pairs / PAIRS_TO_REPAY, (1L << 62) / packing.box().size())
        ? parts
        : null;
  }

  /** Adds to the number of terms that have each kernel, and gives the number of all the terms. */
  private static long countUses(Polynomial[] polynomials, Kernel[] kernels, long[] uses) {
    long terms = 0;
    for (Polynomial polynomial : polynomials) {
      terms += polynomial.size();
      for (Monomial monomial : polynomial.monomials) {
        for (Kernel kernel : monomial.kernels) {
          uses[KernelSet.indexOf(kernels, kernel)]++;
        }
      }
    }
    return terms;
  }

  private Split split(Polynomial polynomial) {
    return new Split(polynomial, rare, rare.length);
  }

  /** The number of keys, given the digits that have been made so far. */
  long box() {
    return packing.box().size() * products.size();
  }

  /** Turns packed terms into a polynomial. */
  Polynomial unpack(Packed packed) {
    long[] commonKeys = new long[packed.size()];
    for (int i = 0; i < commonKeys.length; i++) {
      commonKeys[i] = packed.keys[i] % packing.box().size();
    }
    Monomial[] monomials = packing.monomials(commonKeys);
    for (int i = 0; i < monomials.length; i++) {
      monomials[i] =
          monomials[i].times(products.get((int) (packed.keys[i] / packing.box().size())));
    }
    return Polynomial.of(monomials, packed.coefficients);
  }

  /** The top digits for the pairs of terms of two factors. */
  final class Digits {
    private final Split left;
    private final Split right;
    private final long[][] offsets;

    Digits(Polynomial leftFactor, Polynomial rightFactor) {
      left = split(leftFactor);
      right = split(rightFactor);
      offsets = new long[left.partCount()][right.partCount()];
      for (int p = 0; p < offsets.length; p++) {
        Interruption.check();
        for (int q = 0; q < offsets[p].length; q++) {
          offsets[p][q] = numberOf(left.part(p).times(right.part(q))) * packing.box().size();
        }
      }
    }

    private int numberOf(Monomial product) {
      Integer known = numbers.putIfAbsent(product, products.size());
      if (known != null) {
        return known;
      }
      products.add(product);
      return products.size() - 1;
    }

    /** Copies the first keys of the right factor, with the digits for one left term. */
    void complete(int term, long[] rightKeys, int count, long[] keys) {
      long[] row = offsets[left.partOf(term)];
      for (int j = 0; j < count; j++) {
        keys[j] = rightKeys[j] + row[right.partOf(j)];
      }
    }
  }
}
