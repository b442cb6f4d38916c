package glm.macroscale;

import static glm.macroscale.Models.EXCHANGER;
import static glm.macroscale.Models.LOAD;
import static glm.macroscale.Models.WALKER;
import static glm.macroscale.Models.WALLS;
import static glm.macroscale.Models.assertValue;
import static glm.macroscale.Models.assertZeros;
import static glm.macroscale.Models.model;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The iteration against the linear recursion and against substitution, and what it refuses. */
class ManifoldIterationTest {
  static List<String> linearProblems() {
    return List.of(
        WALKER + ", amplitude={u=p1}, order=4",
        "{df(p,t) = q + df(w,x), df(q,t) = df(p,x) + w, df(w,t) = -w + df(q,x)}, space={x},"
            + " amplitude={u=p, v=q}, order=3",
        "{df(p,t) = -q + df(w,x), df(q,t) = p, df(w,t) = -w + p + df(q,x)}, space={x},"
            + " amplitude={u=p, v=q}, order=3",
        "df(c,t) = -y^2*df(c,x) + df(c,y,2), amplitude={u=mean(c)}, order=4, " + WALLS,
        "df(c,t) = df(layers(x,{1,a},{2,1})*df(c,x),x), space={x}, period={x=3},"
            + " amplitude={u=mean(c)}, order=4",
        "df(c,t) = df((1+a*cos(x))*df(c,x),x), space={x}, period={x=2*pi}, small={a}, degree=2,"
            + " amplitude={u=mean(c)}, order=4",
        "{df(p(j),t) = q(j-1) - p(j), df(q(j),t) = p(j+2) - q(j)}, space={x}, sites={j=x},"
            + " amplitude={u=mean(p(j))}, order=4");
  }

  /** Any weight asks for the iteration. */
  @ParameterizedTest
  @MethodSource("linearProblems")
  void agreesWithTheLinearRecursion(String problem) {
    assertZeros(
        model(problem)
            + "n := macroscale("
            + problem
            + ", weights={x=1})$"
            + "append(for j := 1:length evolution m collect"
            + " part(evolution m,j,2) - part(evolution n,j,2), verify n);");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void randomNonlinearSystemsSolveTheirEquations(int seed) {
    Random random = new Random(seed);
    String equations =
        "{df(p,t) = %s + %s, df(q,t) = %s + %s, df(w,t) = -%d*w + p + %s}"
            .formatted(
                List.of("0", "q", "-q").get(seed % 3),
                terms(random),
                seed % 3 == 2 ? "p" : "0",
                terms(random),
                1 + random.nextInt(3),
                terms(random));
    assertZeros(
        model(equations + ", space={x}, amplitude={u=p + w^2, v=q}, order=3") + "verify m;");
  }

  private static String terms(Random random) {
    List<String> factors =
        List.of("p", "q", "w", "sin(w)", "log(1+p)", "q/(1-w)", "df(p*w,x)", "df(q,x)");
    return "(%d)*%s*%s + df(%s,x)"
        .formatted(
            random.nextInt(7) - 3,
            factors.get(random.nextInt(8)),
            factors.get(random.nextInt(8)),
            factors.get(random.nextInt(3)));
  }

  /** The fast variable is the integral of exp(-2s) p(t-s)^2 with p decaying at the rate 1/10. */
  @Test
  void chosenEigenvalues() {
    assertValue(
        "u^2/(2 - 2/10)",
        model("{df(p,t) = -p/10, df(q,t) = -2*q + p^2}, eigenvalues={-1/10}, amplitude={u=p}"),
        "rhs second subspace m");
  }

  @Test
  void amplitudesChosenForTheUserMeasureTheDepartureFromTheBase() {
    assertValue(
        "-u^2",
        model("{df(p,t) = -(p-1)^2, df(q,t) = 2 - q}, about={p=1, q=2}"),
        "rhs first evolution m");
  }

  @Test
  void aValueForAWeightedParameterGoesIntoTheSeries() {
    assertValue(
        "u/10 - u^3",
        model("df(p,t) = r*p - p^3, amplitude={u=p}, weights={r=2}"),
        "rhs first evolution sub(r=1/10, m)");
  }

  @Test
  void aNameThatDependsOnAFieldIsAFunctionOfIt() {
    assertValue(
        "d(u)*df(u,x,2) + df(d(u),u)*df(u,x)^2",
        "depend d,c$" + model("df(c,t) = df(d*df(c,x),x), space={x}, about={c=u}, amplitude={u=c}"),
        "rhs first evolution m");
  }

  @Test
  void theRemainderIsTheNextWeight() {
    String problem = "{df(p,t) = p*q, df(q,t) = -q + p^2}, amplitude={u=p}";
    assertValue("-2*u^5", model(problem), "first remainder m");
  }

  @Test
  void linearOdesNeedNoSpace() {
    assertEquals(
        "{p=u,q=0}",
        Models.value(model("{df(p,t) = q, df(q,t) = -q}, amplitude={u=p+q}") + "subspace m;"));
    assertZeros(model("{df(p,t) = q, df(q,t) = -q}") + "append(verify m, remainder m);");
  }

  @Test
  void patternsWarnOfTheWavesThatWereNotExamined() {
    String warnings =
        Scripts.warnings(
            LOAD
                + model(
                    "df(c,t) = -c - 2*df(c,x,2) - df(c,x,4) - c^3, space={x}, amplitude={a=mean(c*exp(-i*x)), b=mean(c*exp(i*x))}"));
    assertTrue(warnings.contains("only at the wave vectors that occur"), warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {df(p,t) = 1 + p^2 - q, df(q,t) = -q} | leaves 1 at the base state
          df(p,t) = p^2, about={p=0}, amplitude={u=p+1} | the amplitude u must be 0 at the base state
          df(p,t) = df(p^2,x), space={x}, about={p=u}, amplitude={u=2*p} | the amplitude u must be u
          df(p,t) = -p*abs(p) | abs(p) is not smooth
          df(p,t) = -p^2*sign(p) | sign(p) is not smooth
          df(p,t) = sqrt(p) | sqrt(p) is not smooth
          df(p,t) = p^2/r, weights={r=1} | multiply the equation through
          df(p,t) = d + p^2, amplitude={u=p}, weights={u=2, d=1} | the weights are inconsistent
          df(p,t) = p^2, amplitude={u=p}, weights={u=1/2} | the weight of u must be a positive whole number
          df(p,t) = p^2, amplitude={u=p}, weights={p=2} | it is a field
          df(p,t) = p^2, amplitude={u=p}, weights={r=2} | r, which is no amplitude, variable or parameter
          df(p,t) = r*p^2, weights={r=2}, small={r}, degree=1 | in small= too
          df(p,t) = df(p^2,x), space={x}, about={p=u}, amplitude={u=p}, weights={u=1} | finite amplitude
          df(p,t) = p^2, about={q=1} | q, which is no field
          {df(p,t) = p^2, df(q,t) = -q}, about={q=p} | holds a field
          df(p,t) = p*df(p,x) | x, which is not in space
          {df(p,t) = -p, df(q,t) = -2*q + p^2}, eigenvalues={-1}, amplitude={u=p} | a resonance: the term in u**2
          df(p,t,2) + 2*p = p^3, OSCILLATION | is no neutral mode
          df(p,t,2) + p = p^3, amplitude={a=mean(p*exp(-i*t))} | needs its opposite
          {df(p,t,2) + p = p*q, df(q,t,2) + 4*q = p^2}, OSCILLATION | a resonance
          df(p,t,2) + p = p^3, amplitude={a=mean(p*exp(-t)), b=mean(p*exp(t))} | is no sum of carriers
          df(c,t) = df(c,y,2) - c^3, amplitude={a=mean(c*exp(-i*x)), b=mean(c*exp(i*x))}, WALLS | carriers such as
          EXCHANGER, amplitude={u=p*q} | u is always zero
          """)
  void refusals(String problem, String cause) {
    String report =
        Scripts.error(
            LOAD
                + model(
                    problem
                        .replace(
                            "OSCILLATION", "amplitude={a=mean(p*exp(-i*t)), b=mean(p*exp(i*t))}")
                        .replace("WALLS", WALLS)
                        .replace("EXCHANGER", EXCHANGER)));
    assertTrue(report.contains(cause), report);
  }
}
