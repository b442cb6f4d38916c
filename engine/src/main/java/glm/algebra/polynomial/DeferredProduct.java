package glm.algebra.polynomial;

import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Truncation;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A product over numeric denominators that waits to see whether it goes into a sum. If so it is
 * never formed: its terms go straight into the total, which alone is cancelled.
 */
final class DeferredProduct implements Quotient.Deferred {
  private static final int FEWEST_PAIRS = 24;

  final Quotient left;
  final Quotient right;
  final Truncation truncation;
  private boolean taken;

  private DeferredProduct(Quotient left, Quotient right, Truncation truncation) {
    this.left = left;
    this.right = right;
    this.truncation = truncation;
  }

  /** Whether there is enough work in a product for deferring it to pay. */
  static boolean suits(Polynomial a, Polynomial b) {
    long pairs = (long) a.size() * b.size();
    return pairs >= FEWEST_PAIRS || pairs > 2 && !(a.isSmall() && b.isSmall());
  }

  static Quotient of(Quotient left, Quotient right, Truncation truncation) {
    return Quotient.later(new DeferredProduct(left, right, truncation));
  }

  /**
   * The factors of a value that is still deferred, or null. They are given only once, so that a
   * value in repeated use gets formed instead of being multiplied out again each time.
   */
  static @Nullable DeferredProduct take(Quotient value) {
    if (value.deferred() instanceof DeferredProduct product && !product.taken) {
      product.taken = true;
      return product;
    }
    return null;
  }

  /** The denominator before anything is cancelled. */
  BigInteger bottom() {
    return left.denominator().constant().multiply(right.denominator().constant());
  }

  boolean leftIsShorter() {
    return left.numerator().size() <= right.numerator().size();
  }

  @Override
  public Quotient value() {
    return NumericDenominators.multiply(left, right, truncation);
  }

  @Override
  public Quotient negate() {
    if (taken) {
      return value().negate();
    }
    taken = true;
    return leftIsShorter()
        ? of(left.negate(), right, truncation)
        : of(left, right.negate(), truncation);
  }
}
