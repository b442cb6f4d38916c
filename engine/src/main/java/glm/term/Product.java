package glm.term;

import glm.error.Interruption;

/** Multiplies polynomials, choosing the method by their size. */
final class Product {
  private Product() {}

  static Polynomial of(Polynomial a, Polynomial b, Truncation truncation) {
    if (a.isZero() || b.isZero()) {
      return Polynomial.ZERO;
    }
    if (b.size() == 1) {
      return byTerm(a, b, truncation);
    }
    if (a.size() == 1 && a.monomials[0].commutes()) {
      return byTerm(b, a, truncation);
    }
    Pairing pairing = new Pairing(a, b, truncation);
    TermTable product = new TermTable((int) Math.min(pairing.pairs(), 2L * (a.size() + b.size())));
    for (int i = 0; i < a.size(); i++) {
      Interruption.check();
      for (int j = 0; j < pairing.reach[i]; j++) {
        if (pairing.keeps(i, j)) {
          product.addProduct(a, i, pairing.right, j);
        }
      }
    }
    return product.build();
  }

  private static Polynomial byTerm(Polynomial polynomial, Polynomial term, Truncation truncation) {
    Monomial shift = term.monomials[0];
    Polynomial kept = shift.isOne() ? polynomial : truncation.keptWhenShifted(polynomial, shift);
    Polynomial shifted = kept.times(shift);
    return term.isSmall() ? shifted.times(term.small[0]) : shifted.times(term.big[0]);
  }

  static Polynomial power(Polynomial base, int exponent, Truncation truncation) {
    if (exponent == 0) {
      return Polynomial.ONE;
    }
    if (exponent == 1 || base.isZero()) {
      return base;
    }
    if (base.size() == 1) {
      Monomial monomial = base.monomials[0].pow(exponent);
      return truncation.drops(monomial)
          ? Polynomial.ZERO
          : Polynomial.term(base.coefficient(0).pow(exponent), monomial);
    }
    // Squaring pays only while a truncation keeps the powers short.
    if (exponent > 8 && isBounded(base, truncation)) {
      Polynomial half = power(base, exponent / 2, truncation);
      Polynomial square = of(half, half, truncation);
      return exponent % 2 == 0 ? square : of(square, base, truncation);
    }
    Polynomial power = base;
    for (int k = 1; k < exponent && !power.isZero(); k++) {
      power = of(base, power, truncation);
    }
    return power;
  }

  private static boolean isBounded(Polynomial base, Truncation truncation) {
    int unbounded = 0;
    for (Monomial monomial : base.monomials) {
      unbounded += truncation.concerns(monomial) ? 0 : 1;
    }
    return unbounded <= 1;
  }
}
