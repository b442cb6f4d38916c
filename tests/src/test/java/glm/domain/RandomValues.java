package glm.domain;

import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import java.util.List;
import java.util.Random;

/** Random nests of functions of the names a and b. */
public final class RandomValues {
  private static final List<String> LEAVES =
      List.of("a", "b", "a", "b", "1", "2", "(pi-3)", "(1-sqrt 2)", "(1/2)", "(-1)");
  private static final List<String> FORMS =
      List.of(
          "(X+Y)",
          "(X+Y)",
          "(X-Y)",
          "(X*Y)",
          "(X*Y)",
          "X^2",
          "X^2",
          "sin(X)",
          "cos(X)",
          "cosh(X)",
          "sinh(X)",
          "tanh(X)",
          "atan(X)",
          "acot(X)",
          "asin(X)",
          "acosh(X)",
          "atanh(X)",
          "sqrt(X)",
          "X^(1/3)",
          "log(X)",
          "abs(X)",
          "exp(X)",
          "erf(X)",
          "tan(X)",
          "gamma(X)",
          "acos(X)",
          "asec(X)",
          "acsc(X)",
          "asinh(X)",
          "acoth(X)",
          "asech(X)",
          "acsch(X)",
          "sign(X)",
          "X^(1/6)",
          "X^Y",
          "(X/Y)");

  private RandomValues() {}

  public static Quotient next(Bench bench, Random random) {
    try {
      return bench.value(expression(random, 1 + random.nextInt(3)));
    } catch (GlmError undefined) {
      return next(bench, random);
    }
  }

  private static String expression(Random random, int depth) {
    if (depth == 0) {
      return LEAVES.get(random.nextInt(LEAVES.size()));
    }
    return "("
        + FORMS
            .get(random.nextInt(FORMS.size()))
            .replace("X", expression(random, depth - 1))
            .replace("Y", expression(random, random.nextInt(depth)))
        + ")";
  }
}
