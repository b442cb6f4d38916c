package glm.domain.field;

import static org.junit.jupiter.api.Assertions.assertEquals;

import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.domain.Bench;
import glm.domain.RandomValues;
import glm.domain.ball.Ball;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Evaluator;
import glm.domain.sign.Assumptions;
import glm.output.print.OneLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A normal form that left a branch would let the zero test prove a falsehood. */
class NormalFormTest {
  @Test
  void theValueIsKeptForParametersOfEitherSign() {
    Bench bench = new Bench();
    Assumptions signs = new Assumptions(bench.algebra());
    Random random = new Random(7);
    List<String> changed = new ArrayList<>();
    for (int round = 0; round < 1000; round++) {
      Quotient value = RandomValues.next(bench, random);
      // The square of an absolute value is that of its argument, which is taken to be real.
      if (Kernels.within(value).stream()
          .anyMatch(k -> k.isCallOf("abs") && !signs.isReal(k.argument(0)))) {
        continue;
      }
      ExactField field = ExactField.of(bench.algebra(), value);
      Quotient form;
      try {
        form = new NormalForm(field, signs).of(value);
      } catch (Undecided | GlmError none) {
        continue;
      }
      for (String a : List.of("-101/32", "-9/32", "13/32", "79/32")) {
        Evaluator point =
            Evaluator.CONSTANTS
                .with(bench.name("a"), bench.value(a))
                .with(bench.name("b"), bench.value((2 * random.nextInt(40) - 39) + "/32"))
                .guessingZeros();
        Ball before = point.value(value, 20);
        Ball after = point.value(form, 20);
        if (before != null
            && after != null
            && before.minus(after).size() > 1e-12 * (1 + before.size())) {
          changed.add(OneLine.of(value) + " at a=" + a);
          break;
        }
      }
    }
    assertEquals(List.of(), changed);
  }
}
