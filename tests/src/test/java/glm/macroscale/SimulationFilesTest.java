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
    run(model(arguments) + "simulate(m, plot=none, solver=\"model.py\", " + options + ")$");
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
