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
    TermTable terms = new TermTable();
    for (int i = 0; i < whole.monomials.length; i++) {
      if (whole.monomials[i].degree(kernel) == power) {
        terms.addTerm(whole, i, whole.monomials[i].without(kernel));
      }
    }
    return terms.build();
  }

  Polynomial[] all() {
    TermTable[] tables = new TermTable[whole.degree(kernel) + 1];
    for (int i = 0; i < whole.monomials.length; i++) {
      int power = whole.monomials[i].degree(kernel);
      if (tables[power] == null) {
        tables[power] = new TermTable();
      }
      tables[power].addTerm(whole, i, whole.monomials[i].without(kernel));
    }
    Polynomial[] coefficients = new Polynomial[tables.length];
    for (int power = 0; power < tables.length; power++) {
      coefficients[power] = tables[power] == null ? Polynomial.ZERO : tables[power].build();
    }
    return coefficients;
  }
}
