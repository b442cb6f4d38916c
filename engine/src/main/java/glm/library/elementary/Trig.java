package glm.library.elementary;

import glm.algebra.term.Quotient;
import glm.rewrite.simplify.Algebra;
import org.jspecify.annotations.Nullable;

/** The circular and hyperbolic functions, each a product of powers of a sine and a cosine. */
public enum Trig {
  SIN("sin", 1, 0),
  COS("cos", 0, 1),
  TAN("tan", 1, -1),
  COT("cot", -1, 1),
  SEC("sec", 0, -1),
  CSC("csc", -1, 0),
  SINH("sinh", 1, 0),
  COSH("cosh", 0, 1),
  TANH("tanh", 1, -1),
  COTH("coth", -1, 1),
  SECH("sech", 0, -1),
  CSCH("csch", -1, 0);

  private static final Trig[] ALL = values();

  private final String word;
  private final int sinePower;
  private final int cosinePower;

  Trig(String word, int sinePower, int cosinePower) {
    this.word = word;
    this.sinePower = sinePower;
    this.cosinePower = cosinePower;
  }

  public static @Nullable Trig named(String word) {
    for (Trig candidate : ALL) {
      if (candidate.word.equals(word)) {
        return candidate;
      }
    }
    return null;
  }

  /** The function that an operator such as {@code asin} inverts, or null. */
  static @Nullable Trig invertedBy(String word) {
    return word.startsWith("a") ? named(word.substring(1)) : null;
  }

  /** The operator's name. */
  public String word() {
    return word;
  }

  public int sinePower() {
    return sinePower;
  }

  public int cosinePower() {
    return cosinePower;
  }

  public boolean isHyperbolic() {
    return word.length() == 4;
  }

  public boolean isOdd() {
    return sinePower != 0;
  }

  /** Whether this is a tangent or cotangent, whose period is half that of the others. */
  boolean isRatio() {
    return sinePower != 0 && cosinePower != 0;
  }

  public boolean isSineOrCosine() {
    return sinePower >= 0 && cosinePower >= 0;
  }

  /** The sine of this function's family. */
  public Trig sine() {
    return isHyperbolic() ? SINH : SIN;
  }

  public Trig cosine() {
    return isHyperbolic() ? COSH : COS;
  }

  public Trig tangent() {
    return isHyperbolic() ? TANH : TAN;
  }

  /** The function of the same family with sine and cosine exchanged. */
  Trig cofunction() {
    return ALL[ordinal() ^ 1];
  }

  /** The same function in the other family. */
  public Trig counterpart() {
    return ALL[(ordinal() + ALL.length / 2) % ALL.length];
  }

  public Quotient of(Quotient angle, Algebra algebra) {
    return algebra.call(word, angle);
  }

  /** This function's value from the sine and cosine, or null at a pole. */
  public @Nullable Quotient from(Quotient sine, Quotient cosine, Algebra algebra) {
    Quotient top = sinePower > 0 ? sine : cosinePower > 0 ? cosine : Quotient.ONE;
    Quotient bottom = sinePower < 0 ? sine : cosinePower < 0 ? cosine : Quotient.ONE;
    return bottom.isZero() ? null : algebra.divide(top, bottom);
  }
}
