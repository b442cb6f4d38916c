package glm.macroscale;

import static glm.macroscale.Simulations.assertDigits;
import static glm.macroscale.Simulations.assertRefused;
import static glm.macroscale.Simulations.error;
import static glm.macroscale.Simulations.script;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * {@code simulate} with given functions, carriers, and nonlinear terms in steps or periods of time.
 */
class SimulateVaryingTest {
  private static final String ROLLS =
      "df(c,t) = r*c - (c + 2*df(c,x,2) + df(c,x,4))%s, space={x}, weights={r=2}, amplitude={a=mean(c*exp(-i*x)), b=mean(c*exp(i*x))}";
  private static final String SPRING = "amplitude={a=mean(p*exp(-i*t)), b=mean(p*exp(i*t))}";

  private static double forced(String arguments, String options) {
    return Models.numbers("operator f, k$ " + script(arguments, options) + "rhs first run;")
        .get(0)
        .doubleValue();
  }

  /**
   * The convolutions are exact, so only the projection of the start could err, and here it is exact
   * too.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{df(p,t) = q, df(q,t) = r-q, df(r,t) = f(t)-r}",
        "{df(p,t) = q, df(q,t) = r-q, df(r,t) = f(t)-q-2*r}"
      })
  void convolutionsFollowAFastSource(String system) {
    assertEquals(
        0,
        forced(
            system + ", amplitude={u=p}",
            "values={f(t)=sin(3*t)}, initial={p=1, q=1, r=0}, duration=30"),
        1e-8);
  }

  /**
   * Between the walls the mean takes the whole source, and the value at a wall lags it by a series.
   */
  @Test
  void aSourceAtAWallLeavesTheFirstTermThatIsDropped() {
    String channel =
        "df(c,t) = df(c,y,2), space={x}, across={y,0,1}, boundary={at(y=0, df(c,y)=0), at(y=1, df(c,y)=f(t))}, amplitude={u=at(y=0,c)}, order=1";
    double s = 0.5;
    // With the source exp(s*t) the field is cosh(y*sqrt(s))/(sqrt(s)*sinh(sqrt(s))) times it, less
    // its mean at the start.
    double truth = Math.exp(4 * s) / (Math.sqrt(s) * Math.sinh(Math.sqrt(s))) - 1 / s;
    double start = -1.0 / 6 + 7 * s / 360;
    double model = start + (1 - s / 6) * Math.expm1(4 * s) / s;
    assertDigits(
        Math.abs(model / truth - 1),
        forced(channel, "values={f(t)=exp(t/2)}, initial={c=0}, domain={x=1}, duration=4"));
  }

  @Test
  void inAVaryingMediumTheErrorFallsAtThePredictedRate() {
    String medium =
        "{df(p,t) = -df(q,x), df(q,t) = -df(p,x) - k(x)*q}, space={x}, amplitude={u=p}, positive={k(x)}";
    String options =
        "values={k(x)=2+sin(x/%d)}, initial={p=cos(x/%1$d), q=0}, domain={x=2*pi*%1$d}, duration=%1$d^2";
    assertEquals(
        4, forced(medium, options.formatted(10)) / forced(medium, options.formatted(20)), 0.1);
  }

  /** The sideband 1+k decays at the rate k^2*(2+k)^2, and in the model at 4*k^2. */
  @Test
  void aPatternAgreesWithItsSideband() {
    assertDigits(
        Math.expm1(10 * (0.0441 - 0.04)),
        error(
            ROLLS.formatted(""),
            "r=1/100, initial={c=cos(11*x/10)}, domain={x=20*pi}, duration=10"));
  }

  @Test
  void ginzburgAndLandauImproveWithTheOrder() {
    String rolls = ROLLS.formatted(" - c^3");
    String options = "r=1/25, initial={c=(2+sin(x/4))*cos(x)/20}, domain={x=8*pi}, duration=5";
    assertTrue(error(rolls + ", order=4", options) < error(rolls, options) / 20);
  }

  /**
   * Damping by 2*mu lowers the frequency to sqrt(1-mu^2), which the model of order 1 leaves at 1.
   */
  @Test
  void anOscillatorDriftsInPhase() {
    double drift = 200 * (1 - Math.sqrt(1 - 1e-4));
    assertEquals(
        drift,
        error(
            "df(p,t,2) + p = -2*mu*df(p,t), weights={mu=1}, order=1, " + SPRING,
            "mu=1/100, initial={p=1, df(p,t)=0}, duration=200"),
        drift / 100);
  }

  @Test
  void vanDerPolImprovesWithTheOrder() {
    String oscillator = "df(p,t,2) + p = (mu - p^2)*df(p,t), weights={mu=2}, " + SPRING;
    String options = "mu=1/10, initial={p=1/2, df(p,t)=0}, duration=30";
    assertTrue(error(oscillator + ", order=4", options) < error(oscillator, options) / 20);
  }

  /** The model of order 1 is {@code u' = -u^2}. */
  @Test
  void aNonlinearMapAgreesWithItsIterates() {
    double last = DoubleStream.iterate(0.2, c -> c - c * c).skip(20).findFirst().orElseThrow();
    assertDigits(
        0.2 / 5 / last - 1,
        error(
            "c(j,t+1) = (c(j+1,t)+c(j-1,t))/2 - c(j,t)^2, space={x}, sites={j=x}, order=1",
            "initial={c=1/5}, domain={x=10}, duration=20"));
  }

  /**
   * Released at the phase s, 1/c grows by t + sin(t+s) - sin(s); its mean over s has a closed form.
   */
  @Test
  void aPulsingReactionAgreesWithItsMeanOverPhases() {
    double truth = 1 / Math.sqrt(49 - Math.pow(2 * Math.sin(1), 2));
    assertDigits(
        1 - 1 / (7 * truth),
        error(
            "df(c,t) = -(1+cos(t))*c^2, period={t=2*pi}, amplitude={u=c}, order=1",
            "initial={c=1/5}, duration=2"));
  }

  @Test
  void aReactionInADiscAgreesWithItsRadialForm() {
    String rest = ", amplitude={u=mean(c)}, order=1";
    String options = "initial={c=1/2}, duration=2";
    assertDigits(
        error(
            "df(c,t) = df(r*df(c,r),r)/r - 4*r^2*c^2, across={r,0,1}, boundary={at(r=1, df(c,r)=0)}"
                + rest,
            options),
        error(
            "df(c,t) = df(c,y,2) + df(c,z,2) - 4*(y^2+z^2)*c^2, across={y,z}, boundary={at(y^2+z^2=1, y*df(c,y)+z*df(c,z)=0)}"
                + rest,
            options));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          df(c,t) = df(c,x,2) + f(x,t), space={x} | x=1 | needs a formula for the given function f(x,t)
          df(c,t) = df(c,x,2) + f(x,t), space={x} | x=1}, values={f(x,t)=x*t | the formula for f(x,t) is not periodic
          df(c,t) = df(c,x,2) + f(x,t), space={x} | x=1}, values={f(x,t)=b | b has no numerical value
          df(c,t) = df(f(x)*df(c,x),x), space={x} | x=1}, values={f(x)=2+cos(t) | depends on t, but the model takes it not to
          df(c,t) = df(f(x)*df(c,x),x), space={x}, positive={f(x)} | x=2*pi}, values={f(x)=cos(x) | needs f(x) to be positive
          df(c,t) = df(c,x,2) - c^2*f(c), space={x} | x=1 | needs a formula for f(c)
          ROLLS | x=10}, values={r=0 | a whole number of each carrier's wavelengths
          """)
  void refusals(String problem, String domain, String cause) {
    assertRefused(
        cause,
        "operator f$ "
            + script(
                problem.replace("ROLLS", ROLLS.formatted("")),
                "initial={c=1}, duration=1, domain={" + domain + "}"));
  }
}
