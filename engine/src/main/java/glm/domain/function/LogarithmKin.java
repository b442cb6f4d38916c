package glm.domain.function;

import static glm.domain.function.FormulaPieces.exp;
import static glm.domain.function.FormulaPieces.fraction;
import static glm.domain.function.FormulaPieces.reciprocal;
import static glm.domain.function.FormulaPieces.square;
import static glm.domain.function.FormulaPieces.timesI;
import static glm.domain.function.FormulaPieces.timesPi;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.ball.Ball;
import glm.domain.special.LogarithmicValues;
import glm.rewrite.simplify.Algebra;
import org.jspecify.annotations.Nullable;

/** The dilogarithm, and the principal branch of Lambert's function. */
enum LogarithmKin implements MathFunction {
  /** As in Reduce, this is {@code Li2(1-x)}. */
  DILOG(Traits.of("dilog").cut(Cut.below(0)).falling()),
  LAMBERT_W(Traits.of("lambert_w").cut(Cut.below(-1 / Math.E)).rising().atLeast(-1).latex("W"));

  private final Traits traits;

  LogarithmKin(Traits traits) {
    this.traits = traits;
  }

  @Override
  public Traits traits() {
    return traits;
  }

  @Override
  public Ball value(Ball... arguments) {
    Ball z = arguments[0];
    return this == DILOG ? LogarithmicValues.dilog(z) : LogarithmicValues.lambertW(z);
  }

  @Override
  public @Nullable Quotient exact(Kernel call, Algebra algebra) {
    Quotient x = call.argument(0);
    if (this == DILOG) {
      return x.isNumber() ? dilog(x, algebra) : null;
    }
    Quotient e = algebra.kernels().name("e").value();
    if (x.equals(e)) {
      return Quotient.ONE;
    }
    return x.isZero() ? x : algebra.multiply(x, e).equals(Quotient.of(-1)) ? Quotient.of(-1) : null;
  }

  private static @Nullable Quotient dilog(Quotient x, Algebra algebra) {
    Quotient twelfth = algebra.divide(square(algebra.name("pi"), algebra), Quotient.of(12));
    Quotient log = algebra.call("log", Quotient.of(2));
    if (x.equals(fraction(1, 2))) {
      return algebra.subtract(twelfth, algebra.multiply(square(log, algebra), x));
    }
    return switch (x.isInt() ? x.intValue() : Integer.MAX_VALUE) {
      case -1 ->
          algebra.subtract(
              algebra.multiply(twelfth, Quotient.of(3)), timesI(timesPi(log, algebra), algebra));
      case 0 -> algebra.add(twelfth, twelfth);
      case 1 -> Quotient.ZERO;
      case 2 -> twelfth.negate();
      default -> null;
    };
  }

  @Override
  public Quotient slope(Kernel call, int index, Algebra algebra) {
    Quotient x = call.argument(0);
    if (this == DILOG) {
      return algebra.divide(algebra.call("log", x), algebra.subtract(Quotient.ONE, x));
    }
    Quotient w = call.value();
    return reciprocal(algebra.multiply(exp(w, algebra), algebra.add(w, Quotient.ONE)), algebra);
  }
}
