package glm.domain.numeric;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.base.error.Interruption;
import glm.domain.Bench;
import glm.domain.ball.Ball;
import glm.domain.ball.NoValue;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EvaluatorTest {
  private static final List<String> SHAPES =
      List.of(
          "(@+@)",
          "(@-@)",
          "(@*@)",
          "(@/(2+(@)^2))",
          "sin(@)",
          "cos(@)",
          "atan(@)",
          "tanh(@)",
          "exp(cos(@))",
          "log(1+(@)^2)",
          "sqrt(3+(@)^2)",
          "abs(@)",
          "erf(@)",
          "asinh(@)",
          "(5+(@)^2)^(1/3)",
          "si(@)",
          "besselj(1,@)",
          "asec(2+(@)^2)",
          "gamma(2+sin(@))");

  private final Bench bench = new Bench();
  private final Kernel x = bench.name("x");
  private final Random random = new Random(5);

  private String expression(int depth) {
    if (depth == 0) {
      return List.of("x", "x", "(x/3)", "pi", "2", "(-3/7)").get(random.nextInt(6));
    }
    String shape = SHAPES.get(random.nextInt(SHAPES.size()));
    while (shape.contains("@")) {
      shape = shape.replaceFirst("@", expression(depth - 1));
    }
    return shape;
  }

  @Test
  void exactRoundedCompiledAndIntervalValuesAgree() {
    Bench rounded = new Bench();
    rounded.value("on rounded$ precision 20$ 1");
    for (int trial = 0; trial < 120; trial++) {
      String text = expression(3);
      Rational place = Rational.of(2 * random.nextInt(40) - 39, 16);
      String what = text + " at " + place;
      Quotient value = bench.value(text);
      Ball ball = Evaluator.at(Map.of(x, Quotient.of(place))).require(value, 30);
      double expected = ball.realValue();
      double tolerance = 1e-10 * (1 + Math.abs(expected));
      String substituted = text.replaceAll("\\bx\\b", "(" + place + ")");
      Ball exact = Evaluator.CONSTANTS.require(bench.value(substituted), 30);
      assertTrue(exact.minus(ball).holdsZero(), what);
      assertEquals(expected, rounded.value(substituted).rational().doubleValue(), tolerance, what);
      double at = place.doubleValue();
      assertEquals(
          expected,
          new CompiledFunction(value, List.of(x), bench.algebra()).at(at),
          tolerance,
          what);
      Interval bounds =
          Interval.of(value, Map.of(x, new Interval(at - random.nextDouble(), at + 0.01)));
      assertFalse(expected < bounds.low() || expected > bounds.high(), what + " in " + bounds);
    }
  }

  @Test
  void signsAreRefinedUntilTheyAreProved() {
    Evaluator constants = Evaluator.CONSTANTS;
    assertEquals(-1, constants.sign(bench.value("exp(pi*sqrt 163)-262537412640768744")));
    assertEquals(1, constants.sign(bench.value("cos(1/10^90)-1+1/10^180/2")));
    assertEquals(1, constants.sign(bench.value("asec 3")));
    assertEquals(0, constants.sign(bench.value("sin(1)^2+cos(1)^2-1")));
    assertEquals(0, constants.sign(bench.value("log(-2)")));
    assertTrue(constants.isNonZero(bench.value("log(-2)")));
    assertTrue(constants.isNonReal(bench.value("asin 2")));
    assertNull(constants.value(bench.value("x+1"), 10));
  }

  @Test
  void aPoleIsToldFromALackOfDigits() {
    Evaluator third = Evaluator.at(Map.of(x, bench.value("1/3")));
    assertTrue(
        assertThrows(NoValue.class, () -> third.enclose(bench.value("log(3*x-1)"), 64)).isPole());
    Quotient hidden = bench.value("1/(sin(x)^2+cos(x)^2-1)");
    assertFalse(assertThrows(NoValue.class, () -> third.enclose(hidden, 64)).isPole());
    assertTrue(
        assertThrows(NoValue.class, () -> third.guessingZeros().enclose(hidden, 256)).isPole());
  }

  @Test
  void constantsHaveTheirPublishedDigits() {
    Map<String, String> digits =
        Map.of(
            "pi", "3.141592653589793238462643383279502884197",
            "e", "2.718281828459045235360287471352662497757",
            "log 2", "0.6931471805599453094172321214581765680755",
            "euler_gamma", "0.5772156649015328606065120900824024310422",
            "zeta 3", "1.202056903159594285399738161511449990765",
            "gamma(1/4)", "3.625609908221908311930685155867672002995",
            "lambert_w 1", "0.5671432904097838729999686622103555497538");
    digits.forEach(
        (name, text) ->
            assertEquals(
                text,
                Evaluator.CONSTANTS.require(bench.value(name), 45).re().decimal(40).toString(),
                name));
  }

  @Test
  void theWorkOnAConstantCanBeInterruptedAndLeavesItUsable() {
    Thread.currentThread().interrupt();
    assertThrows(Interruption.class, () -> Ball.pi(100_000_000));
    assertEquals(Math.PI, Ball.pi(100).realValue());
  }

  @Test
  void rootsAreIsolatedAndRealOnesAreExactlyReal() {
    for (String polynomial :
        List.of(
            "x^12-2*(50*x-1)^2",
            "x^5-x-1",
            "x^3-pi*x+i",
            "for k:=1:20 product (x-k)",
            "x^7+10^80*x^2-1")) {
      Quotient value = bench.value(polynomial);
      List<Ball> roots = NumericRoots.of(value.numerator(), x, Evaluator.CONSTANTS, 25);
      assertEquals(value.numerator().degree(x), roots.size());
      for (Ball root : roots) {
        assertTrue(root.isGoodTo(80), polynomial);
        assertTrue(
            Evaluator.CONSTANTS.with(x, root).enclose(value, root.bits()).holdsZero(), polynomial);
        assertEquals(1, roots.stream().filter(other -> other.minus(root).holdsZero()).count());
      }
    }
    List<Ball> close =
        NumericRoots.of(bench.value("x^12-2*(50*x-1)^2").numerator(), x, Evaluator.CONSTANTS, 5);
    assertEquals(4, close.stream().filter(Ball::isReal).count());
  }
}
