package glm.domain.number;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.rewrite.simplify.Algebra;
import java.util.Arrays;

/** Arithmetic on rounded complex numbers, part by part, with no polynomial in {@code i} formed. */
final class ComplexFloats {
  private final Floats floats;
  private final Arithmetic arithmetic;
  private final Kernel[] unit;

  /** A complex number, which becomes a polynomial only if that is asked for. */
  final class Parts implements Quotient.Deferred {
    final Quotient re;
    final Quotient im;

    Parts(Quotient re, Quotient im) {
      this.re = re;
      this.im = im;
    }

    Parts plus(Parts other) {
      return new Parts(floats.add(re, other.re), floats.add(im, other.im));
    }

    Parts times(Parts other) {
      return new Parts(
          floats.add(floats.multiply(re, other.re), floats.multiply(im, other.im).negate()),
          floats.add(floats.multiply(re, other.im), floats.multiply(im, other.re)));
    }

    Parts over(Parts other) {
      Parts top = other.im.isZero() ? this : times(new Parts(other.re, other.im.negate()));
      Quotient bottom =
          other.im.isZero()
              ? other.re
              : floats.add(
                  floats.multiply(other.re, other.re), floats.multiply(other.im, other.im));
      return new Parts(floats.divide(top.re, bottom), floats.divide(top.im, bottom));
    }

    /** For an exponent above 0. */
    Parts power(int exponent) {
      Parts power = this;
      for (int bit = Integer.highestOneBit(exponent) >> 1; bit > 0; bit >>= 1) {
        power = power.times(power);
        power = (exponent & bit) == 0 ? power : power.times(this);
      }
      return power;
    }

    /** The number with only some of its parts. */
    Quotient only(boolean real, boolean imaginary) {
      return new Parts(real ? re : Quotient.ZERO, imaginary ? im : Quotient.ZERO).number();
    }

    Quotient number() {
      return im.isZero() ? re : re.isZero() ? value().asRounded() : Quotient.later(this);
    }

    @Override
    public Quotient value() {
      return arithmetic.add(fraction(re), arithmetic.multiply(fraction(im), unit[0].value()));
    }

    @Override
    public Quotient negate() {
      return new Parts(re.negate(), im.negate()).number();
    }

    @Override
    public boolean isRounded() {
      return true;
    }

    @Override
    public boolean holdsASum() {
      return true;
    }

    @Override
    public Kernel[] kernelsOfSum() {
      return unit;
    }
  }

  ComplexFloats(Floats floats, Algebra algebra) {
    this.floats = floats;
    this.arithmetic = algebra.arithmetic();
    this.unit = new Kernel[] {algebra.kernels().name("i")};
  }

  private static Quotient fraction(Quotient number) {
    return Quotient.cancelled(number.numerator(), number.denominator());
  }

  /** Whether two values are complex numbers, not both of them exact. */
  boolean suit(Quotient a, Quotient b) {
    return isComplex(a)
        && isComplex(b)
        && (RoundedPolynomials.isInexact(a) || RoundedPolynomials.isInexact(b));
  }

  boolean isComplex(Quotient a) {
    return a.deferred() instanceof Parts
        || a.isNumber()
        || Arrays.equals(a.kernels(), unit)
            && a.hasNumericDenominator()
            && a.numerator().degree(unit[0]) == 1;
  }

  Parts of(Quotient a) {
    if (a.deferred() instanceof Parts known) {
      return known;
    }
    return a.isNumber() ? new Parts(a, Quotient.ZERO) : new Parts(part(a, 0), part(a, 1));
  }

  private Quotient part(Quotient a, int power) {
    return floats.normalised(
        arithmetic.quotient(a.numerator().coefficientOf(unit[0], power), a.denominator()));
  }
}
