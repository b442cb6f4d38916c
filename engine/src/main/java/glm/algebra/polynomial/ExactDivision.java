package glm.algebra.polynomial;

import glm.algebra.number.Longs;
import glm.algebra.packed.Packed;
import glm.algebra.packed.PackedDivision;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelSet;
import glm.algebra.term.Monomial;
import glm.algebra.term.Packing;
import glm.algebra.term.Polynomial;
import glm.algebra.term.TermTable;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Division that leaves no remainder, over the integers. */
public final class ExactDivision {
  private ExactDivision() {}

  /** The polynomial {@code q} with {@code a = q*b}, or null if there is none. */
  public static @Nullable Polynomial quotient(Polynomial a, Polynomial b) {
    if (b.isZero()) {
      throw new GlmError("division by zero");
    }
    if (a.isZero() || b.isOne()) {
      return a;
    }
    if (!a.commutes() || !b.commutes()) {
      return Noncommuting.rightQuotient(a, b);
    }
    if (b.size() == 1) {
      BigInteger number = b.coefficient(0);
      Monomial monomial = b.monomial(0);
      return a.contentWith(number).equals(number.abs())
              && a.commonMonomialWith(monomial).equals(monomial)
          ? a.over(number).over(monomial)
          : null;
    }
    Kernel[] kernels = a.kernels();
    if (a.size() == 1 || KernelSet.union(kernels, b.kernels()).length > kernels.length) {
      return null;
    }
    long[] degrees = a.degrees(kernels);
    long[] excess = b.degrees(kernels);
    for (int k = 0; k < kernels.length; k++) {
      excess[k] = degrees[k] - excess[k];
      if (excess[k] < 0) {
        return null;
      }
    }
    if (!dividesAtOnes(a, b)) {
      return null;
    }
    Packing packing = Packing.of(kernels, degrees);
    if (packing == null) {
      return recursively(a, b);
    }
    Packed packed =
        PackedDivision.quotient(packing.pack(a), packing.pack(b), packing.box(), excess);
    return packed == null ? null : packing.unpack(packed);
  }

  /** The quotient by a polynomial that is known to be a factor. */
  public static Polynomial byFactor(Polynomial a, Polynomial factor) {
    if (factor.size() == 1 && factor.commutes()) {
      return a.over(factor.coefficient(0)).over(factor.monomial(0));
    }
    return Objects.requireNonNull(quotient(a, factor));
  }

  /** A quick necessary test: the values with every kernel set to 1 must divide. */
  private static boolean dividesAtOnes(Polynomial a, Polynomial b) {
    BigInteger divisor = sumOfCoefficients(b);
    BigInteger dividend = sumOfCoefficients(a);
    return (divisor.signum() == 0 ? dividend : dividend.remainder(divisor)).signum() == 0;
  }

  static BigInteger sumOfCoefficients(Polynomial a) {
    BigInteger large = BigInteger.ZERO;
    long small = 0;
    for (int i = 0; i < a.size(); i++) {
      if (a.isSmall() && Longs.sumFits(small, a.smallCoefficient(i))) {
        small += a.smallCoefficient(i);
      } else {
        large = large.add(a.coefficient(i));
      }
    }
    return large.add(BigInteger.valueOf(small));
  }

  private static @Nullable Polynomial recursively(Polynomial a, Polynomial b) {
    Kernel main = b.kernels()[0];
    Polynomial[] rest = a.coefficientsIn(main);
    Polynomial[] divisor = b.coefficientsIn(main);
    int degree = divisor.length - 1;
    TermTable quotient = new TermTable();
    for (int power = rest.length - 1; power >= 0; power--) {
      Interruption.check();
      if (rest[power].isZero()) {
        continue;
      }
      Polynomial next = power < degree ? null : quotient(rest[power], divisor[degree]);
      if (next == null) {
        return null;
      }
      quotient.add(next, 1, Monomial.of(main, power - degree));
      for (int k = 0; k < degree; k++) {
        rest[power - degree + k] = rest[power - degree + k].minus(next.times(divisor[k]));
      }
    }
    return quotient.build();
  }
}
