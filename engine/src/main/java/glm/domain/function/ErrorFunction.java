package glm.domain.function;

import static glm.domain.function.FormulaPieces.sqrt;
import static glm.domain.function.FormulaPieces.square;
import static glm.domain.function.FormulaPieces.timesI;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.ball.Ball;
import glm.domain.special.ErrorIntegrals;
import glm.rewrite.simplify.Algebra;
import org.hipparchus.special.Erf;
import org.jspecify.annotations.Nullable;

/** The error function and its kin. */
enum ErrorFunction implements MathFunction {
  ERF(Traits.of("erf").odd().rising().within(-1, 1).code("python matlab c")),
  ERFC(Traits.of("erfc").falling().within(0, 2).positive().code("python matlab c")),
  ERFI(Traits.of("erfi").odd().rising()),
  FRESNEL_S(Traits.of("fresnel_s").odd().within(-0.714, 0.714).latex("S")),
  FRESNEL_C(Traits.of("fresnel_c").odd().within(-0.78, 0.78).latex("C"));

  private final Traits traits;

  ErrorFunction(Traits traits) {
    this.traits = traits;
  }

  @Override
  public Traits traits() {
    return traits;
  }

  @Override
  public Ball value(Ball... arguments) {
    Ball z = arguments[0];
    return switch (this) {
      case ERF -> ErrorIntegrals.erf(z);
      case ERFC -> ErrorIntegrals.erfc(z);
      case ERFI -> ErrorIntegrals.erf(z.timesI()).overI();
      case FRESNEL_S, FRESNEL_C -> ErrorIntegrals.fresnel(z, this == FRESNEL_S);
    };
  }

  @Override
  public double value(double... arguments) {
    double x = arguments[0];
    return this == ERF && !Double.isNaN(x) ? Erf.erf(x) : MathFunction.super.value(arguments);
  }

  @Override
  public @Nullable Quotient exact(Kernel call, Algebra algebra) {
    Quotient x = call.argument(0);
    return switch (this) {
      case ERF, FRESNEL_S, FRESNEL_C -> FormulaPieces.ofOddFunction(call, algebra);
      case ERFC -> algebra.subtract(Quotient.ONE, algebra.call("erf", x));
      case ERFI -> timesI(algebra.call("erf", timesI(x, algebra)), algebra).negate();
    };
  }

  @Override
  public @Nullable Quotient slope(Kernel call, int index, Algebra algebra) {
    Quotient square = square(call.argument(0), algebra);
    return switch (this) {
      case ERF -> bell(square, algebra);
      case ERFC -> bell(square, algebra).negate();
      case ERFI -> bell(square.negate(), algebra);
      case FRESNEL_S, FRESNEL_C -> {
        Quotient phase = FormulaPieces.timesPi(algebra.divide(square, Quotient.of(2)), algebra);
        yield (this == FRESNEL_S ? Trig.SIN : Trig.COS).of(phase, algebra);
      }
    };
  }

  private static Quotient bell(Quotient square, Algebra algebra) {
    Quotient pi = algebra.name("pi");
    return algebra.divide(
        algebra.multiply(Quotient.of(2), sqrt(pi, algebra)),
        algebra.multiply(FormulaPieces.exp(square, algebra), pi));
  }
}
