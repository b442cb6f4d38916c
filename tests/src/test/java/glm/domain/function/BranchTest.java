package glm.domain.function;

import static org.junit.jupiter.api.Assertions.assertEquals;

import glm.Scripts;
import glm.algebra.number.Rational;
import glm.algebra.term.Quotient;
import glm.domain.Bench;
import glm.domain.ball.Ball;
import glm.domain.numeric.Evaluator;
import glm.output.print.OneLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Simplifying a root or a power never moves it to another branch. */
class BranchTest {
  private static final List<String> BASES =
      List.of(
          "-1",
          "-8",
          "12",
          "-2/3",
          "cos 2",
          "log 2",
          "1-sqrt 3",
          "pi-4",
          "i",
          "1+i",
          "-i",
          "log(-2)",
          "exp(2*i)",
          "exp(i*pi/3)",
          "asin 2",
          "sqrt(i)-3",
          "-e");
  private static final List<Rational> EXPONENTS =
      List.of(
          Rational.of(2),
          Rational.of(3),
          Rational.of(-1),
          Rational.of(1, 2),
          Rational.of(1, 3),
          Rational.of(2, 3),
          Rational.of(3, 2),
          Rational.of(1, 4),
          Rational.of(1, 6),
          Rational.of(5));

  private final Bench bench = new Bench();
  private final Random random = new Random(3);

  /** An expression, and its value found step by step without the simplifier. */
  private record Known(String text, Ball value) {}

  private Known constant(int depth) {
    if (depth == 0) {
      String base = BASES.get(random.nextInt(BASES.size()));
      return new Known(base, Evaluator.CONSTANTS.enclose(bench.value(base), 300));
    }
    Known inner = constant(depth - 1);
    if (random.nextInt(4) == 0) {
      Known other = constant(depth - 1);
      return new Known(
          "(" + inner.text + ")*(" + other.text + ")", inner.value.times(other.value).snapped());
    }
    Rational exponent = EXPONENTS.get(random.nextInt(EXPONENTS.size()));
    Ball power = Ball.of(exponent, 300);
    Ball value =
        exponent.denominator().testBit(0)
            ? PowerFunction.oddRoot(inner.value, power, exponent.numerator().testBit(0))
            : inner.value.pow(power);
    return new Known("(" + inner.text + ")^(" + exponent + ")", value.snapped());
  }

  @Test
  void nestedPowersOfConstantsKeepTheirValues() {
    List<String> wrong = new ArrayList<>();
    for (int trial = 0; trial < 1500; trial++) {
      Known known = constant(1 + trial % 3);
      Quotient simplified = bench.value(known.text);
      Ball value = Evaluator.CONSTANTS.guessingZeros().enclose(simplified, 300);
      if (!value.minus(known.value).holdsZero()) {
        wrong.add(known.text + " became " + OneLine.of(simplified));
      }
    }
    assertEquals("", String.join("\n", wrong));
  }

  @Test
  void aWholeExponentOfANegativeBaseIsNotTakenApart() {
    assertEquals(
        "{-1,1,1,1,-1}", Scripts.value("for k:=1:5 collect sub(n=k,(-1)^(n*(n+1)*(n+2)/6));"));
    assertEquals("-2", Scripts.value("sub(n=1,(-2)^(n/2+n^2/3+1/6));"));
    assertEquals("1", Scripts.value("sub(n=2,sqrt((-1)^n));"));
  }

  @Test
  void anEvenPowerHidesTheSignOfItsBase() {
    assertEquals("abs(x)", Scripts.value("(x^(2/3))^(3/2);"));
    assertEquals("2", Scripts.value("sub(x=-8,sqrt(x^(2/3)));"));
    assertEquals("4", Scripts.value("sub(x=-8,n=1,(x^(2/3))^n);"));
  }

  @Test
  void theRootOfAComplexValueStaysWhole() {
    assertEquals("1", Scripts.value("sub(x=pi,sqrt(exp(2*i*x)));"));
    assertEquals("1", Scripts.value("sub(x=pi,y=1,sqrt(y*exp(2*i*x)));"));
    assertEquals("sinh(1)*i", Scripts.value("sub(x=-1,sqrt(sin(i*x+x+1)^2));"));
    assertEquals("0", Scripts.value("exp(i*x)^n-exp(i*n*x);"));
  }

  @Test
  void theSignOfAnyConstantRefutesARoot() {
    for (String constant : List.of("asec 3", "erf 1", "besselj(0,1)", "zeta 3-1", "acoth 2")) {
      assertEquals("{}", Scripts.value("solve(sqrt(x)=-(" + constant + "),x);"), constant);
    }
  }
}
