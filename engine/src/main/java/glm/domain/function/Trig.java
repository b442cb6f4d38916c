package glm.domain.function;

import static glm.domain.function.Traits.ALL_CODE;
import static glm.domain.function.Traits.Poles.PERIODIC;
import static glm.domain.function.Traits.Trend.FALLS;
import static glm.domain.function.Traits.Trend.RISES;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.ball.Ball;
import glm.rewrite.simplify.Algebra;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The circular and hyperbolic functions, each a product of powers of a sine and a cosine. */
public enum Trig implements MathFunction {
  SIN(1, 0, Traits.of("sin").odd().within(-1, 1).latex("\\sin").code(ALL_CODE)),
  COS(0, 1, Traits.of("cos").even().within(-1, 1).latex("\\cos").code(ALL_CODE)),
  TAN(1, -1, Traits.of("tan").odd().poles(PERIODIC).latex("\\tan").code(ALL_CODE)),
  COT(-1, 1, Traits.of("cot").odd().poles(PERIODIC).latex("\\cot").reciprocalOf("tan")),
  SEC(0, -1, Traits.of("sec").even().poles(PERIODIC).latex("\\sec").reciprocalOf("cos")),
  CSC(-1, 0, Traits.of("csc").odd().poles(PERIODIC).latex("\\csc").reciprocalOf("sin")),
  SINH(1, 0, Traits.of("sinh").odd().rising().latex("\\sinh").code(ALL_CODE)),
  COSH(
      0,
      1,
      Traits.of("cosh")
          .even()
          .trends(FALLS, RISES)
          .atLeast(1)
          .positive()
          .latex("\\cosh")
          .code(ALL_CODE)),
  TANH(
      1,
      -1,
      Traits.of("tanh")
          .odd()
          .poles(PERIODIC)
          .rising()
          .within(-1, 1)
          .latex("\\tanh")
          .code(ALL_CODE)),
  COTH(
      -1,
      1,
      Traits.of("coth").odd().poles(PERIODIC).falling().latex("\\coth").reciprocalOf("tanh")),
  SECH(
      0,
      -1,
      Traits.of("sech")
          .even()
          .poles(PERIODIC)
          .trends(RISES, FALLS)
          .within(0, 1)
          .positive()
          .reciprocalOf("cosh")),
  CSCH(-1, 0, Traits.of("csch").odd().poles(PERIODIC).falling().reciprocalOf("sinh"));

  private static final Trig[] ALL = values();

  private final int sinePower;
  private final int cosinePower;
  private final Traits traits;

  Trig(int sinePower, int cosinePower, Traits traits) {
    this.sinePower = sinePower;
    this.cosinePower = cosinePower;
    this.traits = traits;
  }

  @Override
  public Traits traits() {
    return traits;
  }

  public static @Nullable Trig named(String word) {
    for (Trig candidate : ALL) {
      if (candidate.word().equals(word)) {
        return candidate;
      }
    }
    return null;
  }

  /** The function that an operator such as {@code asin} inverts, or null. */
  public static @Nullable Trig invertedBy(String word) {
    return word.startsWith("a") ? named(word.substring(1)) : null;
  }

  /** The names of the hyperbolic functions, or of the circular ones. */
  public static Set<String> family(boolean hyperbolic) {
    Set<String> names = new HashSet<>();
    for (Trig function : ALL) {
      if (function.isHyperbolic() == hyperbolic) {
        names.add(function.word());
      }
    }
    return Set.copyOf(names);
  }

  /** The operator's name. */
  public String word() {
    return traits.name();
  }

  public int sinePower() {
    return sinePower;
  }

  public int cosinePower() {
    return cosinePower;
  }

  public boolean isHyperbolic() {
    return word().length() == 4;
  }

  public boolean isOdd() {
    return sinePower != 0;
  }

  /** Whether this is a tangent or cotangent, whose period is half that of the others. */
  public boolean isRatio() {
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

  /** What a function other than a sine or cosine divides by. */
  public Trig divisor() {
    return sinePower < 0 ? sine() : cosine();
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
    return algebra.call(word(), angle);
  }

  /** This function's value from the sine and cosine, or null at a pole. */
  public @Nullable Quotient from(Quotient sine, Quotient cosine, Algebra algebra) {
    Quotient top = sinePower > 0 ? sine : cosinePower > 0 ? cosine : Quotient.ONE;
    Quotient bottom = sinePower < 0 ? sine : cosinePower < 0 ? cosine : Quotient.ONE;
    return bottom.isZero() ? null : algebra.divide(top, bottom);
  }

  @Override
  public Ball value(Ball... arguments) {
    Ball z = isHyperbolic() ? arguments[0].timesI() : arguments[0];
    Ball[] both = z.sineAndCosine();
    Ball sine = isHyperbolic() ? both[0].overI() : both[0];
    Ball cosine = both[1];
    Ball top = sinePower > 0 ? sine : cosinePower > 0 ? cosine : z.integer(1);
    return isSineOrCosine() ? top : top.over(sinePower < 0 ? sine : cosine);
  }

  @Override
  public double value(double... arguments) {
    double x = arguments[0];
    return switch (this) {
      case SIN -> StrictMath.sin(x);
      case COS -> StrictMath.cos(x);
      case TAN -> Math.tan(x);
      case COT -> 1 / Math.tan(x);
      case SEC -> 1 / Math.cos(x);
      case CSC -> 1 / Math.sin(x);
      case SINH -> StrictMath.sinh(x);
      case COSH -> StrictMath.cosh(x);
      case TANH -> StrictMath.tanh(x);
      case COTH -> 1 / Math.tanh(x);
      case SECH -> 1 / Math.cosh(x);
      case CSCH -> 1 / Math.sinh(x);
    };
  }

  @Override
  public @Nullable Quotient exact(Kernel call, Algebra algebra) {
    Quotient angle = call.argument(0);
    if (angle.isZero()) {
      if (sinePower < 0) {
        throw FormulaPieces.undefined(call);
      }
      return isOdd() ? Quotient.ZERO : Quotient.ONE;
    }
    if (algebra.arithmetic().order().isNegative(angle.numerator())) {
      Quotient mirrored = of(angle.negate(), algebra);
      return isOdd() ? mirrored.negate() : mirrored;
    }
    return mayBeSpecial(angle) ? new SpecialAngles(call, this, algebra).value() : null;
  }

  /** A cheap test that spares the common angle, such as {@code 3*t}, all further work. */
  private static boolean mayBeSpecial(Quotient angle) {
    for (Kernel kernel : angle.numerator().kernels()) {
      String name = kernel.name();
      if (kernel.isName() ? name.equals("pi") || name.equals("i") : name.startsWith("a")) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Quotient slope(Kernel call, int index, Algebra algebra) {
    return slope(call, "", algebra);
  }

  /** The slope in terms of the functions whose names end in a suffix, such as {@code cosd}. */
  Quotient slope(Kernel call, String suffix, Algebra algebra) {
    Quotient x = call.argument(0);
    Quotient self = call.value();
    return switch (this) {
      case SIN, SINH, COSH -> algebra.call(cofunction().word() + suffix, x);
      case COS -> algebra.call("sin" + suffix, x).negate();
      case TAN -> FormulaPieces.sumOfSquares(self, Quotient.ONE, algebra);
      case COT -> FormulaPieces.sumOfSquares(self, Quotient.ONE, algebra).negate();
      case SEC -> algebra.multiply(self, algebra.call("tan" + suffix, x));
      case CSC -> algebra.multiply(self, algebra.call("cot" + suffix, x)).negate();
      case SECH -> algebra.multiply(self, algebra.call("tanh", x)).negate();
      case CSCH -> algebra.multiply(self, algebra.call("coth", x)).negate();
      case TANH, COTH -> FormulaPieces.oneMinusSquare(self, algebra);
    };
  }
}
