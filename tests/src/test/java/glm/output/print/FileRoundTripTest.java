package glm.output.print;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A value that {@code out} has written is the same in another engine, at any line length. */
class FileRoundTripTest {
  private static final String DECLARATIONS = "operator f; depend u,x; off nat; ";
  private static final int VALUES_A_SEED = 50;
  private static final List<String> SWITCHES =
      List.of("div", "rat", "revpri", "list", "factor", "allfac", "ratpri", "pri", "nosplit");
  private static final List<String> KERNELS =
      List.of(
          "x",
          "!X",
          "!α",
          "β",
          "!é!𝑥",
          "!1st",
          "a! b!\\",
          "a_name_that_is_longer_than_most_of_the_lines_in_this_test_2",
          "!Another!-long!-name!-with!-escapes",
          "df(u,x,2)",
          "sqrt(x+1)",
          "e^(-x/3)",
          "i");
  private static final List<String> STRINGS =
      List.of("\"\"", "\"a \"\"quoted\"\" word, and more words than fit; $ % \\\n next line\"");

  @TempDir Path folder;
  private Random random = new Random(0);

  private Scripts.Run run(String script) {
    Scripts.Run run = Scripts.run(DECLARATIONS + script, settings -> settings.folder = folder);
    assertEquals("", run.reports());
    return run;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void randomValuesComeBack(int seed) {
    random = new Random(seed);
    StringBuilder writing = new StringBuilder("out \"saved\"$ ");
    StringBuilder direct = new StringBuilder();
    StringBuilder showing = new StringBuilder();
    for (int k = 0; k < VALUES_A_SEED; k++) {
      for (String name : SWITCHES) {
        writing.append(random.nextBoolean() ? "on " : "off ").append(name).append("$ ");
      }
      String assignment = "v" + k + ":=" + value(2);
      writing.append("linelength ").append(1 + random.nextInt(random.nextBoolean() ? 12 : 90));
      writing.append("$ ").append(assignment).append(";\n");
      direct.append(assignment).append("$\n");
      showing.append("v").append(k).append(";\n");
    }
    run(writing.toString());
    assertEquals(run(direct + "" + showing).output(), run("in \"saved\"$ " + showing).output());
  }

  @Test
  void roundedNumbersComeBack() {
    String digits = "on rounded; precision 50$ ";
    for (int length = 3; length < 60; length += 2) {
      String written =
          run(digits + "linelength " + length + "$ {pi*10^80,-pi/10^80*x,pi};").output();
      assertEquals(
          written, run(digits + "linelength " + length + "$ v:=" + written + "v;").output());
    }
  }

  @Test
  void aLostDependenceIsNamed() {
    assertTrue(Scripts.warnings("depend u,x; {df(u,x,t)=u};").contains("first say: depend u,t;"));
    assertEquals("", Scripts.warnings("depend u,t; let df(u,t)=>0; p:=2$ {df(u,t)=0,df(p,x)=0};"));
    assertFalse(Scripts.warnings("if df(u,x)=0 then odesolve(df(y,x)=y,y,x);").contains("first"));
  }

  @Test
  void aListOfMatricesAsReduceWritesItIsRead() {
    assertEquals("{mat((1,2)),x=mat((3))}", Scripts.value("{\nmat((1,2))$\n,x=mat((3))$\n}$"));
  }

  private String value(int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(6)) {
      case 1 -> "{" + some(() -> random.nextInt(4) == 0 ? pick(STRINGS) : value(depth - 1)) + "}";
      case 2 -> "(" + scalar() + "=" + scalar() + ")";
      case 3 ->
          depth < 2
              ? "{}"
              : "mat((" + scalar() + "," + scalar() + "),(" + scalar() + "," + scalar() + "))";
      default -> scalar();
    };
  }

  private String some(Supplier<String> item) {
    return Stream.generate(item).limit(1 + random.nextInt(3)).collect(Collectors.joining(","));
  }

  private String scalar() {
    String sum = "(" + term() + "-" + term() + ")";
    return switch (random.nextInt(4)) {
      case 0 -> "f(" + some(this::term) + ")";
      case 1 -> sum + "/(" + number() + "*y^12+z)";
      case 2 -> "-" + number() + "/" + number();
      default -> sum;
    };
  }

  private String term() {
    return number() + "*" + pick(KERNELS) + "*" + pick(KERNELS);
  }

  private String number() {
    return new BigInteger(random.nextInt(3) == 0 ? 300 : 6, random).add(BigInteger.ONE).toString();
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
