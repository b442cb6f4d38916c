package glm.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The terms of a long formula have the same values whether or not they share their factors. */
class SharedFactorsTest {
  private static final List<String> FACTORS =
      List.of("x", "x**2", "y", "y^3", "3", "14", "u(1)", "u(2)", "sin(w)", "i", "sqrt(2)", "0.5");

  private static String formula(Random random) {
    StringBuilder text = new StringBuilder("1");
    for (int term = 0; term < 300; term++) {
      text.append(random.nextBoolean() ? " + " : " - ").append(1 + random.nextInt(9));
      text.append(random.nextInt(4) == 0 ? "/" + List.of("3", "x").get(random.nextInt(2)) : "");
      for (int factor = random.nextInt(4); factor > 0; factor--) {
        text.append('*').append(FACTORS.get(random.nextInt(FACTORS.size())));
      }
    }
    return text.toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nil",
        "x:=2/7",
        "y:=a+b",
        "y:=0",
        "noncom u",
        "let y^4=>0",
        "let x*y=>z",
        "on rounded",
        "on modular; setmod 11",
        "on complex",
        "off exp"
      })
  void agreesWithTheCompiledTerms(String setting) {
    String formula = formula(new Random(setting.hashCode()));
    // Adding a word to the notation makes the reader go token by token.
    assertEquals(
        Scripts.value("operator u; define unused=1; " + setting + "$ " + formula + ";"),
        Scripts.value("operator u; " + setting + "$ " + formula + ";"));
  }

  @Test
  void aSideEffectHappensInEveryTerm() {
    assertEquals(
        "{45150*x,300}",
        Scripts.value("k:=0$ procedure p(); k:=k+1$ {0" + "+p()*x".repeat(300) + ",k};"));
  }

  @Test
  void anAssignmentMidwayIsSeen() {
    String half = "+2*a*x".repeat(200);
    assertEquals(
        "1202*x", Scripts.value("a:=1$ procedure p(); a:=2$ 0" + half + "+p()*x" + half + ";"));
  }

  @Test
  void anErrorNamesItsOwnTerm() {
    String report = Scripts.error("z:=0$ 1" + "+x*y/2".repeat(200) + "\n+x*y/z;");
    assertTrue(report.contains(":2:5") && report.contains("z is 0"), report);
  }
}
