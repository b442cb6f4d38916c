package glm.macroscale;

import static glm.macroscale.Models.LOAD;
import static glm.macroscale.Models.WALLS;
import static glm.macroscale.Models.value;
import static glm.macroscale.Simulations.STREAMS;
import static glm.macroscale.Simulations.assertDigits;
import static glm.macroscale.Simulations.assertRefused;
import static glm.macroscale.Simulations.distance;
import static glm.macroscale.Simulations.error;
import static glm.macroscale.Simulations.script;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The errors that {@code simulate} reports, against exact solutions and predicted rates. */
class SimulateTest {

  private static final String WAVE = "initial={p=cos(x/4), q=0}, domain={x=8*pi}, duration=20";

  /** With d = i k, u is a sum of two exponentials; the slow one's weight is the projection. */
  @Test
  void anExchangerAgreesWithItsExponentials() {
    double k = 0.25;
    double root = Math.sqrt(1 - 4 * k * k);
    Complex weight = new Complex(1, -2 * k).divide(root);
    Complex truth =
        weight
            .add(1)
            .multiply(Math.exp(10 * (root - 1)))
            .add(weight.negate().add(1).multiply(Math.exp(-10 * (root + 1))))
            .divide(4);
    Complex modelled = new Complex(1 + k * k, -k).multiply(Math.exp(-20 * k * k) / 2);
    assertDigits(modelled.subtract(truth).norm() / truth.norm(), error(STREAMS, WAVE));
  }

  /** The amplitude at the wall feels the first fast mode, which the model has projected out. */
  @Test
  void aChannelAgreesWithItsCosineSeries() {
    String channel = "df(c,t) = df(c,x,2) + df(c,y,2), " + WALLS + ", amplitude={u=at(y=0,c)}";
    double fast =
        IntStream.of(1, 3, 5, 7)
            .mapToDouble(n -> n * Math.PI)
            .map(k -> -4 / (k * k) * Math.exp(-k * k / 5))
            .sum();
    assertDigits(
        -fast / (0.5 + fast),
        error(channel, "initial={c=y*sin(x)}, domain={x=2*pi}, duration=1/5"));
  }

  /** Likewise in a square duct, which is large enough to be solved on a Krylov basis. */
  @Test
  void soDoesADuct() {
    String duct =
        "df(c,t) = df(c,x,2) + df(c,y,2) + df(c,z,2), space={x}, across={{y,0,1},{z,0,1}}, amplitude={u=at(y=0,at(z=0,c))},"
            + " boundary={at(y=0, df(c,y)=0), at(y=1, df(c,y)=0), at(z=0, df(c,z)=0), at(z=1, df(c,z)=0)}";
    double fast =
        IntStream.of(1, 3, 5, 7)
            .mapToDouble(n -> n * Math.PI)
            .map(k -> -4 / (k * k) * Math.exp(-k * k / 5))
            .sum();
    assertDigits(
        0.25 / Math.pow(0.5 + fast, 2) - 1,
        error(duct, "initial={c=y*z*sin(x)}, domain={x=2*pi}, duration=1/5"));
  }

  /** On a chain of springs a wave has the frequency 2 sin(k/2), and in the model k. */
  @Test
  void aModelOfSecondOrderInTime() {
    double k = Math.PI / 10;
    double frequency = 2 * Math.sin(k / 2);
    double truth = Math.cos(30 * frequency) + Math.sin(30 * frequency) / frequency;
    assertDigits(
        Math.abs((Math.cos(30 * k) + Math.sin(30 * k) / k) / truth - 1),
        error(
            "df(c(j),t,2) = c(j+1)-2*c(j)+c(j-1), space={x}, sites={j=x}",
            "initial={c=cos(pi*x/10), df(c,t)=cos(pi*x/10)}, domain={x=20}, duration=30"));
  }

  /**
   * Bloch's wave in two layers of width 1, with speeds 1 and 2, has {@code cos(2k) = cos(w)cos(w/2)
   * - 5/4 sin(w)sin(w/2)}. The fast modes that the start excites hardly show in the mean.
   */
  @Test
  void aWaveInALaminateAgreesWithBloch() {
    double k = Math.PI / 20;
    double w =
        new BrentSolver(1e-13)
            .solve(
                100,
                x ->
                    Math.cos(x) * Math.cos(x / 2)
                        - 1.25 * Math.sin(x) * Math.sin(x / 2)
                        - Math.cos(2 * k),
                0,
                1);
    double expected = Math.abs(Math.cos(310 * k * Math.sqrt(1.6)) / Math.cos(310 * w) - 1);
    assertEquals(
        expected,
        error(
            "df(c,t,2) = df(layers(x,{1,1},{1,4})*df(c,x),x), space={x}, period={x=2}",
            "initial={c=cos(pi*x/20), df(c,t)=0}, domain={x=40}, duration=310"),
        expected / 20);
  }

  /** Steps that are long beside its period must not damp a fast wave away. */
  @Test
  void aFastOscillationLasts() {
    String system =
        "{df(p,t)=df(p,x,2), df(q,t)=1000*r, df(r,t)=-1000*q}, space={x}, eigenvalues={0}, amplitude={u=p+q}";
    double fast = Math.cos(1e5);
    assertDigits(
        Math.abs(fast / (1 + fast)),
        error(system, "initial={p=1, q=1, r=0}, domain={x=1}, duration=100"));
  }

  @Test
  void aRandomWalkInTwoDirections() {
    double k = Math.PI / 10;
    double truth = Math.pow((Math.cos(k) + Math.cos(2 * k)) / 2, 30);
    assertDigits(
        Math.abs(Math.exp(-30 * 5 * k * k / 4) / truth - 1),
        error(
            "c(j,l,t+1) = (c(j+1,l,t)+c(j-1,l,t)+c(j,l+1,t)+c(j,l-1,t))/4, space={x,y}, sites={j=x,l=y}",
            "initial={c=cos(pi*(x+2*y)/10)}, domain={x=20, y=10}, duration=30"));
  }

  /** The model of order 1 is Burgers' equation with no viscosity; Cole and Hopf solve the other. */
  @Test
  void burgersEquationAgreesWithColeAndHopf() {
    DoubleUnaryOperator start = x -> Math.sin(x) / (2 + Math.cos(x)) / 5;
    double decay = Math.exp(-0.1);
    DoubleUnaryOperator viscous = x -> decay * Math.sin(x) / (2 + decay * Math.cos(x)) / 5;
    DoubleUnaryOperator inviscid =
        x ->
            DoubleStream.iterate(0, u -> start.applyAsDouble(x - u))
                .skip(60)
                .findFirst()
                .orElseThrow();
    assertDigits(
        distance(inviscid, viscous),
        error(
            "df(c,t) + c*df(c,x) = df(c,x,2)/10, space={x}, about={c=u}, amplitude={u=c}, order=1",
            "initial={c=sin(x)/(2+cos(x))/5}, domain={x=2*pi}, duration=1"));
  }

  /** The harmonics that three wavelengths make are beyond the first grid. */
  @Test
  void aLongerDomainGivesTheSameError() {
    String problem =
        "df(c,t) + c*df(c,x) = df(c,x,2)/10, space={x}, about={c=u}, amplitude={u=c}, order=1";
    String options = "initial={c=sin(x)/2}, duration=1, domain={x=%d*pi}";
    assertDigits(error(problem, options.formatted(2)), error(problem, options.formatted(6)));
  }

  /** The first model has no cubic term. The time derivative is typed through the chain rule. */
  @Test
  void aStiffOdeAgreesWithItsSolution() {
    String system =
        "{df(p,t) + df(sin(p),t) = -(1+cos(p))*p^3, df(q,t) = 10^6*(p^2-q)}, amplitude={u=p}, order=1";
    assertDigits(
        Math.sqrt(1 + 2 * 50 / 4.0) - 1, error(system, "initial={p=1/2, q=0}, duration=50"));
  }

  /** Over a diffusion time, a model of even order N errs by the Nth power of the wavenumber. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          STREAMS | p=cos(e1*x), q=0 | 1/20
          df(c,t) = (6-12*y)*df(c,x) + df(c,y,2), WALLS | c=y^2*cos(e1*x) | 1/5
          df(c,t) = df(layers(x,{1,1},{1,3})*df(c,x),x), space={x}, period={x=2} | c=cos(e1*x) | 1/10
          df(c(j),t) = c(j+1)-2*c(j)+c(j-1) - c(j)*(c(j+1)-c(j-1)), space={x}, sites={j=x} | c=e1*sin(e1*x) | 1/5
          """)
  void theErrorFallsAtThePredictedRate(String problem, String initial, String wavenumber) {
    String arguments = problem.replace("STREAMS", STREAMS).replace("WALLS", WALLS);
    String options = "initial={" + initial + "}, domain={x=2*pi/e1}, duration=1/(2*e1^2)";
    for (int order = 2; order <= (problem.contains("c(j)*") ? 2 : 4); order += 2) {
      double longer =
          error(arguments + ", order=" + order, options.replace("e1", "(" + wavenumber + "/2)"));
      double shorter =
          error(arguments + ", order=" + order, options.replace("e1", "(" + wavenumber + ")"));
      assertEquals(order, Math.log(shorter / longer) / Math.log(2), 0.15);
    }
  }

  /** The profile starts off the manifold by the square of the amplitude, which costs no more. */
  @Test
  void soItDoesAcrossANonlinearChannel() {
    String channel = "df(c,t) = df(c,y,2) - 6*y*c^2, " + WALLS + ", amplitude={u=mean(c)}, order=";
    String options = "initial={c=(2+cos(x/1000))/%d}, domain={x=2000*pi}, duration=%1$d/6";
    for (int order = 1; order <= 2; order++) {
      double ratio =
          error(channel + order, options.formatted(100))
              / error(channel + order, options.formatted(200));
      assertEquals(order, Math.log(ratio) / Math.log(2), 0.15);
    }
  }

  @Test
  void theHistoryEndsWithTheError() {
    String script = script(STREAMS, WAVE);
    assertEquals(
        value(script + "{20, rhs first run};"), value(script + "first reverse rhs second run;"));
    assertEquals("{waves=2,unknowns=2}", value(script + "rest rest run;"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          initial={p=cos(x), q=0}, domain={x=2*pi}, duration=1 | needs a number for the parameter a
          a=1, initial={p=cos(x), q=0}, domain={x=6}, duration=1 | of p is not periodic on the domain
          a=1, initial={p=cos(x)}, domain={x=2*pi}, duration=1 | no initial value is given for q
          a=1, initial={p=1, q=0, r=1}, domain={x=1}, duration=1 | r, which is neither one of the fields
          a=1, initial={p=b, q=0}, domain={x=1}, duration=1 | b has no numerical value
          a=1, initial={p=q, q=0}, domain={x=1}, duration=1 | holds a field
          a=1, initial={p=log(cos(x)), q=0}, domain={x=2*pi}, duration=1 | has no finite value
          a=1, initial={p=0, q=0}, domain={x=1}, duration=1 | are zero at the final time
          a=1, initial={p=1, q=0}, duration=1 | needs the length of the domain along x
          a=1, initial={p=1, q=0}, domain={x=-1}, duration=1 | a positive length
          a=1, initial={p=1, q=0}, domain={x=1, y=1}, duration=1 | y, which is no variable of space
          a=1, initial={p=1, q=0}, domain={x=1} | needs the final time
          a=1, initial={p=1, q=0}, domain={x=1}, duration=1, boundary={at(x=2,p=0)} | at the ends of the domain
          a=1, initial={p=1, q=0}, domain={x=1}, duration=1, boundary={at(x=0,p=0)} | this wall needs 1
          a=1, domain={x=1}, duration=1 | needs the fields at the start
          a=1, 20 | must be an option
          """)
  void refusals(String options, String cause) {
    assertRefused(cause, script("{df(p,t)=df(q,x), df(q,t)=df(p,x)-a*q}, space={x}", options));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          STREAMS | p=cos(x/2), q=0 | waves of wavenumber 0.5, outside the valid range
          df(c(j),t)=c(j+1)-2*c(j)+c(j-1), space={x}, sites={j=x}, order=4 | c=cos(5*x) | regularise
          df(c(j),t)=c(j+1)-2*c(j)+c(j-1)-c(j)*(c(j+1)-c(j-1)), space={x}, sites={j=x}, order=4 | c=cos(2*x) | blows up
          STREAMS | p=1, q=0 | the least that could be resolved, and is given as 0
          {df(p,t)=df(q,x)-p^2, df(q,t)=df(p,x)-q}, space={x} | p=1/10, q=0 | starts from the amplitudes' definitions
          {df(p,t)=df(q,x)+p^2, df(q,t)=df(p,x)-q}, space={x} | p=1, q=0 | the microscale solution blows up
          """)
  void messages(String problem, String initial, String message) {
    String options = "initial={" + initial + "}, domain={x=4*pi}, duration=5";
    String reports =
        Scripts.run(LOAD + script(problem.replace("STREAMS", STREAMS), options), settings -> {})
            .reports();
    assertTrue(reports.contains(message), reports);
  }

  @Test
  void aScriptMayHaveItsOwnSimulate() {
    assertEquals("4", value("procedure simulate(n); n^2$ simulate 2;"));
  }
}
