package glm.output.latex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Programs;
import glm.Scripts;
import glm.algebra.term.Form;
import glm.domain.numeric.TableSpellings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublicationTest {
  private static final String SET_UP = "operator z,f,p; noncom p; depend u,x,y,t;";
  private static final String AWKWARD = "50% & $x_1$ #{\\input{a}} ^~<|> [é] α 中";

  private static String latex(String setUp, String value) {
    return Scripts.output(SET_UP + setUp + " latex(" + value + ");").strip();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "|(x+1)/(2*y)|\\frac{x + 1}{2 y}",
        "|-1/2|-\\frac{1}{2}",
        "|-x-1|-(x + 1)",
        "|(1-x)/3|\\frac{-x + 1}{3}",
        "on div; off allfac;|2*x/3-x/(5*a^2)|-\\frac{x}{5 a^{2}} + \\frac{2}{3} x",
        "on revpri;|(1+x)^2|1 + 2 x + x^{2}",
        "on factor;|x^2-1|(x + 1) (x - 1)",
        "|alpha2+u_x+u1+rate|\\alpha_{2} + \\mathit{rate} + u_{1} + u_{x}",
        "|k_alpha^2|k_{\\alpha}^{2}",
        "|a*df(u,x,2,y)|a \\frac{\\partial^{3} u}{\\partial x^{2}\\,\\partial y}",
        "|df(u,x)^2|\\left(\\frac{\\partial u}{\\partial x}\\right)^{2}",
        "|df(u,x)/(3*a)|\\frac{1}{3 a} \\frac{\\partial u}{\\partial x}",
        "|a*z(z(u,tt,-1),tt,-3)|a e^{-3 t}{\\star}e^{-t}{\\star}u",
        "|z(u,tt,-1/2)^2|\\left(e^{-t/2}{\\star}u\\right)^{2}",
        "|z(a,tt,1)*z(a+b,tt,mu)|\\left(e^{\\mu t}{\\star}(a + b)\\right) e^{t}{\\star}a",
        "|x*sin(x)^2|x \\sin^{2}(x)",
        "|sqrt(6)*x^(1/3)|\\sqrt{6} \\sqrt[3]{x}",
        "|e^(x/2)|e^{x/2}",
        "|3*2^n|3 \\cdot 2^{n}",
        "|(-1)^n|(-1)^{n}",
        "|p(2)*p(1)|p(2) p(1)",
        "|{x=1,abs(y)}|\\{x = 1, \\lvert y\\rvert \\}",
        "|mat((1,x),(0,-y))|\\begin{pmatrix} 1 & x \\\\ 0 & -y \\end{pmatrix}",
        "on rounded;|1.5e20*x|1.5 \\times 10^{20} x",
        "|a!%b|\\text{a}{\\%}\\text{b}"
      })
  void notation(String setUp, String value, String expected) {
    assertEquals(expected, latex(setUp == null ? "" : setUp, value));
  }

  @Test
  void breakingLinesLosesNoTerm() {
    String broken = latex("", "(x+y+1)^6,30");
    assertTrue(broken.lines().count() > 5, broken);
    String joined = broken.replaceAll("\\\\(begin|end)\\{aligned}|\\\\\\\\|&|\\\\quad\\{}|\\s", "");
    assertEquals(latex("", "(x+y+1)^6,10000").replace(" ", ""), joined);
  }

  @Test
  void offNatNeitherSplitsNorTerminatesTheText() {
    assertEquals(latex("", "(x+y)^5"), latex("off nat; linelength 20$", "(x+y)^5"));
  }

  @Test
  void textStaysText() {
    assertEquals(
        "a\\_b \\textbackslash{}input\\{c\\} 5\\%", Publication.escape("a_b \\input{c} 5%"));
  }

  @Test
  void pdflatexSetsEverythingWithinTheMargins(@TempDir Path folder) throws IOException {
    StringBuilder document = new StringBuilder("\\documentclass{article}\\usepackage{amsmath}");
    document.append("\\begin{document}\n").append(Publication.escape(AWKWARD)).append('\n');
    document.append(
        Publication.display(
            new Form.Text(AWKWARD), Publication.PAGE_WIDTH, new Lexicon(TableSpellings.TABLE)));
    document.append(
        Publication.display(
            new Form.Name(AWKWARD), Publication.PAGE_WIDTH, new Lexicon(TableSpellings.TABLE)));
    for (String value :
        List.of(
            "(x+y+alpha)^6/(x-y+2)^5",
            "df(u,t)=(df(u,x)+z(df(u,y,2),tt,-1)+a)^4/27",
            "sqrt((x+y+1)^5+1)*f((a+b+c)^4)",
            "mat(((x+y)^7,1),(2,(x-y)^9))",
            "mat((1,2,3,4,5,6,7,8,9,10,11,12))",
            "for k:=1:4 collect mkid(u,k)=(x+k*y)^6")) {
      document.append("\n\\[").append(latex("", value)).append("\\]");
    }
    Files.writeString(folder.resolve("a.tex"), document + "\n\\end{document}\n");
    String log =
        Programs.run(folder, "pdflatex", "-interaction=nonstopmode", "-draftmode", "a.tex");
    assertFalse(log.contains("Overfull"), log);
  }
}
