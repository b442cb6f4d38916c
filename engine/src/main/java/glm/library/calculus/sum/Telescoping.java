package glm.library.calculus.sum;

import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.domain.field.ConstantSplit;
import glm.domain.field.ExactField;
import glm.domain.kernel.Kernels;
import glm.domain.univariate.QuotientPolynomial;
import java.util.LinkedHashMap;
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
    if (low == null
        || split.denominator().size() > 1
        || Kernels.dependsImplicitly(space.algebra(), f, k)) {
      return null;
    }
    Map<Quotient, Quotient> pieces = new LinkedHashMap<>();
    split
        .terms()
        .forEach((key, weight) -> pieces.put(split.piece(key, space.arithmetic()), weight));
    Quotient logarithms = ofLogarithms(pieces, low);
    return logarithms != null ? logarithms : ofShifts(pieces, low);
  }

  private @Nullable Quotient ofShifts(Map<Quotient, Quotient> pieces, Quotient low) {
    Map<Quotient, Quotient> classes = new LinkedHashMap<>();
    Quotient antidifference = Quotient.ZERO;
    for (Map.Entry<Quotient, Quotient> piece : pieces.entrySet()) {
      Quotient ends = ends(piece.getKey(), piece.getValue(), classes);
      antidifference = space.add(antidifference, space.multiply(piece.getValue(), ends));
    }
    if (!classes.values().stream().allMatch(Quotient::isZero)) {
      return null;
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
  private @Nullable Quotient ofLogarithms(Map<Quotient, Quotient> pieces, Quotient low) {
    Quotient scale = pieces.values().iterator().next();
    scale = space.multiply(scale, space.apparentSign(scale));
    Quotient product = Quotient.ONE;
    for (Map.Entry<Quotient, Quotient> piece : pieces.entrySet()) {
      Kernel kernel = piece.getKey().asKernel();
      Quotient power = space.divide(piece.getValue(), scale);
      if (kernel == null
          || !kernel.isCallOf("log")
          || !power.isInt()
          || !isPositive(kernel.argument(0), low)) {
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

  /** Whether a rational function is positive from the lower bound on. */
  private boolean isPositive(Quotient value, Quotient low) {
    if (!space.isRational(value, k) || Kernels.infinitySign(low) != 0) {
      return false;
    }
    Quotient moved = space.replace(value, k, space.add(k.value(), low));
    return signFromZero(moved.numerator()) * signFromZero(moved.denominator()) > 0;
  }

  private int signFromZero(Polynomial value) {
    QuotientPolynomial polynomial = QuotientPolynomial.of(space, value, k);
    int sign = space.sign(polynomial.get(0));
    for (int power = 1; power <= polynomial.degree(); power++) {
      sign = polynomial.get(power).isZero() || space.sign(polynomial.get(power)) == sign ? sign : 0;
    }
    return sign;
  }
}
