package glm.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import glm.app.run.Check;
import glm.app.run.Input;
import glm.app.run.Settings;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Text from a PDF or a web page gives what the clean script does, or an error with the cause. */
class PastedTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          α*β1+Ω+µ+ϵ+ς+∆          | alpha*beta1+omega+mu+epsilon+sigma+delta
          sin(π/6)+𝑥*𝛼            | 1/2+x*alpha
          (x+1)²-x⁻¹+2¹⁰+yⁿ⁺¹     | (x+1)^2-1/x+1024+y^(n+1)
          2x²y+α⁻¹β+(x+1)²(y+1)   | 2*x^2*y+beta/alpha+(x+1)^2*(y+1)
          -x²/y³                  | -(x^2)/(y^3)
          a·b×c⋅2÷d−1             | a*b*c*2/d-1
          if 1≤2 and 3≥3 then ﬁ   | fi
          """)
  void readsAsTheCleanScript(String pasted, String clean) {
    assertEquals(Scripts.value(clean + ";"), Scripts.value(pasted + ";"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "∂u|df(u,x)",
        "√2|sqrt",
        "u₁|u(1)",
        "```reduce|Markdown",
        "sin²x|missing",
        "f²(x)|missing",
        "é|a !"
      })
  void saysWhatToType(String pasted, String remedy) {
    String error = Scripts.error(pasted + ";");
    assertTrue(error.contains(remedy), error);
  }

  @Test
  void warnsOfAGreekLetterThatMayBeAFactor() {
    assertTrue(Scripts.warnings("2*πx;").contains("`πx` is read as the one name pix"));
    assertEquals("", Scripts.warnings("α_1+β2;"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1   p := (x+1)^2$\n2   df(p,x);",
        "1 % a comment\n2 df(p,x);",
        "17 df(p,x);\n\n18 df(p,y);\n19 p;",
        "41\tdf(p,x);\n42\tp;",
        "1operator f;\n2f(x);",
        "1. df(p,x);\n2. p;",
        "a := 1;\n5 b := 2;",
        "1: df(p,x);"
      })
  void lineNumbersAndPromptsAreNamedByARunAndByACheck(String listing) {
    assertTrue(Scripts.error(listing).contains("line number"));
    List<Input> inputs = List.of(new Input(Input.Kind.STATEMENTS, listing));
    assertTrue(Check.faultsOf(inputs, new Settings()).get(0).cause().contains("line number"));
  }

  @Test
  void numbersThatBeginStatementsStayNumbers() {
    assertEquals("3*y", Scripts.value("2 x;\n3 y;"));
    assertEquals("x + 3", Scripts.value("1 + x;\n2 + x;\n3 + x;"));
    assertEquals("3000", Scripts.value("1e3;\n2e3;\n3e3;"));
    assertEquals("3", Scripts.value("1;\n2;\n3;"));
  }
}
