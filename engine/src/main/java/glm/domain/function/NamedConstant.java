package glm.domain.function;

import glm.algebra.term.Kernel;
import glm.domain.ball.Ball;
import glm.domain.special.GammaValues;
import org.jspecify.annotations.Nullable;

/** The names that stand for fixed numbers. All but {@code i} are positive. */
public enum NamedConstant {
  PI,
  E,
  I,
  EULER_GAMMA;

  public static @Nullable NamedConstant of(Kernel kernel) {
    return switch (kernel.isName() ? kernel.name() : "") {
      case "pi" -> PI;
      case "e" -> E;
      case "i" -> I;
      case "euler_gamma" -> kernel.isTaken() ? null : EULER_GAMMA;
      default -> null;
    };
  }

  public Ball value(int bits) {
    return switch (this) {
      case PI -> Ball.pi(bits);
      case E -> Ball.of(1, bits).exp();
      case I -> Ball.of(1, bits).timesI();
      case EULER_GAMMA -> GammaValues.eulerGamma(bits);
    };
  }
}
