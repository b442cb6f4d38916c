package glm.macroscale.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.Bench;
import glm.domain.ball.Ball;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Evaluator;
import glm.domain.sign.Assumptions;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The factored field against the numerical evaluator, as its kernels arrive one by one. */
class FieldTest {
  private final Bench bench = new Bench();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sqrt 2;2^(1/3);i",
        "sqrt 2;2^(1/4);sqrt(1+sqrt 2)",
        "exp a;exp(a/2);exp(a/3)",
        "cos(2*a);sin a;cos(3*a)",
        "sinh(2*a);cosh a;exp a",
        "exp(i*a);sin a;a",
        "sqrt a;a^(1/3);a",
        "log 2;log 6;pi",
        "sqrt(1+exp a);exp(a/2);i",
        "sqrt(1-sqrt 5);sqrt 5;exp(i*pi/4)"
      })
  void operationsAgreeWithNumbers(String kernels) {
    Random random = new Random(kernels.length());
    Field field = new Field(new Assumptions(bench.algebra()), List.of(), 0);
    Evaluator point = Evaluator.CONSTANTS.with(bench.name("a"), bench.value("7/9"));
    Scalar total = Scalar.ONE;
    Ball expected = Ball.of(1, 300);
    for (String kernel : kernels.split(";", -1)) {
      Quotient term = bench.value((2 + random.nextInt(5)) + "+" + kernel);
      Scalar scalar = field.of(term);
      Ball number = point.enclose(term, 300);
      total =
          field.divide(field.add(total, field.conjugate(scalar)), field.add(scalar, Scalar.ONE));
      expected = expected.plus(number.conjugate()).over(number.plus(1));
    }
    Quotient value = field.value(total);
    assertEquals(0, point.enclose(value, 300).minus(expected).size(), 1e-40);
    for (Kernel kernel : value.denominator().kernels()) {
      assertFalse(Kernels.isName(kernel, "i") || Kernels.rootIndex(kernel) > 0, value::toString);
    }
  }
}
