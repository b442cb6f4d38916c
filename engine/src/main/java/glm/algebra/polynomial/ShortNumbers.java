package glm.algebra.polynomial;

import glm.algebra.term.Quotient;

/**
 * Arithmetic on numbers that are {@linkplain Quotient#isShort short}. It cannot overflow a long.
 */
public final class ShortNumbers {
  private ShortNumbers() {}

  public static Quotient add(Quotient a, Quotient b) {
    long bottom = a.bottom() * b.bottom();
    long top = a.top() * b.bottom() + b.top() * a.bottom();
    return bottom == 1 ? Quotient.of(top) : Quotient.ratio(top, bottom);
  }

  public static Quotient multiply(Quotient a, Quotient b) {
    long bottom = a.bottom() * b.bottom();
    return bottom == 1 ? Quotient.of(a.top() * b.top()) : Quotient.ratio(a.top() * b.top(), bottom);
  }

  /** The divisor must not be 0. */
  public static Quotient divide(Quotient a, Quotient b) {
    long top = a.top() * b.bottom();
    long bottom = a.bottom() * b.top();
    return bottom > 0 ? Quotient.ratio(top, bottom) : Quotient.ratio(-top, -bottom);
  }

  public static int compare(Quotient a, Quotient b) {
    return Long.compare(a.top() * b.bottom(), b.top() * a.bottom());
  }
}
