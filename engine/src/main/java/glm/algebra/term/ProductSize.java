package glm.algebra.term;

import glm.algebra.number.Longs;
import glm.base.error.Interruption;
import java.util.Arrays;

/** Judges the number of terms of a product without forming it. */
public final class ProductSize {
  /** The samples are this many times the root of the size that matters: some 200 coincidences. */
  private static final int OVERSAMPLING = 20;

  private static final int MOST_SAMPLES = 1 << 21;

  private ProductSize() {}

  /** Whether it is certain that no more than so many pairs of terms survive the truncation. */
  public static boolean pairsAtMost(Polynomial a, Polynomial b, Truncation truncation, long most) {
    return (long) a.size() * b.size() <= most
        || !truncation.isNone() && new Pairing(a, b, truncation).pairs() <= most;
  }

  /**
   * A size that the product very likely reaches, short of cancellation. There are at least as many
   * monomials as the odds against two arbitrary pairs of terms giving the same one.
   *
   * @param scale a size below which the answer is of no interest, and may be 0
   */
  public static double likelyAtLeast(
      Polynomial a, Polynomial b, Truncation truncation, long scale) {
    if (pairsAtMost(a, b, truncation, scale)) {
      return 0;
    }
    Packing packing = Product.packingOfProduct(a, b);
    if (packing != null && packing.box().size() <= scale) {
      return 0;
    }
    long[] hashes = new long[(int) Math.min(MOST_SAMPLES, OVERSAMPLING * Math.sqrt(scale + 1e4))];
    int kept = 0;
    for (int sample = 0; sample < hashes.length; sample++) {
      Interruption.check();
      long arbitrary = Longs.mix(sample * 0x9e3779b97f4a7c15L + 1);
      Monomial left = a.monomials[(int) (arbitrary >>> 33) % a.size()];
      Monomial right = b.monomials[((int) arbitrary >>> 1) % b.size()];
      if (truncation.isNone() || !truncation.drops(left.times(right))) {
        hashes[kept++] = left.hash + right.hash;
      }
    }
    Arrays.sort(hashes, 0, kept);
    double coincidences = 0;
    for (int i = 1, run = 0; i < kept; i++) {
      run = hashes[i] == hashes[i - 1] ? run + 1 : 0;
      coincidences += run;
    }
    double odds = kept * (kept - 1.0) / 2 / (coincidences + 4 * Math.sqrt(coincidences) + 10);
    return Math.min(odds, (double) a.size() * b.size() * kept / hashes.length);
  }
}
