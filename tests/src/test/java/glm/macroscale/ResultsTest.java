package glm.macroscale;

import static glm.macroscale.Models.CHAIN;
import static glm.macroscale.Models.EXCHANGER;
import static glm.macroscale.Models.LOAD;
import static glm.macroscale.Models.WALKER;
import static glm.macroscale.Models.WALLS;
import static glm.macroscale.Models.assertValue;
import static glm.macroscale.Models.model;
import static glm.macroscale.Models.numbers;
import static glm.macroscale.Models.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Programs;
import glm.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What a model tells of itself: its gap, remainder, range of validity and report. */
class ResultsTest {
  private static final String RATES =
      """
      {df(p1,t) = -df(p1,x) + a*(p2-p1), df(p2,t) = df(p2,x) + a*(p1-p2) + b*(p3-p2),
       df(p3,t) = -df(p3,x) + b*(p2-p3)}, space={x}""";

  private static double number(String script) {
    return numbers(script).get(0).doubleValue();
  }

  private static void runIn(Path folder, String script) {
    Scripts.Run run = Scripts.run(LOAD + script, settings -> settings.folder = folder);
    assertFalse(run.failed(), run.reports());
  }

  @Test
  void theGapIsExactOrConditional() {
    assertEquals(
        "{verdict=holds,slow_rate=0,fast_rate=1,positive={}}", value(model(WALKER) + "gap m;"));
    assertEquals("positive={a+b,a*b}", value(model(RATES) + "part(gap m,4);"));
    assertEquals("verdict=holds", value(model(RATES + ", positive={a,b}") + "first gap m;"));
    assertValue("3 - sqrt 3", model(RATES), "rhs third gap sub(a=1,b=2,m)");
    assertValue("pi^2", model("df(c,t) = y*df(c,x) + df(c,y,2), " + WALLS), "rhs third gap m");
  }

  @ParameterizedTest
  @CsvSource({"9,holds", "10,fails"})
  void chosenModesNeedBetaAboveTheOrderTimesAlpha(int order, String verdict) {
    String system =
        "{df(p,t)=df(q,x)+p/10, df(q,t)=df(p,x)-q}, space={x}, eigenvalues={1/10}, order=";
    assertEquals("verdict=" + verdict, value(model(system + order) + "first gap m;"));
  }

  @Test
  void irrationalFastEigenvaluesGiveRationalKernels() {
    assertValue(
        "2/9*((s+3)*df(p1,x,2) + (2*s+3)*df(p2,x,2) + s*df(p3,x,2))/(s^2+6*s+6)",
        "a := 1$ b := 2$ " + model(RATES + ", order=1"),
        "(first remainder m where zr(~f,ss,~r) => f*sub(ss=s,r))");
  }

  @Test
  void aRemainderStaysMeaningful() {
    String script = model(EXCHANGER) + "r := first remainder m$";
    assertValue("df(p-q,x,3)/2 - r", script, "df(r,t)");
    assertValue(
        "z(df(w,x,3),tt,-1)", script + "depend u,x,t$ depend w,x,t$", "sub(p=u+w, q=u-w, r)");
  }

  @ParameterizedTest
  @CsvSource({"2,1,0,0.227", "3,1,0,0.617", "8,1,0,1.239", "2,0,1,0.134", "8,0,1,0.501"})
  void theWalkersRange(int order, int alongX, int alongY, double expected) {
    String range =
        "rhs first validrange(m, direction={%d,%d}, plot=none);".formatted(alongX, alongY);
    assertEquals(expected, number(model(WALKER + ", order=" + order) + range), 0.001);
  }

  @Test
  void whereATruncationTurnsUnstable() {
    String range = "rhs second validrange(m, plot=none);";
    assertEquals(2.356, number(model(WALKER + ", order=8") + range), 0.001);
    assertEquals("infinity", value(model(WALKER) + range));
  }

  static Stream<String> kinds() {
    return Stream.of(
        RATES,
        "df(c,t) = -a*y^2*df(c,x) + b*df(c,y,2), " + WALLS,
        "df(c,t) = df(layers(x,{1,a},{2,b})*df(c,x),x), space={x}, period={x=3}",
        "df(c,t,2) = df(layers(x,{1,a},{2,b})*df(c,x),x), space={x}, period={x=3}",
        "df(c,t) = b*df((1+a*cos(x)/4)*df(c,x),x), space={x}, period={x=2*pi}, small={a}, degree=12",
        "df(c(j),t) = " + CHAIN + ", space={x}, sites={j=x}, period={j=2}");
  }

  /** At a small tolerance the range is where the first neglected term is that share of the rest. */
  @ParameterizedTest
  @MethodSource("kinds")
  void theRangeOfEveryKindFollowsItsNextTerm(String problem) {
    String links = "operator k$ k(0) := a$ k(1) := b$ ";
    Series series =
        Models.eigenvalue(links + model(problem + ", order=6") + "a := 1$ b := 3$", 6, 1);
    String range = "rhs first validrange(m, values={a=1,b=3}, tolerance=1/100000, plot=none);";
    double k = number(links + model(problem) + range);
    double error = series.atWavenumber(k, 6).divide(series.atWavenumber(k, 2)).subtract(1).norm();
    assertEquals(problem.contains("t,2") ? 2e-5 : 1e-5, error, 2e-7);
  }

  @Test
  void onlyThePrintedModelShortensLongFractions() {
    String script = model("df(c,t) = -(10^60+1)/(3*10^60)*df(c,x), space={x}, amplitude={u=c}");
    String printed = Scripts.output(LOAD + script + "m;");
    assertTrue(printed.contains("df(u,t)= - 0.333333333333*df(u,x)"), printed);
    assertTrue(printed.contains("Long fractions are shown to 12 digits"), printed);
    assertValue("-(10^60+1)/(3*10^60)", script, "slowcoeff(m,1)");
  }

  @Test
  void theRangeIsPlotted(@TempDir Path folder) throws IOException {
    runIn(folder, model(WALKER) + "validrange(m, plot=\"range.png\");");
    assertTrue(ImageIO.read(folder.resolve("range.png").toFile()).getWidth() > 100);
  }

  static Stream<String> reported() {
    return Stream.concat(
        kinds(),
        Stream.of(
            WALKER + ", order=4",
            "df(c,t) = -y^2*df(c,x) + df(c,y,2), order=14, " + WALLS,
            "{df(p,t)=df(q,x)-p^3, df(q,t)=df(p,x)+p^2-q}, space={x}, order=4",
            "{df(p_a,t)=!$v*df(p_a,x)+!%r*(q!&-p_a), df(q!&,t)=p_a-q!&}, space={x}, amplitude={!#u=p_a}"));
  }

  @ParameterizedTest
  @MethodSource("reported")
  void reportsCompileAndFitThePage(String problem, @TempDir Path folder) throws IOException {
    runIn(
        folder,
        "operator k$ " + model(problem.replace("degree=12", "degree=4")) + "report(m,\"m.tex\");");
    String document = Files.readString(folder.resolve("m.tex"));
    for (String heading :
        new String[] {"System", "Assumptions", "Model", "Slow subspace", "Remainder"}) {
      assertTrue(document.contains("\\section{" + heading + "}"), heading);
    }
    assertTrue(document.contains("\\partial"));
    String log = Programs.run(folder, "pdflatex", "-interaction=nonstopmode", "m.tex");
    assertFalse(log.contains("Overfull"), log);
  }
}
