package glm.macroscale;

import static glm.macroscale.Simulations.STREAMS;
import static glm.macroscale.Simulations.assertDigits;
import static glm.macroscale.Simulations.assertRefused;
import static glm.macroscale.Simulations.distance;
import static glm.macroscale.Simulations.error;
import static glm.macroscale.Simulations.script;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The errors that {@code simulate} reports on a bounded interval, against exact solutions. */
class SimulateBetweenWallsTest {
  private static final String CHAIN = "df(c(j),t) = c(j+1)-2*c(j)+c(j-1), space={x}, sites={j=x}";
  private static final String LAMINATE =
      "df(c,t) = df(layers(x,{1/2,1},{1/2,3})*df(c,x),x), space={x}, period={x=1}, amplitude={u=mean(c)}";

  /** How much faster a wave decays by diffusion than on a chain. */
  private static double excess(double k) {
    return k * k - 2 + 2 * Math.cos(k);
  }

  /**
   * One stream is fed with sin(w t). Once the start is forgotten, either solution is a wave that
   * decays from the wall: as exp(-x sqrt(s + s^2)), or in the model as exp(-x sqrt(s)).
   */
  @Test
  void aBoundedIntervalAgreesWithItsPeriodicState() {
    Complex s = new Complex(0, 0.05);
    Complex rate = s.multiply(s.add(1)).sqrt();
    Complex turn = s.multiply(1500).exp();
    DoubleUnaryOperator truth = reflected(rate, rate.divide(s.add(1)), turn);
    DoubleUnaryOperator modelled = reflected(s.sqrt(), s.sqrt(), turn);
    assertEquals(
        1,
        error(
                STREAMS,
                "initial={p=0, q=0}, domain={x={0,4*pi}}, duration=1500, boundary={at(x=0, p=sin(t/20)), at(x=4*pi, p=q)}")
            / distance(modelled, truth),
        0.01);
  }

  /** The wave with no flux at 4 pi and {@code u + flux = 1} at 0, at twice each position. */
  private static DoubleUnaryOperator reflected(Complex rate, Complex flux, Complex turn) {
    Complex whole = rate.multiply(4 * Math.PI);
    Complex weight = turn.divide(whole.cosh().add(flux.multiply(whole.sinh())));
    return x -> whole.subtract(rate.multiply(2 * x)).cosh().multiply(weight).getImaginary();
  }

  @Test
  void onAnIntervalAHigherOrderDoesBetter() {
    String options =
        "initial={p=sin(pi*x/40), q=0}, domain={x={0,40}}, duration=400, boundary={at(x=0,{p=0}), at(x=40,q=p)}";
    assertTrue(error(STREAMS + ", order=4", options) < error(STREAMS, options) / 5);
  }

  @Test
  void aSineOnAChainDecaysAtItsOwnRate() {
    assertDigits(
        -Math.expm1(-100 * excess(Math.PI / 20)),
        error(
            CHAIN,
            "initial={c=sin(pi*x/20)}, domain={x=20}, duration=100, boundary={at(x=0, c(0)=0), at(j=20, c(j)=0)}"));
  }

  /**
   * Such ends are mirrors at 1/2 and 39/2. Taken at the sites 0 and 20, their conditions let a mode
   * grow.
   */
  @Test
  void aWallThatActsFromInsideIsMovedThere() {
    assertDigits(
        -Math.expm1(-100 * excess(Math.PI / 19)),
        error(
            CHAIN,
            "initial={c=cos(pi*(x-1/2)/19)}, domain={x=20}, duration=100, boundary={at(x=0, c(0)=c(1)), at(x=20, c(20)=c(19))}"));
  }

  @Test
  void aSquareLatticeIsPeriodicAlongItsWalls() {
    assertDigits(
        -Math.expm1(-10 * (excess(Math.PI / 20) + excess(Math.PI / 10))),
        error(
            "df(c(j,l),t) = c(j+1,l)+c(j-1,l)+c(j,l+1)+c(j,l-1)-4*c(j,l), space={x,y}, sites={j=x,l=y}",
            "initial={c=sin(pi*y/20)*cos(pi*x/10)}, domain={x=20,y=20}, duration=10, boundary={at(y=0, c(j,0)=0), at(y=20, c(j,20)=0)}"));
  }

  @Test
  void aChainOfSpringsRingsAtItsOwnFrequency() {
    double k = Math.PI / 10;
    assertDigits(
        Math.abs(Math.cos(32 * k) / Math.cos(64 * Math.sin(k / 2)) - 1),
        error(
            CHAIN.replace(",t)", ",t,2)") + ", spacing=1/10",
            "initial={c=sin(pi*x), df(c,t)=0}, domain={x=1}, duration=32, boundary={at(x=0, c(0)=0), at(x=1, c(10)=0)}"));
  }

  /**
   * In a steady state each phase is linear in x, and so is their mean. Without its slip lengths the
   * model would be off by a percent.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          LAMINATE | {1/2,7} | at(x=1/2, c=1), at(x=7, c=0)
          df(c,t) = df(df(c,x)/(2+cos(2*pi*x)),x), space={x}, period={x=1} | {1/4,4} | at(x=1/4, c=1), at(x=4, c=0)
          df(c(j),t) = (2+(-1)^j)*(c(j+1)-c(j)) + (2-(-1)^j)*(c(j-1)-c(j)), space={x}, sites={j=x}, period={j=2}, amplitude={u=mean(c)} | {0,11} | at(x=0, c(0)=1), at(x=11, c(11)=0)
          """)
  void aPeriodicMediumSettlesToTheModelsSteadyState(String medium, String domain, String walls) {
    String options =
        "initial={c=0}, duration=1000, domain={x=%s}, boundary={%s}".formatted(domain, walls);
    assertEquals(0, error(medium.replace("LAMINATE", LAMINATE), options), 1e-7);
  }

  @Test
  void inALaminateTheErrorFallsWithTheSquareOfTheLength() {
    String options =
        "initial={c=sin(pi*x/%d)}, domain={x=%1$d}, duration=%1$d^2/10, boundary={at(x=0, c=0), at(x=%1$d, c=0)}";
    assertEquals(
        4, error(LAMINATE, options.formatted(10)) / error(LAMINATE, options.formatted(20)), 0.5);
  }

  /** Two mirrors make the interval half of a periodic domain. */
  @Test
  void aClosedBoxAgreesWithItsReflection() {
    String start = "initial={p=1+cos(x/5), q=1+cos(x/5)}, duration=20, domain={x=%s}";
    assertDigits(
        error(STREAMS, start.formatted("10*pi")),
        error(STREAMS, start.formatted("5*pi") + ", boundary={at(x=0,p=q), at(x=5*pi,p=q)}"));
  }

  @Test
  void valuesReachTheDomainAndTheData() {
    String options =
        "initial={p=0, q=0}, duration=%s, domain={x=%s}, boundary={at(x=0, p=%s), at(x=%2$s, q=0)}";
    assertEquals(
        error(STREAMS, options.formatted("100", "10", "t")),
        error(STREAMS, "values={l=10, g=t}, " + options.formatted("l^2", "l", "g")));
  }

  /** With its flux eliminated this is the chain, but for a second derivative in time. */
  @Test
  void aStaggeredLatticeAgreesWithItsOneMode() {
    double k = Math.PI / 59;
    double root = Math.sqrt(1 - 8 * (1 - Math.cos(k)));
    double truth = (1 + 1 / root) / 2 * Math.exp(50 * (root - 1));
    assertDigits(
        Math.abs((1 + k * k) * Math.exp(-100 * k * k) / truth - 1),
        error(
            "{df(c(j),t) = q(j-1/2)-q(j+1/2), df(q(j+1/2),t) = c(j)-c(j+1)-q(j+1/2)}, space={x}, sites={j=x}, amplitude={u=mean(c)}",
            "initial={c=cos(pi*(x-1/2)/59), q=0}, domain={x=30}, duration=100, boundary={at(x=0, q(1/2)=0), at(x=30, c(30)=0)}"));
  }

  /** Diffusion along the walls only multiplies both solutions by one factor. */
  @Test
  void aWaveAlongTheWallsChangesNoRelativeError() {
    String walls = "duration=30, boundary={at(x=0, p=%s), at(x=10, q=0)}, initial={p=0, q=0}, ";
    assertDigits(
        error(STREAMS, walls.formatted("t") + "domain={x=10}"),
        error(
            "{df(p,t) = df(p,y,2) - df(p,x) + (q-p)/2, df(q,t) = df(q,y,2) + df(q,x) + (p-q)/2}, space={y,x}, amplitude={u=(p+q)/2}",
            walls.formatted("t*exp(-t/100)*cos(y/10)") + "domain={x=10, y=20*pi}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CHAIN | x=21/2 | at(x=0, c(0)=0), at(x=21/2, c(10)=0) | is at no site of the lattice
          CHAIN | x=10 | at(x=0, c(0)=0) | this wall needs 1
          CHAIN, order=4 | x=10 | at(x=0, c(0)=0), at(x=10, c(10)=0) | regularise
          LAMINATE | x=2 | at(x=0, c=0), at(x=2, c=0) | longer than two periods
          df(c,t)=df(c,x,2)+df(c,y,2), space={x,y} | x=1, y=1 | at(x=0, c=0), at(y=1, c=0) | only one direction
          df(c,t)=df(c,x,2)+df(c,y,2), space={x,y} | x=1, y=1 | at(x=0, c=y), at(x=1, c=0) | at a wall is not periodic
          df(c(j,l),t)=c(j+1,l)+c(j-1,l)-2*c(j,l), space={x,y}, sites={j=x,l=y} | x=9, y=9 | at(x=0, c(0,l)=l), at(x=9, c(9,l)=0) | write slow variation in y
          df(c,t)=df(c,x,2)-c^2, space={x} | x=1 | at(x=0, c=0), at(x=1, c=0) | edge needs a linear system
          """)
  void refusals(String problem, String domain, String walls, String cause) {
    assertRefused(
        cause,
        script(
            problem.replace("CHAIN", CHAIN).replace("LAMINATE", LAMINATE),
            "initial={c=1}, duration=1, domain={%s}, boundary={%s}".formatted(domain, walls)));
  }
}
