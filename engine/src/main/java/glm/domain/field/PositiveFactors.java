package glm.domain.field;

import glm.algebra.polynomial.Factorisation;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.domain.sign.Assumptions;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Takes out the positive factors of a value: logarithms and roots distribute over those, whatever
 * the rest is. Integers are split only as far as their gcds with each other show.
 */
final class PositiveFactors {
  /** Powers of positive values, times a rest. */
  record Split(Map<Quotient, Integer> positive, Quotient rest) {}

  private final ExactField field;
  private final Assumptions signs;
  private final List<BigInteger> coprimes = new ArrayList<>();
  private int refinements;

  PositiveFactors(ExactField field, Assumptions signs) {
    this.field = field;
    this.signs = signs;
  }

  /** How often an integer that was given out as a factor has since been split. */
  int refinements() {
    return refinements;
  }

  Split of(Quotient value) {
    if (value.isZero()) {
      throw new Undecided("it has a logarithm of zero");
    }
    Map<Quotient, Integer> positive = new LinkedHashMap<>();
    Quotient top = take(value.numerator(), 1, positive);
    return new Split(positive, field.divide(top, take(value.denominator(), -1, positive)));
  }

  private Quotient take(Polynomial value, int side, Map<Quotient, Integer> positive) {
    Factorisation factorisation = field.factorise(value);
    take(factorisation.content().abs(), side, positive);
    Quotient rest = Quotient.of(factorisation.content().signum());
    for (Factorisation.Factor factor : factorisation.factors()) {
      Quotient base = Quotient.of(factor.base());
      int power = factor.multiplicity();
      int sign = signs.of(base);
      if (sign != 0) {
        positive.merge(field.multiply(base, sign), side * power, Integer::sum);
        base = Quotient.of(sign);
      } else if (power > 1 && signs.isReal(base)) {
        positive.merge(field.power(base, 2), side * (power / 2), Integer::sum);
        power %= 2;
      }
      rest = field.multiply(rest, field.power(base, power));
    }
    return rest;
  }

  private void take(BigInteger number, int side, Map<Quotient, Integer> positive) {
    admit(number);
    BigInteger rest = number;
    for (BigInteger member : coprimes) {
      while (rest.mod(member).signum() == 0) {
        rest = rest.divide(member);
        positive.merge(Quotient.of(member), side, Integer::sum);
      }
    }
  }

  /** Extends and splits the coprime integers until a number is a product of them. */
  private void admit(BigInteger number) {
    BigInteger rest = number;
    for (BigInteger member : coprimes) {
      while (rest.mod(member).signum() == 0) {
        rest = rest.divide(member);
      }
      BigInteger shared = rest.gcd(member);
      if (!shared.equals(BigInteger.ONE)) {
        coprimes.remove(member);
        refinements++;
        admit(shared);
        admit(member);
        admit(rest);
        return;
      }
    }
    if (!rest.equals(BigInteger.ONE)) {
      coprimes.add(rest);
    }
  }
}
