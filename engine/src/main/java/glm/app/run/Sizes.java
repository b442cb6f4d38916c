package glm.app.run;

import glm.algebra.term.Compound;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import java.util.List;

/** How large values are, for reports. */
public final class Sizes {
  private static final double DIGITS_PER_BIT = Math.log10(2);

  private Sizes() {}

  /** The terms of all the numerators and denominators in a value. */
  public static long terms(Value value) {
    if (value instanceof Quotient scalar) {
      return scalar.termCount();
    }
    long terms = 0;
    if (value instanceof Compound compound) {
      for (Value part : compound.parts()) {
        terms += terms(part);
      }
    }
    return terms;
  }

  /** The same for a thread other than the engine's; negative if some part is yet to be formed. */
  static long termsIfFormed(Value value) {
    if (value instanceof Quotient scalar) {
      Quotient formed = scalar.glimpse();
      return formed == null ? -1 : terms(formed);
    }
    long terms = 0;
    for (Value part : value instanceof Compound compound ? compound.parts() : List.<Value>of()) {
      long more = termsIfFormed(part);
      if (more < 0) {
        return more;
      }
      terms += more;
    }
    return terms;
  }

  /** Such as "12 terms" or "a list with 1 term". */
  public static String describe(Value value) {
    if (value instanceof Quotient scalar && scalar.isNumber()) {
      long bits = scalar.rational().numerator().bitLength();
      bits += scalar.rational().denominator().bitLength();
      return "a number of about " + count(Math.round(bits * DIGITS_PER_BIT), "digit");
    }
    if (value instanceof Quotient) {
      return count(terms(value), "term");
    }
    return value.kind() + (value instanceof Compound ? " with " + count(terms(value), "term") : "");
  }

  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
