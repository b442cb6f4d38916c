package glm.algebra.term;

import glm.algebra.number.Integers;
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
 *
 * <p>The product of two {@link Waves} is a sum. Each of its terms has a digit, which tells its sign
 * too, and is added in a layer of its own.
 */
final class RareParts {
  /** A kernel is common if it is in one term out of so many. */
  private static final int COMMON = 5;

  /** So many pairs of terms repay the reading of one term, or the product of two parts. */
  static final int PAIRS_TO_REPAY = 10;

  /** In place of a digit: the layer has nothing for this pair. */
  private static final long NO_TERM = -1;

  /** The box of the common kernels. */
  final Packing packing;

  private final long digitSize;
  private final Kernel[] rare;
  private final @Nullable Waves waves;
  private final Map<Monomial, Integer> numbers = new HashMap<>();
  private final List<Monomial> products = new ArrayList<>();

  private final List<Digits> allDigits = new ArrayList<>();

  private RareParts(Packing packing, Kernel[] rare, @Nullable Waves waves) {
    this.packing = packing;
    this.digitSize = packing.box().size();
    this.rare = rare;
    this.waves = waves;
  }

  /**
   * For the products {@code factors[k]*others[k]}; null if even the common kernels do not fit. With
   * waves, just those are rare.
   */
  static @Nullable RareParts of(Polynomial[] factors, Polynomial[] others, @Nullable Waves waves) {
    Kernel[] kernels = Product.kernelsOf(factors, others, Integer.MAX_VALUE);
    if (kernels == null) {
      return null;
    }
    long[] uses = new long[kernels.length];
    long terms =
        waves == null ? countUses(factors, kernels, uses) + countUses(others, kernels, uses) : 0;
    long[] degrees = Product.degreesOf(factors, others, kernels);
    List<Kernel> common = new ArrayList<>();
    List<Kernel> rare = new ArrayList<>();
    for (int k = 0; k < kernels.length; k++) {
      degrees[common.size()] = degrees[k];
      boolean isRare = waves == null ? uses[k] * COMMON < terms : waves.includes(kernels[k]);
      (isRare ? rare : common).add(kernels[k]);
    }
    Packing packing =
        Packing.of(common.toArray(new Kernel[0]), Arrays.copyOf(degrees, common.size()));
    return packing == null ? null : new RareParts(packing, rare.toArray(new Kernel[0]), waves);
  }

  /** Adds to the number of terms that have each kernel, and gives the number of all the terms. */
  private static long countUses(Polynomial[] polynomials, Kernel[] kernels, long[] uses) {
    KernelPositions positions = new KernelPositions(kernels);
    long terms = 0;
    for (Polynomial polynomial : polynomials) {
      terms += polynomial.size();
      for (Monomial monomial : polynomial.monomials) {
        for (Kernel kernel : monomial.kernels) {
          uses[positions.of(kernel)]++;
        }
      }
    }
    return terms;
  }

  /** Numbers the products of parts in all the {@link Digits}, if that pays for so many pairs. */
  boolean numberProducts(long pairs) {
    long partPairs = 0;
    for (Digits digits : allDigits) {
      if (waves != null && !(hasSingleParts(digits.left) && hasSingleParts(digits.right))) {
        return false;
      }
      for (int count : digits.partners) {
        partPairs += count;
      }
    }
    // Waves also spare the rewriting of each term, so they pay sooner.
    if (partPairs
        > Math.min(
            waves == null ? pairs / PAIRS_TO_REPAY : pairs * 2 / 3, (1L << 60) / digitSize)) {
      return false;
    }
    for (Digits digits : allDigits) {
      digits.fill();
    }
    return true;
  }

  private static boolean hasSingleParts(Split split) {
    for (int part = 0; part < split.partCount(); part++) {
      if (split.part(part).totalDegree() > 1) {
        return false;
      }
    }
    return true;
  }

  private Split split(Polynomial polynomial) {
    return new Split(polynomial, rare, rare.length);
  }

  int layers() {
    return waves == null ? 1 : waves.spread();
  }

  /** The number of keys, given the digits that have been made so far. */
  long box() {
    return digitSize * products.size() * layers();
  }

  /** Turns packed terms into a polynomial. */
  Polynomial unpack(Packed withSigns) {
    Packed packed = layers() == 1 ? withSigns : withoutSigns(withSigns);
    long[] commonKeys = new long[packed.size()];
    for (int i = 0; i < commonKeys.length; i++) {
      commonKeys[i] = packed.keys[i] % digitSize;
    }
    Monomial[] monomials = packing.monomials(commonKeys);
    for (int i = 0; i < monomials.length; i++) {
      monomials[i] = monomials[i].times(products.get((int) (packed.keys[i] / digitSize)));
    }
    return Polynomial.of(monomials, packed.coefficients);
  }

  /** Takes the terms with an odd digit from those with an even one, and halves the digits. */
  private Packed withoutSigns(Packed packed) {
    long[] keys = new long[packed.size()];
    Integers signed = new Integers(keys.length);
    for (int i = 0; i < keys.length; i++) {
      long digit = packed.keys[i] / digitSize;
      keys[i] = packed.keys[i] - (digit - digit / 2) * digitSize;
      if (digit % 2 == 0) {
        signed.add(packed.coefficients, i);
      } else {
        signed.addNegated(packed.coefficients, i);
      }
    }
    return Packed.merged(keys, signed, box());
  }

  /** The top digits for the pairs of terms of two factors. */
  final class Digits {
    private final Split left;
    private final Split right;

    /** For each left part, how many right parts it meets. */
    private final int[] partners;

    /** By layer, left part and right part. */
    private final long[][][] offsets;

    Digits(Polynomial leftFactor, Pairing pairing) {
      left = split(leftFactor);
      right = split(pairing.right);
      offsets = new long[layers()][left.partCount()][];
      int[] reach = new int[left.partCount()];
      for (int term = 0; term < leftFactor.size(); term++) {
        reach[left.partOf(term)] = Math.max(reach[left.partOf(term)], pairing.reach[term]);
      }
      // Parts are numbered as they first appear, so those within reach come first.
      int[] partsBefore = new int[pairing.right.size() + 1];
      for (int term = 0; term < pairing.right.size(); term++) {
        partsBefore[term + 1] = Math.max(partsBefore[term], right.partOf(term) + 1);
      }
      partners = new int[reach.length];
      for (int p = 0; p < reach.length; p++) {
        partners[p] = partsBefore[reach[p]];
      }
      allDigits.add(this);
    }

    private void fill() {
      for (int p = 0; p < left.partCount(); p++) {
        Interruption.check();
        for (long[][] layer : offsets) {
          layer[p] = new long[partners[p]];
        }
        for (int q = 0; q < partners[p]; q++) {
          enter(p, q, left.part(p).times(right.part(q)));
        }
      }
    }

    private void enter(int p, int q, Monomial product) {
      if (waves == null) {
        offsets[0][p][q] = numberOf(product) * digitSize;
        return;
      }
      Polynomial sum = waves.spreadOut(product);
      int layer = 0;
      for (int i = 0; i < sum.size(); i++) {
        long digit = numberOf(sum.monomials[i]) * layers() + (sum.small[i] < 0 ? 1 : 0);
        for (long times = Math.abs(sum.small[i]); times > 0; times--) {
          offsets[layer++][p][q] = digit * digitSize;
        }
      }
      for (; layer < offsets.length; layer++) {
        offsets[layer][p][q] = NO_TERM;
      }
    }

    private long numberOf(Monomial product) {
      Integer known = numbers.putIfAbsent(product, products.size());
      if (known != null) {
        return known;
      }
      products.add(product);
      return products.size() - 1;
    }

    /** Copies the first keys of the right factor, with one layer's digits for one left term. */
    void complete(int layer, int term, long[] rightKeys, int count, long[] keys, long dropped) {
      long[] row = offsets[layer][left.partOf(term)];
      for (int j = 0; j < count; j++) {
        long offset = row[right.partOf(j)];
        keys[j] = offset == NO_TERM ? dropped : rightKeys[j] + offset;
      }
    }
  }
}
