package glm.algebra.term;

import org.jspecify.annotations.Nullable;

/**
 * The coefficients of the powers of one kernel in a polynomial. A loop over the powers is spared a
 * pass through a long polynomial for each.
 */
final class PowerCoefficients {
  /** Splitting a polynomial costs about this many passes. */
  private static final int PASSES = 8;

  private static final int FEWEST_TERMS_KEPT = 200;

  final Kernel kernel;
  private final Polynomial whole;
  private int requests;
  private Polynomial @Nullable [] known;

  PowerCoefficients(Polynomial whole, Kernel kernel) {
    this.whole = whole;
    this.kernel = kernel;
  }

  Polynomial of(int power) {
    if (++requests == PASSES && whole.size() >= Math.max(FEWEST_TERMS_KEPT, whole.degree(kernel))) {
      known = all();
    }
    Polynomial[] all = known;
    if (all != null) {
      return power >= 0 && power < all.length ? all[power] : Polynomial.ZERO;
    }
    int[] indices = new int[whole.size()];
    int count = 0;
    for (int i = 0; i < indices.length; i++) {
      indices[count] = i;
      count += whole.monomials[i].degree(kernel) == power ? 1 : 0;
    }
    return withoutKernel(indices, count);
  }

  Polynomial[] all() {
    int[] powers = new int[whole.size()];
    int[] counts = new int[whole.degree(kernel) + 1];
    for (int i = 0; i < powers.length; i++) {
      powers[i] = whole.monomials[i].degree(kernel);
      counts[powers[i]]++;
    }
    int[][] indices = new int[counts.length][];
    for (int i = powers.length - 1; i >= 0; i--) {
      int power = powers[i];
      indices[power] = indices[power] == null ? new int[counts[power]] : indices[power];
      indices[power][--counts[power]] = i;
    }
    Polynomial[] coefficients = new Polynomial[counts.length];
    for (int power = 0; power < counts.length; power++) {
      int[] own = indices[power];
      coefficients[power] = own == null ? Polynomial.ZERO : withoutKernel(own, own.length);
    }
    return coefficients;
  }

  /** Some terms with one power of the kernel. They stay distinct, unless it parted their words. */
  private Polynomial withoutKernel(int[] indices, int count) {
    Monomial[] rests = new Monomial[count];
    for (int i = 0; i < count; i++) {
      rests[i] = whole.monomials[indices[i]].without(kernel);
    }
    if (count > 0 && kernel.commutes()) {
      return whole.select(indices, count).withMonomials(rests);
    }
    TermTable terms = new TermTable();
    for (int i = 0; i < count; i++) {
      terms.addTerm(whole, indices[i], rests[i]);
    }
    return terms.build();
  }
}
