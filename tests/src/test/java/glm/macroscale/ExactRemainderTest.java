package glm.macroscale;

import static glm.macroscale.Models.EXCHANGER;
import static glm.macroscale.Models.LOAD;
import static glm.macroscale.Models.WALLS;
import static glm.macroscale.Models.assertValue;
import static glm.macroscale.Models.model;
import static glm.macroscale.Models.numbers;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The kernel and the bound of the remainder, against exact solutions {@code v(y)*exp(d*x+s*t)}. For
 * each of those the remainder is {@code (s-A(d))*mean(v)}.
 */
final class ExactRemainderTest {
  private static final int INTERVALS = 100;
  private static final int SUBSTEPS = 40;
  private static final String CHANNEL =
      "df(c,t)=(3*y^2-y-1/2)*df(c,x)+df(c,y,2)+df(c,x,2)/3, " + WALLS + ", amplitude={u=mean(c)}";
  private static final String TRANSPORT =
      "df(c,t)=-y*df(c,x)+mean(c)-c, space={x}, across={y,-1,1}, amplitude={u=mean(c)}";

  /** The channel's v at the nodes, from v=1 and no flux at y=0, and then its slope at y=1. */
  private static double[] shoot(double d, double s) {
    DoubleUnaryOperator factor = y -> s - d * d / 3 - (3 * y * y - y - 0.5) * d;
    double h = 1.0 / (INTERVALS * SUBSTEPS);
    double[] values = new double[INTERVALS + 2];
    double v = 1;
    double slope = 0;
    values[0] = v;
    for (int step = 0; step < INTERVALS * SUBSTEPS; step++) {
      // Nystrom's method of order 4.
      double first = factor.applyAsDouble(step * h) * v;
      double middle =
          factor.applyAsDouble((step + 0.5) * h) * (v + h * slope / 2 + h * h * first / 8);
      double last = factor.applyAsDouble((step + 1) * h) * (v + h * slope + h * h * middle / 2);
      v += h * slope + h * h * (first + 2 * middle) / 6;
      slope += h * (first + 4 * middle + last) / 6;
      values[step / SUBSTEPS + 1] = v;
    }
    values[INTERVALS + 1] = slope;
    return values;
  }

  private static double eigenvalue(double d, double from, double to) {
    return new BrentSolver(1e-15, 1e-14).solve(200, s -> shoot(d, s)[INTERVALS + 1], from, to);
  }

  /** By Simpson's rule. */
  private static double mean(IntToDoubleFunction atNode) {
    double sum = 0;
    for (int node = 0; node <= INTERVALS; node++) {
      sum += atNode.applyAsDouble(node) * (node % INTERVALS == 0 ? 1 : node % 2 == 1 ? 4 : 2);
    }
    return sum / (3 * INTERVALS);
  }

  private static String wave(String expression, double d) {
    return "sub(x=0, sub(c=exp(%s*x), u=exp(%s*x), %s))".formatted(d, d, expression);
  }

  private static double[] values(String script, String list) {
    return numbers(
            script
                + " on rounded$ precision 30$ for each entry in ("
                + list
                + ") collect round(10^15*entry);")
        .stream()
        .mapToDouble(number -> number.doubleValue() / 1e15)
        .toArray();
  }

  /** The last two rows are fast modes, which obey the identity too. */
  @ParameterizedTest
  @CsvSource({
    "1, 1, 0.01, 5",
    "2, -2, 0.01, 5",
    "3, 2, 0.01, 5",
    "2, 6, 0.01, 9",
    "1, -7, 0.01, 12"
  })
  void theKernelIsTheRemainderOfAChannel(int order, double d, double from, double to) {
    double s = eigenvalue(d, from, to);
    double[] v = shoot(d, s);
    String script =
        model(CHANNEL + ", order=" + order)
            + "kern := "
            + wave("first remainder(m,form=kernel)", d)
            + "$ rate := "
            + wave("rhs first evolution m", d)
            + "$";
    double[] found =
        values(
            script,
            String.format(
                Locale.ROOT,
                "rate . (for n:=0:%d collect sub(ss=%.15f, y=n/%d, kern))",
                INTERVALS,
                s,
                INTERVALS));
    double remainder = (s - found[0]) * mean(node -> v[node]);
    assertTrue(Math.abs(remainder) > 1e-5);
    assertEquals(remainder, mean(node -> found[node + 1] * v[node]), 1e-5 * Math.abs(remainder));
  }

  /** These solutions grow, so their greatest past value is the present one. */
  @ParameterizedTest
  @CsvSource({"1, 0.5, 0.01, 5", "2, 2, 0.01, 5", "3, 3, 0.01, 9", "2, 6, 0.01, 9"})
  void theBoundHoldsInAChannel(int order, double d, double from, double to) {
    double s = eigenvalue(d, from, to);
    double[] v = shoot(d, s);
    double[] found =
        values(
            model(CHANNEL + ", order=" + order),
            "{"
                + wave("rhs first evolution m", d)
                + ","
                + wave("first remainder(m,form=bound)", d)
                + "}");
    double remainder = Math.abs((s - found[0]) * mean(node -> v[node]));
    double bound = found[1] * Math.sqrt(mean(node -> v[node] * v[node]));
    assertTrue(remainder <= bound && remainder > bound / 1e4, remainder + " beside " + bound);
  }

  /** Here v=1/(1+s+d*y), with mean 1 if 1+s=d/tanh(d), and mean square 1/((1+s)^2-d^2). */
  @ParameterizedTest
  @CsvSource({"1", "2", "3", "4"})
  void anIntegralOperatorHasItsKernelAndBound(int order) {
    double d = 0.75;
    String script =
        model(TRANSPORT + ", order=" + order)
            + "kern := int("
            + wave("first remainder(m,form=kernel)", d)
            + "/(1+ss+3*y/4),y)$"
            + " kern := sub(ss=3/4/tanh(3/4)-1, (sub(y=1,kern)-sub(y=-1,kern))/2)$";
    double[] found =
        values(
            script,
            "{kern,"
                + wave("rhs first evolution m", d)
                + ","
                + wave("first remainder(m,form=bound)", d)
                + "}");
    double s = d / Math.tanh(d) - 1;
    assertEquals(s - found[1], found[0], 1e-13, Arrays.toString(found));
    assertTrue(Math.abs(found[0]) <= found[2] / Math.sqrt(Math.pow(1 + s, 2) - d * d));
  }

  /**
   * Kramers' equation has the modes exp(-(v+d)^2/2) with s=d^2, and v+2d times that with s=d^2-1.
   */
  @ParameterizedTest
  @CsvSource({"1, 1, d^2", "3, 1, d^2", "1, v+2*d, d^2-1", "2, v+2*d, d^2-1"})
  void theKernelOfAGaussianHoldsForFastModesToo(int order, String factor, String rate) {
    String mode = "(" + factor + ")*exp(-(v+d)^2/2)";
    String waves = "sub(x=0, sub(c=exp(d*x), u=exp(d*x), ss=%s, %%s))".formatted(rate);
    assertValue(
        "int(sub(v=w-d, (%s - %s)*%s),w,-infinity,infinity)"
            .formatted(rate, waves.formatted("rhs first evolution m"), mode),
        model(
            "df(c,t)=-v*df(c,x)+df(v*c+df(c,v),v), space={x}, across={v,-infinity,infinity}, amplitude={u=mean(c)}, order="
                + order),
        "int(sub(v=w-d, %s*%s),w,-infinity,infinity)"
            .formatted(waves.formatted("first remainder(m,form=kernel)"), mode));
  }

  @Test
  void forFinitelyManyFieldsItIsTheTransformOfTheConvolutions() {
    assertValue(
        "first remainder m where z(~f,tt,~mu) => f/(ss-mu)",
        model(
            "{df(p,t)=-2*df(p,x)+q-p, df(q,t)=df(q,x)+2*(p-q)}, space={x}, amplitude={u=p}, order=2"),
        "first remainder(m,form=kernel)");
  }

  @Test
  void atRestTheKernelOfAnAngleGivesTheNextCoefficient() {
    String swimmer =
        "df(c,t)=-(1+cos(th)+cos(2*th))*df(c,x)+df(c,th,2)-w*df(c,th), space={x}, period={th=2*pi}, amplitude={u=mean(c)}";
    assertValue(
        "slowcoeff(macroscale(m,order=3),{3})",
        model(swimmer),
        "int(sub(ss=0, coeffn(first remainder(m,form=kernel),df(c,x,3),1)),th,0,2*pi)/(2*pi)");
  }

  /** Diffusion over a sphere is the same in the polar angle as in its cosine. */
  @Test
  void aPolarAngleKeepsItsWeightOutOfTheKernel() {
    String kernel = "coeffn(first remainder(m,form=kernel),df(c,x,3),1)";
    assertValue(
        "sub(th=pi/3, polar)",
        model(
                "df(c,t)=-cos(th)*df(c,x)+df(sin(th)*df(c,th),th)/sin(th), space={x}, across={th,0,pi}, amplitude={u=mean(c)}")
            + "polar := "
            + kernel
            + "$ "
            + model(
                "df(c,t)=-y*df(c,x)+df((1-y^2)*df(c,y),y), space={x}, across={y,-1,1}, amplitude={u=mean(c)}"),
        "sub(y=1/2," + kernel + ")");
  }

  /** At order 0 the bound is just the greatest speed. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          abs(a)/4 | a*y*(1-y)
          2*sqrt(3)/9 | y-y^3
          3 | 1+2*sin(pi*y)
          1/2 | y/(1+y^2)
          exp(1)-1 | 1-exp(y)
          3/2 | layers(y,{1/2,3*y},{1/2,-1})
          """)
  void theGreatestSpeedIsFoundExactly(String expected, String speed) {
    assertValue(
        "(" + expected + ")*df(c,x)",
        model(
            "df(c,t)=-("
                + speed
                + ")*df(c,x)+df(c,y,2), "
                + WALLS
                + ", amplitude={u=mean(c)}, order=0"),
        "first remainder(m,form=bound)");
  }

  @Test
  void theFlowInAnEllipseIsFastestAtItsCentre() {
    assertValue(
        "3*df(c,x)",
        model(
            "df(c,t)=(1+2*(1-(y-1)^2-w^2/4))*df(c,x)+df(c,y,2)+df(c,w,2), space={x}, across={y,w}, order=0,"
                + " boundary={at((y-1)^2+w^2/4=1, 4*(y-1)*df(c,y)+w*df(c,w)=0)}, amplitude={u=mean(c)}"),
        "first remainder(m,form=bound)");
  }

  @Test
  void aHarmonicHasItsAmplitude() {
    assertValue(
        "6*df(c,x)",
        model(
            "df(c,t)=(1-3*cos(th)+4*sin(th))*df(c,x)+df(c,th,2), space={x}, period={th=2*pi}, amplitude={u=mean(c)}, order=0"),
        "first remainder(m,form=bound)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "kernel | Bessel | df(c,t)=r^2*df(c,x)+df(c,r,2)+df(c,r)/r, space={x}, across={r,0,1}, boundary={at(r=1,df(c,r)=0)}",
        "kernel | point masses | df(c,t)=df(layers(x,{1,1},{1,2})*df(c,x),x), space={x}, period={x=2}",
        "kernel | infinitely many | df(c(j),t)=c(j+1)-c(j), space={x}, sites={j=x}",
        "kernel | numerical | " + CHANNEL + ", digits=6",
        "bound | one field | " + EXCHANGER,
        "bound | self-adjoint | df(c,t)=y*df(c,x)+df(c,y,2)+df(c,y), " + WALLS,
        "bound | self-adjoint | df(c,t)=y*df(c,x)+layers(y,{1/2,1},{1/2,2})*df(c,y,2), " + WALLS,
        "bound | more than multiply | df(c,t)=y*df(c,x,y)+df(c,y,2), " + WALLS,
        "bound | not the mean | df(c,t)=y*df(c,x)+df(c,y,2), amplitude={u=at(y=0,c)}, " + WALLS,
        "bound | cannot be found exactly | df(c,t)=(y+exp(-3*y))*df(c,x)+df(c,y,2), order=1, "
            + WALLS
      })
  void aRefusalNamesItsCause(String form, String cause, String problem) {
    String error = Scripts.error(LOAD + model(problem) + "remainder(m,form=" + form + ");");
    assertTrue(error.contains(cause), error);
  }
}
