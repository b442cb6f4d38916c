package glm.macroscale;

import static glm.macroscale.Models.EXCHANGER;
import static glm.macroscale.Models.LOAD;
import static glm.macroscale.Models.model;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import glm.Programs;
import glm.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code simulate} writes: its figure, and a solver in Python, which is run. */
class SimulationFilesTest {
  private static final String HAS_SCIPY =
      "import importlib.util as u; print(bool(u.find_spec('scipy')))";
  private static final String WAVE = "initial={p=cos(x/4), q=0}, domain={x=8*pi}, duration=20";

  @TempDir Path folder;

  private void run(String script) {
    Scripts.Run run = Scripts.run(LOAD + script, settings -> settings.folder = folder);
    assertFalse(run.failed(), run.reports());
  }

  /** Checks the last column of each line that the solver prints against a function of the line. */
  private void assertSolves(String arguments, String options, ToDoubleFunction<double[]> exact)
      throws IOException {
    run(
        "operator f$ "
            + model(arguments)
            + "simulate(m, plot=none, solver=\"model.py\", "
            + options
            + ")$");
    String python = Files.exists(Path.of("/usr/bin/python3")) ? "/usr/bin/python3" : "python3";
    assumeTrue(
        Programs.run(folder, python, "-c", HAS_SCIPY).contains("True"), "SciPy is not installed");
    List<String> lines = Programs.run(folder, python, "model.py").lines().toList();
    assertFalse(lines.isEmpty());
    for (String line : lines) {
      double[] row = Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray();
      assertEquals(exact.applyAsDouble(row), row[row.length - 1], 1e-6, line);
    }
  }

  /** The model starts from (1 - d - d^2) cos(x/4)/2. */
  @Test
  void theSolverStartsFromTheProjection() throws IOException {
    assertSolves(
        EXCHANGER,
        WAVE,
        row -> Math.exp(-1.25) * (17 * Math.cos(row[0] / 4) + 4 * Math.sin(row[0] / 4)) / 32);
  }

  @Test
  void itSolvesWavesInTwoDirections() throws IOException {
    assertSolves(
        "df(c,t,2) = df(c,x,2) + df(c,y,2), space={x,y}",
        "initial={c=0, df(c,t)=sin(3*x+4*y)}, domain={x={-pi,pi}, y=pi/2}, duration=1",
        row -> Math.sin(5) / 5 * Math.sin(3 * row[0] + 4 * row[1]));
  }

  /** Burgers' equation, which Cole and Hopf solve. */
  @Test
  void itSolvesANonlinearModel() throws IOException {
    double decay = Math.exp(-0.5);
    assertSolves(
        "df(c,t) + c*df(c,x) = nu*df(c,x,2), space={x}, about={c=u}, amplitude={u=c}",
        "nu=1/2, initial={c=sin(x)/(3+cos(x))}, domain={x=2*pi}, duration=1",
        row -> decay * Math.sin(row[0]) / (3 + decay * Math.cos(row[0])));
  }

  @Test
  void itSolvesAnOde() throws IOException {
    assertSolves(
        "{df(p,t) = -p*q, df(q,t) = p^2-q}, amplitude={u=p}",
        "initial={p=1/5, q=1/25}, duration=25/2",
        row -> 0.2 / Math.sqrt(2));
  }

  /** The model is {@code u' = z(f,tt,-1)}, whose integral is known. */
  @Test
  void itSolvesAModelWithASource() throws IOException {
    assertSolves(
        "{df(p,t) = q, df(q,t) = f(x,t) - q}, space={x}, amplitude={u=p}",
        "values={f(x,t)=t*cos(x)}, initial={p=0, q=0}, domain={x=2*pi}, duration=2",
        row -> (1 - Math.exp(-2)) * Math.cos(row[0]));
  }

  @Test
  void itSwitchesASourceOff() throws IOException {
    assertSolves(
        "{df(p,t) = q, df(q,t) = f(t) - q}, amplitude={u=p}",
        "values={f(t)=heaviside(2-t)}, initial={p=0, q=0}, duration=30",
        row -> 2);
  }

  @Test
  void itSolvesGinzburgAndLandau() throws IOException {
    assertSolves(
        "df(c,t) = -(c + 2*df(c,x,2) + df(c,x,4)) - c^3, space={x}, amplitude={a=mean(c*exp(-i*x)), b=mean(c*exp(i*x))}",
        "initial={c=cos(x)/5}, domain={x=2*pi}, duration=50",
        row -> 0.05);
  }

  /** The model of the walk is diffusion at the rate 1/2. */
  @Test
  void itSolvesTheModelOfAMap() throws IOException {
    assertSolves(
        "c(j,t+1) = (c(j+1,t)+c(j-1,t))/2, space={x}, sites={j=x}",
        "initial={c=cos(pi*x/10)}, domain={x=20}, duration=10",
        row -> Math.exp(-Math.PI * Math.PI / 20) * Math.cos(Math.PI * row[0] / 10));
  }

  /**
   * The steady state has {@code u - df(u,x) = 1} at the first wall, and {@code u + df(u,x) = 0} at
   * the other.
   */
  @Test
  void itSolvesBetweenWalls() throws IOException {
    assertSolves(
        Simulations.STREAMS,
        "initial={p=0, q=0}, domain={x=8}, duration=1000, boundary={at(x=0,p=1), at(x=8,q=0)}",
        row -> (9 - row[0]) / 10);
  }

  @Test
  void itTakesDataThatVaryAlongTheWallsAndInTime() throws IOException {
    assertSolves(
        "df(c,t) = df(c,x,2) + df(c,y,2), space={x,y}",
        "initial={c=sin(x)*cos(y)}, domain={x=2*pi, y={0,1}}, duration=1/2, boundary={at(y=0, c=exp(-2*t)*sin(x)), at(y=1, df(c,y)=-tan(1)*c)}",
        row -> Math.exp(-1) * Math.sin(row[0]) * Math.cos(row[1]));
  }

  @Test
  void itSolvesAWaveOnABoundedChain() throws IOException {
    assertSolves(
        "df(c(j),t,2) = c(j+1)-2*c(j)+c(j-1), space={x}, sites={j=x}",
        "initial={c=0, df(c,t)=sin(pi*x/10)}, domain={x=10}, duration=5, boundary={at(x=0,c(0)=0), at(x=10,c(10)=0)}",
        row -> 10 / Math.PI * Math.sin(Math.PI * row[0] / 10));
  }

  @Test
  void theFigureIsDrawnAndGoesIntoTheReport() throws IOException {
    Files.createDirectory(folder.resolve("paper"));
    run(
        "m := macroscale("
            + EXCHANGER
            + ")$ other := macroscale("
            + EXCHANGER
            + ", order=4)$"
            + " simulate(m, "
            + WAVE
            + ")$ report(m, \"paper/m.tex\")$ report(other, \"other.tex\")$");
    assertTrue(Files.size(folder.resolve("simulate.png")) > 10_000);
    assertTrue(Files.readString(folder.resolve("paper/m.tex")).contains("{../simulate.png}"));
    assertFalse(Files.readString(folder.resolve("other.tex")).contains("includegraphics"));
  }
}
