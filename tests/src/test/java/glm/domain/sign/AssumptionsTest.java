package glm.domain.sign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.domain.Bench;
import glm.domain.RandomValues;
import glm.domain.numeric.Evaluator;
import glm.output.print.OneLine;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AssumptionsTest {
  private final Bench bench = new Bench();
  private final Assumptions signs = new Assumptions(bench.algebra());

  @Test
  void whatIsClaimedHoldsAtEveryPointTried() {
    Random random = new Random(3);
    signs.require(bench.value("a"));
    int claims = 0;
    for (int round = 0; round < 1500; round++) {
      Quotient value = RandomValues.next(bench, random);
      String text = OneLine.of(value);
      int sign = signs.of(value);
      claims += Math.abs(sign);
      for (String b : List.of("-22/7", "-3/11", "5/13", "17/7")) {
        Evaluator point =
            Evaluator.CONSTANTS
                .with(bench.name("a"), bench.value((1 + random.nextInt(40)) + "/11"))
                .with(bench.name("b"), bench.value(b));
        assertTrue(sign * point.sign(value) >= 0, text);
        assertFalse((sign != 0 || signs.isReal(value)) && point.isNonReal(value), text);
      }
    }
    assertTrue(claims > 400, "only " + claims + " signs were found");
  }

  @Test
  void anOpenSignBecomesAConditionOnce() {
    assertTrue(signs.require(bench.value("(a-b)*c^2")));
    assertTrue(signs.require(bench.value("cosh(c)/(a-b)")));
    assertFalse(signs.require(bench.value("b-a")));
    assertEquals(List.of(bench.value("a-b")), signs.conditions());
  }

  @Test
  void theSignOfAComplexOrDoubtfulNumberIsNeverAssumed() {
    for (String value : List.of("a+i", "asin 2", "gamma(1/3)*gamma(2/3)-2*pi/sqrt 3")) {
      assertThrows(GlmError.class, () -> signs.require(bench.value(value)), value);
    }
  }
}
