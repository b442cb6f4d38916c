package glm.output.print;

import glm.algebra.number.BigIntegers;
import glm.algebra.number.Rational;
import java.math.BigInteger;

/** The number in front of a printed term. It has an imaginary part only under on complex. */
record Coefficient(Rational real, Rational imaginary) {
  static final Coefficient ONE = of(Rational.ONE);

  static Coefficient of(Rational real) {
    return new Coefficient(real, Rational.ZERO);
  }

  boolean isReal() {
    return imaginary.signum() == 0;
  }

  boolean isOne() {
    return isReal() && real.equals(Rational.ONE);
  }

  boolean isIntegral() {
    return real.isInteger() && imaginary.isInteger();
  }

  /** The least common denominator of the two parts. */
  BigInteger denominator() {
    BigInteger first = real.denominator();
    BigInteger second = imaginary.denominator();
    return first.divide(BigIntegers.gcd(first, second)).multiply(second);
  }

  boolean isNegative() {
    return (real.signum() == 0 ? imaginary : real).signum() < 0;
  }

  boolean sameAs(Coefficient other) {
    return real.equals(other.real) && imaginary.equals(other.imaginary);
  }

  Coefficient negate() {
    return new Coefficient(real.negate(), isReal() ? imaginary : imaginary.negate());
  }

  Coefficient plus(Coefficient other) {
    return new Coefficient(real.plus(other.real), imaginary.plus(other.imaginary));
  }

  Coefficient over(Coefficient other) {
    if (other.isReal()) {
      return new Coefficient(
          real.over(other.real), isReal() ? imaginary : imaginary.over(other.real));
    }
    Rational norm = other.real.pow(2).plus(other.imaginary.pow(2));
    return new Coefficient(
        real.times(other.real).plus(imaginary.times(other.imaginary)).over(norm),
        imaginary.times(other.real).minus(real.times(other.imaginary)).over(norm));
  }

  /** The gcd of a number and both parts of this integral coefficient. */
  BigInteger gcd(BigInteger number) {
    BigInteger common = BigIntegers.gcd(number, real.numerator());
    return isReal() ? common : BigIntegers.gcd(common, imaginary.numerator());
  }
}
