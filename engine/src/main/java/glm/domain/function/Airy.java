package glm.domain.function;

import static glm.domain.function.FormulaPieces.fraction;
import static glm.domain.function.FormulaPieces.sqrt;
import static glm.domain.function.Traits.Trend.FALLS;
import static glm.domain.function.Traits.Trend.RISES;
import static glm.domain.function.Traits.Trend.VARIES;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.ball.Ball;
import glm.domain.special.BesselValues;
import glm.rewrite.simplify.Algebra;
import org.jspecify.annotations.Nullable;

/** Airy's functions and their slopes. */
enum Airy implements MathFunction {
  AIRY_AI(Traits.of("airy_ai").trends(VARIES, FALLS).within(-0.42, 0.536).latex("\\mathrm{Ai}")),
  AIRY_BI(Traits.of("airy_bi").trends(VARIES, RISES).atLeast(-0.455).latex("\\mathrm{Bi}")),
  AIRY_AIPRIME(Traits.of("airy_aiprime").trends(VARIES, RISES).latex("\\mathrm{Ai}'")),
  AIRY_BIPRIME(Traits.of("airy_biprime").trends(VARIES, RISES).latex("\\mathrm{Bi}'"));

  private final Traits traits;

  Airy(Traits traits) {
    this.traits = traits;
  }

  @Override
  public Traits traits() {
    return traits;
  }

  private boolean isSecondKind() {
    return this == AIRY_BI || this == AIRY_BIPRIME;
  }

  private boolean isSlope() {
    return this == AIRY_AIPRIME || this == AIRY_BIPRIME;
  }

  @Override
  public Ball value(Ball... arguments) {
    return BesselValues.airy(arguments[0], isSecondKind(), isSlope());
  }

  @Override
  public @Nullable Quotient exact(Kernel call, Algebra algebra) {
    if (!call.argument(0).isZero()) {
      return null;
    }
    Quotient three = Quotient.of(3);
    Quotient thirds = fraction(isSlope() ? 1 : 2, 3);
    Quotient top = isSecondKind() ? sqrt(three, algebra) : Quotient.of(isSlope() ? -1 : 1);
    return algebra.divide(
        top, algebra.multiply(algebra.power(three, thirds), algebra.call("gamma", thirds)));
  }

  @Override
  public @Nullable Quotient slope(Kernel call, int index, Algebra algebra) {
    Quotient x = call.argument(0);
    if (!isSlope()) {
      return (isSecondKind() ? AIRY_BIPRIME : AIRY_AIPRIME).call(algebra, x);
    }
    Quotient value = (isSecondKind() ? AIRY_BI : AIRY_AI).call(algebra, x);
    return value == null ? null : algebra.multiply(x, value);
  }
}
