package glm.macroscale;

import static glm.macroscale.Models.LOAD;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Programs;
import glm.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A model in LaTeX, as a person would write it. */
class PublishingTest {
  /** The drift is w/(k+w), and the diffusivity k*w/(k+w)^3. */
  private static final String CAPTURE =
      LOAD
          + Models.model(
              "{df(p,t)=-df(p,x)-k*p+w*q, df(q,t)=k*p-w*q}, space={x}, amplitude={u=p+q},"
                  + " positive={k,w}");

  @TempDir Path folder;

  private static String latex(String script) {
    return Scripts.output(script).strip();
  }

  @Test
  void eachDerivativeHasOneFactoredCoefficient() {
    assertEquals(
        "\\frac{\\partial u}{\\partial t} = -\\frac{w}{k + w} \\frac{\\partial u}{\\partial x}"
            + " + \\frac{k w}{(k + w)^{3}} \\frac{\\partial^{2} u}{\\partial x^{2}}",
        latex(CAPTURE + "latex m;"));
    assertTrue(
        latex(CAPTURE + "latexname(s=k+w,s=\"Sigma\",k=\"k_on\")$ latex m;")
            .contains("\\frac{k_{on} w}{\\Sigma^{3}}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pe="Pe",d="D_eff"     | d*pe^2              | D_{\\mathrm{eff}}\\,\\mathrm{Pe}^{2}
          a="\\hat{a}^*"        | a^2                 | {\\hat{a}^*}^{2}
          f="Phi"               | f(x)                | \\Phi(x)
          s=a+b                 | (a+b)^2*c+1         | c s^{2} + 1
          s=a+b                 | a*b                 | a b
          s=a*b+b*c             | (a+c)^2*b^2/d       | \\frac{s^{2}}{d}
          r=a*l/d               | 1+a^2*l^2/d^2       | r^{2} + 1
          s=a+b)$ latexname(    | a+b                 | a + b
          """)
  void namesAndAbbreviations(String names, String value, String expected) {
    assertEquals(expected, latex("operator f; latexname(" + names + ")$ latex(" + value + ");"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "latexname(a=\"\\hat{a\")|braces must match",
        "latexname(a=\"5%\")|braces must match",
        "latexname(a=a+1)|a formula in other names",
        "report(m,\"r.tex\",sections={models})|system, assumptions, model, subspace, remainder",
        "report(m,\"r.tex\",figure=\"a}b\")|only letters",
        "report(m,\"r.tex\",figure=\"r.pdf\")|over its figure"
      })
  void refusals(String statement, String cause) {
    String report = Scripts.error(CAPTURE + statement + ";");
    assertTrue(report.contains(cause), report);
  }

  @Test
  void aDerivativeAtAPointHasPrimes() {
    assertEquals("f''(u^{2})", latex("operator f; latex sub(v=u^2,df(f(v),v,2));"));
  }

  @Test
  void layersAreCases() {
    assertEquals(
        "\\begin{cases} p, & 0 < x \\bmod 3 < 1 \\\\ q, & 1 < x \\bmod 3 < 3 \\end{cases}",
        latex(LOAD + "latex layers(x,{1,p},{2,q});"));
  }

  @Test
  void aReportOfChosenSectionsIsOnePageThatTexAccepts() throws IOException {
    String script =
        CAPTURE
            + "latexname(s=k+w)$ plot(x,output=\"f.pdf\",size={12,6})$"
            + " report(m,\"r.tex\",sections={system,model},title=\"50% & more\",figure=\"f.pdf\");";
    assertFalse(Scripts.run(script, settings -> settings.folder = folder).failed());
    String report = Files.readString(folder.resolve("r.tex"));
    assertTrue(report.contains("With $s = k + w$") && !report.contains("subspace"), report);
    String log = Programs.run(folder, "pdflatex", "-interaction=nonstopmode", "r.tex");
    assertTrue(log.contains("(1 page") && !log.contains("Overfull"), log);
  }

  @Test
  void aLogarithmicFigureLeavesOutARoundedZero() throws IOException {
    String script =
        LOAD
            + Models.model("df(c,t)=-y*df(c,x)+df(c,y,2), amplitude={u=mean(c)}," + Models.WALLS)
            + "validrange(m,plot=\"v.svg\",logscale=y)$";
    assertFalse(Scripts.run(script, settings -> settings.folder = folder).failed());
    String figure = Files.readString(folder.resolve("v.svg"));
    assertTrue(Pattern.compile(">[-−]\\d<").matcher(figure).find(), "no small exponent");
    assertFalse(Pattern.compile(">[-−]\\d\\d+<").matcher(figure).find(), "a large exponent");
  }

  @Test
  void theMotorExampleEndsInOnePage() throws IOException {
    Files.copy(Path.of("../dsl-examples/motor.glm"), folder.resolve("motor.glm"));
    assertFalse(Scripts.run("in \"motor.glm\"$", settings -> settings.folder = folder).failed());
    String log = Programs.run(folder, "pdflatex", "-interaction=nonstopmode", "motor.tex");
    assertTrue(log.contains("(1 page") && !log.contains("Overfull"), log);
  }
}
