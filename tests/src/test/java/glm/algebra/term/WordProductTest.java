package glm.algebra.term;

import static org.junit.jupiter.api.Assertions.assertEquals;

import glm.Scripts;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** A product of two words is the product of their letters, one at a time. */
class WordProductTest {
  private static final String[] LETTERS = {"a", "b", "c", "u(1)", "u(2)", "u(1)"};

  private static String word(Random random) {
    return random
        .ints(1 + random.nextInt(6), 0, LETTERS.length)
        .mapToObj(k -> LETTERS[k])
        .collect(Collectors.joining("*"));
  }

  @Test
  void joinsTheCommutingPartsAndTheEnds() {
    Random random = new Random(11);
    StringBuilder script = new StringBuilder("operator u; noncom u; wrong:={}$");
    for (int round = 0; round < 1000; round++) {
      String left = word(random);
      String right = word(random);
      script.append("if (%s)*(%s) neq %1$s*%2$s then wrong:=(%1$s).wrong$".formatted(left, right));
    }
    assertEquals("{}", Scripts.value(script + "wrong;"));
  }
}
