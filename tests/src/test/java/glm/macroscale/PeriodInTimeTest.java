package glm.macroscale;

import static glm.macroscale.Models.LOAD;
import static glm.macroscale.Models.assertValue;
import static glm.macroscale.Models.assertZeros;
import static glm.macroscale.Models.model;
import static glm.macroscale.Models.numbers;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Coefficients that are periodic in time, against Floquet exponents and classical series. */
final class PeriodInTimeTest {
  private static final String STREAMS =
      "{df(p,t)=-(1+sin(t))*df(p,x)+q-(1+A*cos(t))*p, df(q,t)=df(q,x)+(1+A*cos(t))*p-q}, space={x},"
          + " period={t=2*pi}, amplitude={u=mean(p+q)}, order=3";
  private static final String RATCHET =
      "df(c,t)=df(df(c,x)+A*(1+cos(t))*(cos(x)+cos(2*x))*c,x), space={x}, period={x=2*pi,t=2*pi},"
          + " amplitude={u=mean(c)}, order=1";

  /** The growth of the streams over their fourth period, by the classical Runge-Kutta method. */
  private static double floquet(double strength, double d) {
    BiFunction<Double, RealVector, RealVector> slope =
        (t, v) -> {
          double exchange = v.getEntry(1) - (1 + strength * Math.cos(t)) * v.getEntry(0);
          double drift = (1 + Math.sin(t)) * d * v.getEntry(0);
          return new ArrayRealVector(new double[] {exchange - drift, d * v.getEntry(1) - exchange});
        };
    int steps = 2000;
    double h = 2 * Math.PI / steps;
    RealVector v = new ArrayRealVector(2, 1.0);
    for (int step = 0; step < 4 * steps; step++) {
      v = step % steps == 0 ? v.mapDivide(v.getEntry(0)) : v;
      double t = step * h;
      RealVector first = slope.apply(t, v);
      RealVector second = slope.apply(t + h / 2, v.combine(1, h / 2, first));
      RealVector third = slope.apply(t + h / 2, v.combine(1, h / 2, second));
      RealVector fourth = slope.apply(t + h, v.combine(1, h, third));
      v = v.combine(1, h / 6, first.add(fourth).combine(1, 2, second.add(third)));
    }
    return Math.log(v.getEntry(0)) / (2 * Math.PI);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"0 | 0 | ", "0.8 | 4/5 | , digits=12", "0.05 | a | , small={a}, degree=7"})
  void theErrorInTheFloquetExponentHasOrderFour(double strength, String typed, String options) {
    double[] rates =
        numbers(
                model(STREAMS.replace("A", typed) + (options == null ? "" : options))
                    + "for each d in {1/50,1/100} collect for n:=0:3 sum sub(a=1/20,slowcoeff(m,{n}))*d^n;")
            .stream()
            .mapToDouble(rate -> rate.doubleValue())
            .toArray();
    double gain = (floquet(strength, 0.02) - rates[0]) / (floquet(strength, 0.01) - rates[1]);
    assertEquals(16, gain, 1);
  }

  /** Each mode J0(k*r), with J1(k)=0, adds 8/(k^2*(k^4+1)). */
  @Test
  void anOscillatingPipeHasItsBesselSeriesAndItsGap() {
    String pipe =
        model(
            "df(c,t)=(r^2-1)*cos(t)*df(c,x)+df(c,r,2)+df(c,r)/r, space={x}, across={r,0,1},"
                + " period={t=2*pi}, boundary={at(r=1,df(c,r)=0)}, amplitude={u=mean(c)}, digits=9");
    double series =
        DoubleStream.of(
                3.83170597,
                7.01558667,
                10.1734681,
                13.3236919,
                16.4706301,
                19.6158585,
                22.7600844,
                25.9036721)
            .map(k -> 8 / (k * k * (Math.pow(k, 4) + 1)))
            .sum();
    assertEquals(series, numbers(pipe + "slowcoeff(m,{2});").get(0).doubleValue(), 5e-8);
    assertEquals("", Scripts.warnings(LOAD + pipe));
  }

  @Test
  void aFlashingRatchetDriftsAtTheThirdDegree() {
    String series = model(RATCHET.replace("A", "a") + ", small={a}, degree=5");
    assertZeros(series + "verify m;");
    assertValue("0", series, "coeffn(slowcoeff(m,{1}),a,2)");
    double drift = numbers(series + "sub(a=1/50,slowcoeff(m,{1}));").get(0).doubleValue();
    String numerical = model(RATCHET.replace("A", "1/50") + ", digits=12");
    assertEquals(
        drift,
        numbers(numerical + "slowcoeff(m,{1});").get(0).doubleValue(),
        1e-5 * Math.abs(drift));
  }

  @ParameterizedTest
  @CsvSource({"1, 2*pi, 1", "2, 2*pi, 2", "3*w, 2*pi/w, 3"})
  void resonanceIsRefused(String frequency, String period, int harmonic) {
    String problem =
        "{df(p,t)=cos(2*pi*t/(%s))*df(q,x), df(q,t)=%s*r+df(p,x), df(r,t)=-%s*q}, space={x}, period={t=%s}, amplitude={u=mean(p)}"
            .formatted(period, frequency, frequency, period);
    String error = Scripts.error(LOAD + model(problem));
    assertTrue(error.contains("resonates") && error.contains("harmonic " + harmonic), error);
  }

  @Test
  void anOperatorAtTheStationThatVariesNeedsSmallOrDigits() {
    String error = Scripts.error(LOAD + model(STREAMS.replace("A", "a")));
    assertTrue(error.contains("small=") && error.contains("digits="), error);
  }

  @Test
  void anAmplitudeThatIsWrittenWithNoMeanStillAverages() {
    Models.assertZeros(
        Models.model(
                "df(c,t) = df(c,x,2) - cos(t)*df(c,x), space={x}, period={t=2*pi}, amplitude={u=c}")
            + "verify m;");
    Models.assertValue(
        "-u^2",
        Models.model("df(c,t) = -(1+cos(t))*c^2, period={t=2*pi}, amplitude={u=c}"),
        "rhs first evolution m");
  }
}
