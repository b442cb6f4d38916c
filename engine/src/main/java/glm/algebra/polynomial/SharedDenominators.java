package glm.algebra.polynomial;

import glm.algebra.term.KernelOrder;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.base.error.GlmError;
import java.math.BigInteger;

/**
 * The denominators of a computation that keeps them in factors throughout. Common multiples then
 * come from exponents, and cancelling needs no gcd.
 */
public final class SharedDenominators {
  private final FactorBase base;

  public SharedDenominators(KernelOrder order) {
    base = FactorBase.complete(order);
  }

  /** For a commuting polynomial with a positive leading term. */
  public Factored factor(Polynomial denominator) {
    Factored factored = base.factor(denominator);
    if (factored == null) {
      throw new GlmError("a denominator has too high a degree");
    }
    return factored;
  }

  public Polynomial expand(Factored denominator) {
    return widening(denominator, Factored.ONE).times(denominator.number);
  }

  /** The quotient of a denominator by a factor of it, leaving out the numbers of both. */
  public Polynomial widening(Factored whole, Factored factor) {
    if (whole.isNumber()) {
      return Polynomial.ONE;
    }
    Factored rest = whole.withNumber(BigInteger.ONE).over(factor.withNumber(BigInteger.ONE));
    return base.expand(rest.powers).times(rest.monomial);
  }

  /**
   * Divides the first few numerators, in place, by all that they share with a denominator.
   *
   * @param tops of which none is zero
   * @return what is left of the denominator
   */
  public Factored cancel(Polynomial[] tops, int count, Factored bottom) {
    BigInteger number = bottom.number;
    Monomial monomial = bottom.monomial;
    Monomial powers = bottom.powers;
    for (int i = 0; i < count; i++) {
      number = number.equals(BigInteger.ONE) ? number : tops[i].contentWith(number);
      monomial = monomial.isOne() ? monomial : tops[i].commonMonomialWith(monomial);
      if (!powers.isOne()) {
        powers = ModularImages.exist(tops[i]) ? base.likelyFactor(tops[i], powers) : Monomial.ONE;
      }
    }
    if (!powers.isOne() && !divideAll(tops, count, base.expand(powers))) {
      powers = Monomial.ONE;
    }
    for (int i = 0; i < count; i++) {
      tops[i] = monomial.isOne() ? tops[i].over(number) : tops[i].over(number).over(monomial);
    }
    return bottom.over(new Factored(number, monomial, powers));
  }

  private static boolean divideAll(Polynomial[] tops, int count, Polynomial factor) {
    Polynomial[] divided = new Polynomial[count];
    for (int i = 0; i < count; i++) {
      Polynomial quotient = ExactDivision.quotient(tops[i], factor);
      if (quotient == null) {
        return false;
      }
      divided[i] = quotient;
    }
    System.arraycopy(divided, 0, tops, 0, count);
    return true;
  }
}
