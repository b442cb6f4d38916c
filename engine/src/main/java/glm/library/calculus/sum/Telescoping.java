package glm.library.calculus.sum;

import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.domain.field.ConstantSplit;
import glm.domain.field.ExactField;
import glm.domain.kernel.Kernels;
import glm.domain.univariate.QuotientPolynomial;
import glm.library.calculus.base.Assumed;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sums whose terms cancel against shifts of one another, and sums of logarithms. */
final class Telescoping {
  private static final int MOST_SHIFT = 6;

  private final ExactField space;
  private final IndexRange range;
  private final Kernel k;

  Telescoping(ExactField space, IndexRange range) {
    this.space = space;
    this.range = range;
    this.k = range.index();
  }

  /** The closed form of the whole sum, or null. */
  @Nullable Quotient of(Quotient f) {
    ConstantSplit split =
        ConstantSplit.of(f, kernel -> space.dependsOn(kernel, k), space.arithmetic());
    Quotient low = range.low();
    if (split.denominator().size() > 1 || Kernels.dependsImplicitly(space.algebra(), f, k)) {
      return null;
    }
    Map<Quotient, Quotient> pieces = new LinkedHashMap<>();
    split
        .terms()
        .forEach((key, weight) -> pieces.put(split.piece(key, space.arithmetic()), weight));
    Quotient total = ofLogarithms(pieces, low, false);
    total = total != null ? total : ofShifts(pieces, low);
    return total != null ? total : Assumed.attempt(space, () -> ofLogarithms(pieces, low, true));
  }

  private @Nullable Quotient ofShifts(Map<Quotient, Quotient> pieces, @Nullable Quotient low) {
    Map<Quotient, Quotient> classes = new LinkedHashMap<>();
    Quotient antidifference = Quotient.ZERO;
    for (Map.Entry<Quotient, Quotient> piece : pieces.entrySet()) {
      Quotient ends = ends(piece.getKey(), piece.getValue(), classes);
      antidifference = space.add(antidifference, space.multiply(piece.getValue(), ends));
    }
    if (!classes.values().stream().allMatch(Quotient::isZero)) {
      return null;
    }
    if (low == null) {
      return antidifference;
    }
    Quotient total =
        space.subtract(
            range.at(space, antidifference, range.last(space)),
            range.at(space, range.shifted(space, antidifference, -1), low));
    return Kernels.holdsName(total, "infinity") ? null : total;
  }

  /**
   * Counts a piece as a shift of an earlier one, and gives the terms by which their sums differ.
   */
  private Quotient ends(Quotient piece, Quotient weight, Map<Quotient, Quotient> classes) {
    for (Quotient known : classes.keySet()) {
      for (int shift = -MOST_SHIFT; shift <= MOST_SHIFT; shift++) {
        if (range.shifted(space, known, shift).equals(piece)) {
          classes.merge(known, weight, space::add);
          Quotient ends = Quotient.ZERO;
          for (int j = Math.min(shift, 0) + 1; j <= Math.max(shift, 0); j++) {
            ends = space.add(ends, range.shifted(space, known, j));
          }
          return space.multiply(ends, Integer.signum(shift));
        }
      }
    }
    classes.put(piece, weight);
    return Quotient.ZERO;
  }

  /** For multiples of logarithms of positive rational functions: the logarithm of a product. */
  private @Nullable Quotient ofLogarithms(
      Map<Quotient, Quotient> pieces, @Nullable Quotient low, boolean assumes) {
    Quotient scale = pieces.values().iterator().next();
    scale = space.multiply(scale, space.apparentSign(scale));
    Quotient product = Quotient.ONE;
    for (Map.Entry<Quotient, Quotient> piece : pieces.entrySet()) {
      Kernel kernel = piece.getKey().asKernel();
      Quotient power = space.divide(piece.getValue(), scale);
      if (kernel == null
          || !kernel.isCallOf("log")
          || !power.isInt()
          || !isPositive(kernel.argument(0), low, assumes)) {
        return null;
      }
      product = space.multiply(product, space.power(kernel.argument(0), power.intValue()));
    }
    Quotient closed = new ClosedProducts(space, range).of(product);
    if (closed == null || closed.isZero() || Kernels.holdsName(closed, "infinity")) {
      return null;
    }
    return space.multiply(scale, space.call("log", closed));
  }

  /** Whether a rational function is positive from the lower bound on, or without one in the end. */
  private boolean isPositive(Quotient value, @Nullable Quotient low, boolean assumes) {
    if (!space.isRational(value, k) || low != null && Kernels.infinitySign(low) != 0) {
      return false;
    }
    Quotient moved = low == null ? value : space.replace(value, k, space.add(k.value(), low));
    int sign = 1;
    for (Polynomial part : List.of(moved.numerator(), moved.denominator())) {
      QuotientPolynomial polynomial = QuotientPolynomial.of(space, part, k);
      sign *= low == null ? space.sign(polynomial.leading()) : signFromZero(polynomial, assumes);
    }
    return sign > 0;
  }

  private int signFromZero(QuotientPolynomial polynomial, boolean assumes) {
    int sign =
        assumes ? space.apparentSign(polynomial.leading()) : space.sign(polynomial.leading());
    for (int power = 0; power <= polynomial.degree(); power++) {
      Quotient coefficient = polynomial.get(power);
      if (assumes && !coefficient.isZero()) {
        Assumed.positive(space, space.multiply(coefficient, sign));
      }
      sign = power > 0 && coefficient.isZero() || space.sign(coefficient) == sign ? sign : 0;
    }
    return sign;
  }
}
