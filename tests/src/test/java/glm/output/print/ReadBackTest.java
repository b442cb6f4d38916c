package glm.output.print;

import static org.junit.jupiter.api.Assertions.assertEquals;

import glm.Scripts;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever the switches, what {@code off nat} prints reads back to the same value. */
class ReadBackTest {
  private static final String DECLARATIONS = "operator f,p; noncom p; depend u,x;\n";
  private static final int VALUES_A_SEED = 60;

  private static final List<String> NAMES = List.of("a", "b", "x", "y", "!X", "n!-1");
  private static final List<String> KERNELS =
      List.of(
          "df(u,x,2)",
          "sqrt(2)",
          "sqrt(3)",
          "sqrt(y)",
          "(y^(1/3))",
          "(e^x)",
          "(e^(a/2))",
          "(2^x)",
          "(3^a)",
          "(b^x)",
          "((-1)^a)",
          "sqrt(a+1)");

  /** Each is a statement and the one that undoes it. */
  private static final List<String> STYLES =
      List.of(
          "off allfac|on allfac",
          "on div|off div",
          "on rat|off rat",
          "on revpri|off revpri",
          "on list|off list",
          "off pri|on pri",
          "on factor|off factor",
          "off mcd|on mcd",
          "on rational|off rational",
          "on complex|off complex",
          "factor x|remfac x",
          "factor f,df,b|remfac f,df,b",
          "order y,b|order nil",
          "linelength 25|linelength 80");

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void printedValuesReadBack(int seed) {
    Random random = new Random(seed);
    List<String> values = new ArrayList<>();
    List<String> styles = new ArrayList<>();
    StringBuilder printing = new StringBuilder(DECLARATIONS + "off nat;\n");
    for (int i = 0; i < VALUES_A_SEED; i++) {
      StringBuilder set = new StringBuilder();
      StringBuilder undo = new StringBuilder();
      for (String style : STYLES) {
        if (random.nextInt(4) == 0) {
          set.append(style, 0, style.indexOf('|')).append("$ ");
          undo.append(style.substring(style.indexOf('|') + 1)).append("$ ");
        }
      }
      values.add(value(random));
      styles.add(set.toString());
      printing.append("v:=" + values.get(i) + "$ " + set + "v; " + undo + "\n");
    }
    String[] printed = Scripts.output(printing.toString()).split("\\$");
    StringBuilder reading = new StringBuilder(DECLARATIONS + "off nat;\n");
    for (int i = 0; i < VALUES_A_SEED; i++) {
      reading.append("(" + printed[i] + ")-(" + values.get(i) + ");\n");
    }
    String[] differences = Scripts.output(reading.toString()).split("\\$");
    for (int i = 0; i < VALUES_A_SEED; i++) {
      assertEquals("0", differences[i].strip(), styles.get(i) + values.get(i) + printed[i]);
    }
  }

  private static String value(Random random) {
    String top = "(" + sum(random, 4, true) + ")*(" + sum(random, 2, true) + ")";
    return switch (random.nextInt(5)) {
      case 0 -> top;
      case 1 -> top + "/" + term(random, true);
      case 2 -> top + "/(" + term(random, false) + "+q*" + term(random, false) + ")";
      case 3 -> "(" + top + "+i*" + term(random, false) + ")/6";
      default -> "(p(2)*" + term(random, true) + "*p(1)-p(1)*p(x)*p(1)*" + top + ")/(2*a)";
    };
  }

  private static String sum(Random random, int most, boolean kernels) {
    StringBuilder sum = new StringBuilder();
    for (int count = 1 + random.nextInt(most); count > 0; count--) {
      sum.append(random.nextBoolean() ? "+" : "-").append(term(random, kernels));
    }
    return sum.toString();
  }

  private static String term(Random random, boolean kernels) {
    StringBuilder term = new StringBuilder("(").append(1 + random.nextInt(4));
    for (int count = random.nextInt(4); count > 0; count--) {
      int kind = kernels ? random.nextInt(6) : 0;
      List<String> choices = kind < 3 ? NAMES : KERNELS;
      term.append('*');
      term.append(
          kind == 5
              ? "f((" + sum(random, 2, false) + ")/" + term(random, false) + ")"
              : choices.get(random.nextInt(choices.size())));
      term.append(random.nextInt(4) == 0 ? "^2" : "");
    }
    return term.append(')').toString();
  }
}
