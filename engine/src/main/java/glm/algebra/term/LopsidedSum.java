package glm.algebra.term;

/**
 * Adds a short polynomial to a long one, as each step of an iteration does. Only the short one goes
 * into a table, and the terms that it does not touch are copied.
 */
public final class LopsidedSum {
  private static final int FEWEST_TERMS = 64;
  private static final int LEAST_RATIO = 4;

  private LopsidedSum() {}

  /** Whether {@link Polynomial#plus} takes this way. */
  public static boolean pays(Polynomial a, Polynomial b) {
    int most = Math.max(a.size(), b.size());
    return most >= FEWEST_TERMS && most / LEAST_RATIO >= Math.min(a.size(), b.size());
  }

  static Polynomial of(Polynomial longer, Polynomial shorter) {
    TermTable touched = new TermTable(2 * shorter.size());
    touched.add(shorter);
    int[] untouched = new int[longer.size()];
    int count = 0;
    for (int i = 0; i < untouched.length; i++) {
      if (touched.holds(longer.monomials[i])) {
        touched.addTerm(longer, i, longer.monomials[i]);
      } else {
        untouched[count++] = i;
      }
    }
    Polynomial changed = touched.build();
    Polynomial sum =
        joined(count == untouched.length ? longer : longer.select(untouched, count), changed);
    return changed.size() == shorter.size() ? sum.withKernelsOf(longer, shorter) : sum;
  }

  /** The sum of polynomials that share no monomial. */
  private static Polynomial joined(Polynomial a, Polynomial b) {
    Monomial[] monomials = new Monomial[a.size() + b.size()];
    System.arraycopy(a.monomials, 0, monomials, 0, a.size());
    System.arraycopy(b.monomials, 0, monomials, a.size(), b.size());
    if (a.isSmall() && b.isSmall()) {
      long[] coefficients = new long[monomials.length];
      System.arraycopy(a.small, 0, coefficients, 0, a.size());
      System.arraycopy(b.small, 0, coefficients, a.size(), b.size());
      return new Polynomial(monomials, coefficients);
    }
    return Polynomial.of(monomials, a.coefficients().followedBy(b.coefficients()));
  }
}
