package glm.domain.number;

import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.domain.numeric.Decimals;
import java.math.BigDecimal;

/** A number other than 0 that has too many digits for doubles, or is beyond their range. */
record LongFloat(BigDecimal number) implements Quotient.Approximation {
  /** Beyond this power of ten, a value is too long to hold as a fraction. */
  private static final int LARGEST_EXPONENT = 1_000_000;

  LongFloat {
    if (Math.abs((long) number.precision() - number.scale()) > LARGEST_EXPONENT) {
      throw outOfRange();
    }
  }

  static GlmError outOfRange() {
    return new GlmError("this value is beyond the range of rounded numbers");
  }

  @Override
  public int signum() {
    return number.signum();
  }

  @Override
  public Quotient negate() {
    return Quotient.of(new LongFloat(number.negate()));
  }

  @Override
  public Quotient value() {
    return Decimals.of(number);
  }
}
