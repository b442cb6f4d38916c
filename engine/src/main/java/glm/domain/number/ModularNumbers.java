package glm.domain.number;

import glm.algebra.matrix.Matrices;
import glm.algebra.matrix.Matrix;
import glm.algebra.matrix.Pivots;
import glm.algebra.polynomial.CommonFactor;
import glm.algebra.polynomial.ResidueRing;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.NumberDomain;
import glm.base.error.GlmError;
import glm.base.switches.Switch;
import glm.output.print.OneLine;
import glm.rewrite.simplify.Algebra;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The domain of {@code on modular}. Its operations are those of the integers, and only their
 * results are reduced, so an exponent or a subscript can be had unreduced.
 */
final class ModularNumbers extends ExactNumbers {
  /** A power of a number up to this length is left whole, since it may be an exponent. */
  private static final int WHOLE_POWER_BITS = 4096;

  private final ResidueRing ring;

  private ModularNumbers(Algebra algebra, boolean complex, int precision, ResidueRing ring) {
    super(algebra, complex, false, precision);
    this.ring = ring;
  }

  static NumberDomain of(Algebra algebra, boolean complex, int precision, BigInteger modulus) {
    ResidueRing ring = new ResidueRing(modulus, algebra.isOn(Switch.BALANCED_MOD));
    return new ModularNumbers(algebra, complex, precision, ring);
  }

  @Override
  public ResidueRing residues() {
    return ring;
  }

  @Override
  public boolean isExact() {
    return false;
  }

  @Override
  public Quotient divide(Quotient a, Quotient b) {
    // Integers would cancel a factor that is 0 here.
    if (ring.reduced(b.numerator()).isZero()) {
      throw zeroDivisor(b.numerator());
    }
    return arithmetic.divide(a, b);
  }

  private GlmError zeroDivisor(Polynomial divisor) {
    String shown = OneLine.abridged(Quotient.of(divisor).form());
    return new GlmError("division by zero: " + shown + " is 0 modulo " + ring.modulus());
  }

  @Override
  public Quotient power(Quotient base, int exponent) {
    long times = Math.abs((long) exponent);
    if (exponent == 0
        || base.isNumber() && times * base.numerator().coefficientBits() <= WHOLE_POWER_BITS) {
      return arithmetic.power(base, exponent);
    }
    Quotient factor = normalised(exponent < 0 ? divide(Quotient.ONE, base) : base);
    Quotient power = factor;
    for (long bit = Long.highestOneBit(times) >> 1; bit > 0; bit >>= 1) {
      power = normalised(arithmetic.multiply(power, power));
      power = (times & bit) == 0 ? power : normalised(arithmetic.multiply(power, factor));
    }
    return power;
  }

  @Override
  public @Nullable Quotient function(String name, List<Value> arguments) {
    return name.equals("expt")
            && arguments.size() == 2
            && arguments.get(0) instanceof Quotient base
            && arguments.get(1) instanceof Quotient exponent
            && base.isInteger()
            && exponent.isInteger()
            && exponent.signum() > 0
            && !exponent.isInt()
        ? Quotient.of(
            base.numerator().constant().modPow(exponent.numerator().constant(), ring.modulus()))
        : null;
  }

  @Override
  public Quotient normalised(Quotient raw) {
    Polynomial top = ring.reduced(raw.numerator());
    if (raw.isPolynomial()) {
      return top == raw.numerator() ? raw : Quotient.of(top);
    }
    Polynomial bottom = ring.reduced(raw.denominator());
    if (bottom.isZero()) {
      throw zeroDivisor(raw.denominator());
    }
    if (!top.isZero() && ring.isField() && top.commutes() && bottom.commutes()) {
      CommonFactor common = ring.split(top, bottom);
      top = common.first();
      bottom = common.second();
    }
    BigInteger lead = bottom.coefficient(arithmetic.order().leadingTerm(bottom));
    Quotient result = Quotient.cancelled(ring.over(top, lead), ring.over(bottom, lead));
    return result.equals(raw) ? raw : result;
  }

  @Override
  public Matrices matrices(Pivots pivots) {
    return new EliminatingMatrices(this, arithmetic, pivots) {
      @Override
      GaussJordan reduction(Matrix a) {
        return new GaussJordan(a, numbers, pivots);
      }

      /** Elimination needs a prime modulus, and among polynomials a gcd at every step. */
      @Override
      public Quotient determinant(Matrix a) {
        return ring.isField() && a.parts().stream().allMatch(entry -> ((Quotient) entry).isNumber())
            ? super.determinant(a)
            : new Matrices(arithmetic, pivots).determinant(a);
      }

      @Override
      public Matrix solve(Matrix a, Matrix b) {
        return ring.isField() ? super.solve(a, b) : new Matrices(arithmetic, pivots).solve(a, b);
      }
    };
  }
}
