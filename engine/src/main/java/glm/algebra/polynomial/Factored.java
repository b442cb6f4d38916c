package glm.algebra.polynomial;

import glm.algebra.number.BigIntegers;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A positive number times a monomial times powers of the members of a {@link FactorBase}. */
public final class Factored {
  public static final Factored ONE = new Factored(BigInteger.ONE, Monomial.ONE, Monomial.ONE);

  final BigInteger number;
  final Monomial monomial;

  /** In the kernels that stand for the members. */
  final Monomial powers;

  Factored(BigInteger number, Monomial monomial, Monomial powers) {
    this.number = number;
    this.monomial = monomial;
    this.powers = powers;
  }

  public BigInteger number() {
    return number;
  }

  public Factored withNumber(BigInteger other) {
    return new Factored(other, monomial, powers);
  }

  public boolean isNumber() {
    return monomial.isOne() && powers.isOne();
  }

  /** The least common multiple of all but the numbers, with the number of this one. */
  public Factored widenedTo(Factored other) {
    return other.isNumber()
        ? this
        : new Factored(number, lcm(monomial, other.monomial), lcm(powers, other.powers));
  }

  private static Monomial lcm(Monomial a, Monomial b) {
    return a.equals(b) ? a : a.times(Objects.requireNonNull(b.over(a.gcd(b))));
  }

  public Factored times(Factored other) {
    if (this == ONE || other == ONE) {
      return this == ONE ? other : this;
    }
    return new Factored(
        number.multiply(other.number), monomial.times(other.monomial), powers.times(other.powers));
  }

  Factored gcd(Factored other) {
    return new Factored(
        BigIntegers.gcd(number, other.number),
        monomial.gcd(other.monomial),
        powers.gcd(other.powers));
  }

  /** The quotient by a factor. */
  Factored over(Factored factor) {
    return new Factored(
        BigIntegers.divideExactly(number, factor.number),
        Objects.requireNonNull(monomial.over(factor.monomial)),
        Objects.requireNonNull(powers.over(factor.powers)));
  }

  /** The number times the monomial. */
  Polynomial term() {
    return Polynomial.term(number, monomial);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Factored other
        && number.equals(other.number)
        && monomial.equals(other.monomial)
        && powers.equals(other.powers);
  }

  @Override
  public int hashCode() {
    return (number.hashCode() * 31 + monomial.hashCode()) * 31 + powers.hashCode();
  }
}
