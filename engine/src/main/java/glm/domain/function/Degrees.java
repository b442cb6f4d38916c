package glm.domain.function;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.domain.ball.Ball;
import glm.rewrite.simplify.Algebra;
import org.jspecify.annotations.Nullable;

/** The circular functions and their inverses in degrees, by way of those in radians. */
enum Degrees implements MathFunction {
  SIND(Trig.SIN),
  COSD(Trig.COS),
  TAND(Trig.TAN),
  COTD(Trig.COT),
  SECD(Trig.SEC),
  CSCD(Trig.CSC),
  ASIND(InverseTrig.ASIN),
  ACOSD(InverseTrig.ACOS),
  ATAND(InverseTrig.ATAN),
  ACOTD(InverseTrig.ACOT),
  ASECD(InverseTrig.ASEC),
  ACSCD(InverseTrig.ACSC),
  ATAN2D(InverseTrig.ATAN2);

  private static final int HALF_TURN = 180;

  private final MathFunction inRadians;
  private final Traits traits;

  Degrees(MathFunction inRadians) {
    Traits like = inRadians.traits();
    this.inRadians = inRadians;
    this.traits =
        Traits.of(like.name().concat("d"), like.arity())
            .cut(like.cuts().toArray(new Cut[0]))
            .poles(like.poles())
            .breaks(like.breaks())
            .trends(like.trend(false), like.trend(true));
  }

  @Override
  public Traits traits() {
    return traits;
  }

  @Override
  public Ball value(Ball... arguments) {
    return inRadians instanceof Trig
        ? inRadians.value(AngleUnit.DEG2RAD.value(arguments))
        : AngleUnit.RAD2DEG.value(inRadians.value(arguments));
  }

  @Override
  public double value(double... arguments) {
    return inRadians instanceof Trig
        ? inRadians.value(Math.toRadians(arguments[0]))
        : Math.toDegrees(inRadians.value(arguments));
  }

  private static Quotient degree(Algebra algebra) {
    return FormulaPieces.timesPi(FormulaPieces.fraction(1, HALF_TURN), algebra);
  }

  @Override
  public @Nullable Quotient exact(Kernel call, Algebra algebra) {
    Quotient x = call.argument(0);
    if (!(inRadians instanceof Trig function)) {
      Value[] arguments = call.arguments().toArray(new Value[0]);
      Quotient angle = algebra.call(inRadians.traits().name(), arguments);
      Quotient degrees = algebra.divide(angle, degree(algebra));
      return degrees.isNumber() ? degrees : null;
    }
    if (FormulaPieces.leadsWithMinus(x, algebra)) {
      return FormulaPieces.negatedIf(function.isOdd(), algebra.call(call.name(), x.negate()));
    }
    boolean known =
        algebra.numbers().isRounded()
            ? x.isNumber()
            : algebra.divide(x, Quotient.of(15)).isInteger();
    return known
        ? function.of(
            FormulaPieces.timesPi(algebra.divide(x, Quotient.of(HALF_TURN)), algebra), algebra)
        : null;
  }

  @Override
  public @Nullable Quotient slope(Kernel call, int index, Algebra algebra) {
    if (inRadians instanceof Trig function) {
      return algebra.multiply(function.slope(call, "d", algebra), degree(algebra));
    }
    Quotient slope = inRadians.slope(call, index, algebra);
    return slope == null ? null : algebra.divide(slope, degree(algebra));
  }
}
