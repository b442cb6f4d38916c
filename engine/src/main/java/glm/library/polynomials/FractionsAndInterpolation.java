package glm.library.polynomials;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.domain.ball.Ball;
import glm.domain.field.ZeroTest;
import glm.domain.numeric.Decimals;
import glm.eval.Call;
import glm.eval.Library;
import glm.output.print.OneLine;
import glm.rewrite.simplify.Algebra;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Partial fractions and interpolation. */
final class FractionsAndInterpolation implements Library {
  /** What a level of differences is allowed to cancel under {@code on rounded}. */
  private static final int BITS_LOST_A_POINT = 16;

  @Override
  public Value call(Call call) {
    if (call.name().equals("pf")) {
      call.expect(2);
      return KernelFractions.of(call.scalar(0), call.kernel(1), call.algebra());
    }
    call.expect(3);
    return interpolation(scalars(call, 0), call.scalar(1), scalars(call, 2), call.algebra());
  }

  private static List<Quotient> scalars(Call call, int index) {
    List<Quotient> scalars = new ArrayList<>();
    for (Value item : call.list(index).parts()) {
      if (!(item instanceof Quotient scalar)) {
        throw call.wrong(index, "a list of scalars");
      }
      scalars.add(scalar);
    }
    return scalars;
  }

  /** Newton's divided differences. */
  private static Quotient interpolation(
      List<Quotient> values, Quotient variable, List<Quotient> points, Algebra algebra) {
    int count = points.size();
    if (values.size() != count || count == 0) {
      throw new GlmError(
          "interpol needs one value for each of one or more points, not "
              + values.size()
              + " for "
              + count);
    }
    Arithmetic exact = Arithmetic.exact(algebra.arithmetic().order());
    ZeroTest zeros = ZeroTest.under(algebra);
    Quotient[] differences = values.toArray(new Quotient[0]);
    int bits =
        algebra.numbers().isRounded()
            ? Ball.bitsFor(Decimals.workingDigits(algebra)) + BITS_LOST_A_POINT * count
            : Integer.MAX_VALUE;
    for (int level = 1; level < count; level++) {
      for (int k = count - 1; k >= level; k--) {
        Interruption.check();
        Quotient gap = exact.subtract(points.get(k), points.get(k - level));
        if (zeros.vanishes(gap)) {
          throw new GlmError(
              "interpol was given the point " + OneLine.of(points.get(k)) + " twice");
        }
        differences[k] =
            shortened(
                exact.divide(exact.subtract(differences[k], differences[k - 1]), gap), bits, exact);
      }
    }
    Quotient result = Quotient.ZERO;
    for (int k = count - 1; k >= 0; k--) {
      Quotient shifted = exact.multiply(result, exact.subtract(variable, points.get(k)));
      result = exact.add(shifted, differences[k]);
    }
    return algebra.simplify(result);
  }

  /**
   * The exact differences of decimals would have digits in proportion to the square of their count.
   */
  private static Quotient shortened(Quotient value, int bits, Arithmetic exact) {
    if (!value.isNumber() || value.denominator().coefficientBits() <= bits) {
      return value;
    }
    BigInteger top = value.numerator().constant();
    BigInteger bottom = value.denominator().constant();
    int places = Math.max(0, bits + bottom.bitLength() - top.bitLength());
    return exact.quotient(
        Polynomial.of(top.shiftLeft(places).divide(bottom)),
        Polynomial.of(BigInteger.ONE.shiftLeft(places)));
  }
}
