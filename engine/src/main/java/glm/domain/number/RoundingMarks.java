package glm.domain.number;

import glm.algebra.term.Compound;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import java.math.BigInteger;
import java.util.List;

/**
 * Decides which results are {@linkplain Quotient#isRounded marked as rounded}. A fraction shows
 * that it is a decimal by itself; the mark is for whole coefficients, which print as {@code 2.0} or
 * {@code 1.5e+20}, and for quotients of polynomials.
 */
final class RoundingMarks {
  private RoundingMarks() {}

  static Quotient ofSum(Quotient sum, Quotient a, Quotient b) {
    boolean madeWhole = sum.isPolynomial() && isFractional(a);
    return madeWhole || isPointed(a) || isPointed(b) || losesTrack(sum, a, b)
        ? sum.asRounded()
        : sum;
  }

  /** Whether a value has whole coefficients that came of rounding. */
  private static boolean isPointed(Quotient a) {
    return a.isRounded() && (!a.isNumber() || a.isInteger());
  }

  private static boolean isFractional(Quotient a) {
    return !a.isPolynomial() && a.denominator().isConstant();
  }

  /** Under a denominator with kernels, only the mark tells rounded coefficients from integers. */
  private static boolean losesTrack(Quotient result, Quotient a, Quotient b) {
    return !result.denominator().isConstant()
        && (RoundedPolynomials.isInexact(a) || RoundedPolynomials.isInexact(b));
  }

  /** The whole coefficients of a product of decimals are decimals too. */
  static Quotient ofProduct(Quotient product, Quotient a, Quotient b) {
    boolean decimal = a.isRounded() || b.isRounded() || isFractional(a) || isFractional(b);
    return decimal && hasWholeCoefficient(product) || losesTrack(product, a, b)
        ? product.asRounded()
        : product;
  }

  private static boolean hasWholeCoefficient(Quotient a) {
    if (!a.denominator().isConstant()) {
      return false;
    }
    BigInteger bottom = a.denominator().constant();
    for (int i = 0; i < a.numerator().size(); i++) {
      BigInteger size = a.numerator().coefficient(i).abs();
      if (size.compareTo(bottom) > 0
          && size.getLowestSetBit() >= bottom.getLowestSetBit()
          && size.mod(bottom).signum() == 0) {
        return true;
      }
    }
    return false;
  }

  /** Marks the integers of over so many digits in a result, if any of its sources is marked. */
  static Value ofLongIntegers(Value result, List<Value> sources, int digits) {
    return holdsLong(result, digits) && holdsMark(new ListValue(sources))
        ? markedIfLong(result, digits)
        : result;
  }

  private static boolean isLongAndUnmarked(Quotient x, int digits) {
    return !x.isRounded()
        && x.numerator().coefficientBits() - x.denominator().coefficientBits() > 3 * digits;
  }

  private static boolean holdsLong(Value value, int digits) {
    return value instanceof Compound compound
        ? compound.parts().stream().anyMatch(part -> holdsLong(part, digits))
        : value instanceof Quotient x && isLongAndUnmarked(x, digits);
  }

  private static boolean holdsMark(Value value) {
    return value instanceof Compound compound
        ? compound.parts().stream().anyMatch(RoundingMarks::holdsMark)
        : value instanceof Quotient x && x.isRounded();
  }

  private static Value markedIfLong(Value value, int digits) {
    if (value instanceof Compound compound) {
      return compound.withParts(
          compound.parts().stream().map(part -> markedIfLong(part, digits)).toList());
    }
    return value instanceof Quotient x && isLongAndUnmarked(x, digits) ? x.asRounded() : value;
  }
}
