package glm.macroscale;

import static glm.macroscale.Models.LOAD;
import static glm.macroscale.Models.assertValue;
import static glm.macroscale.Models.assertZeros;
import static glm.macroscale.Models.model;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import org.junit.jupiter.api.Test;

/** Sources, and coefficients and walls that vary slowly. */
class GivenFunctionsTest {
  private static final String RATE = "rhs first evolution m";

  private static final String FORCED =
      "operator f$"
          + model(
              """
              {df(p,t) = -2*df(p,x) + q - p + f(x,t), df(q,t) = df(q,x) + 2*(p-q) + df(f(x,t),t)},
              space={x}, amplitude={u=p}, order=3""");

  /** With d for d/dx and s for d/dt, on a source exp(d*x+s*t). */
  private static final String TRANSFORMED =
      """
      procedure wave(g); sub(x=0, t=0, ((g where z(~h,tt,~mu) => h/(s-mu)) where f(x,t) => exp(d*x+s*t)))$
      model := for n := 0:3 sum slowcoeff(m,{n})*d^n$
      response := mat((s+2*d+1, -1), (-2, s-d+2))^(-1)*mat((1),(s))$
      exact := (s - sub(u=1, model))*response(1,1)$
      """;

  /** The model's source is (s - A) W (s - L)^-1 b, to the model's order in d. */
  @Test
  void convolutionsGiveTheTransferFunction() {
    assertValue(
        "taylortostandard taylor(exact,d,0,3)",
        FORCED + TRANSFORMED,
        "wave sub(u=0, " + RATE + ")");
  }

  @Test
  void theSeriesIsItsExpansion() {
    assertValue(
        "sub(h=1, taylortostandard taylor(sub(d=h*d, s=h*s, taylortostandard taylor(exact,d,0,3)),h,0,3))",
        FORCED + TRANSFORMED,
        "wave sub(u=0, rhs first evolution(m, form=series))");
    assertZeros(FORCED + "verify m;");
  }

  /**
   * Noise on every other site of a chain drives the mean directly, and the zigzag through its
   * decay.
   */
  @Test
  void aSourceOnALattice() {
    String script =
        "operator f,b$ b(0) := 1$ b(1) := 0$"
            + model(
                "df(c(j),t) = c(j-1) - 2*c(j) + c(j+1) + b(j)*f(t), space={x}, sites={j=x}, period={j=2}, amplitude={u=mean(c(j))}");
    assertValue("df(u,x,2) + f(t)/2", script, RATE);
    assertValue("u + z(f(t),tt,-4)/2", script, "rhs first subspace m");
  }

  /** A slab heated through one face has the classical parabolic profile. */
  @Test
  void aSourceAtAWall() {
    String script =
        "operator q$"
            + model(
                "df(c,t) = df(c,y,2), across={y,0,1}, boundary={at(y=0, df(c,y)=0), at(y=1, df(c,y)=q(t))}, amplitude={u=mean(c)}, order=0");
    assertValue("q(t)", script, RATE);
    assertValue("u + q(t)*(y^2/2 - 1/6)", script, "rhs first subspace m");
  }

  @Test
  void aGradedLaminateHasTheLocalHarmonicMean() {
    String script =
        "operator k$"
            + model(
                "df(c,t) = df(layers(x,{1/2,k(x)},{1/2,1})*df(c,x),x), space={x}, period={x=1}, amplitude={u=mean(c)}, positive={k(x)}");
    assertValue("df(2*k(x)/(k(x)+1)*df(u,x),x)", script, RATE);
    assertValue("df(2*k(x)/(k(x)+1),x)", script, "slowcoeff(m,{1})");
    assertZeros(script + "verify m;");
  }

  @Test
  void aForcedWaveInAGradedLaminateKeepsItsSecondDerivative() {
    String script =
        "operator k,f$"
            + model(
                "df(c,t,2) = df(layers(x,{1/2,k(x)},{1/2,1})*df(c,x),x) + layers(x,{1/2,1},{1/2,0})*f(x,t), space={x}, period={x=1}, amplitude={u=mean(c)}, positive={k(x)}");
    assertValue("df(u,t,2)", script, "lhs first evolution m");
    assertValue("df(2*k(x)/(k(x)+1)*df(u,x),x)", script, "(" + RATE + " where f(x,t) => 0)");
    assertValue("1/2", script, "sub(u=0, (" + RATE + " where {f(x,t) => 1, k(x) => 1}))");
    assertZeros(script + "n := macroscale(m, order=4)$ verify n;");
  }

  /** The difference of two coupled oscillators has the frequency 2. */
  @Test
  void aForcedPairOfOscillators() {
    String script =
        "operator f$"
            + model("{df(p,t,2) = 2*(q-p) + f(t), df(q,t,2) = 2*(p-q)}, amplitude={u=(p+q)/2}");
    assertValue("u + zr(f(t),ss,1/(ss^2+4))/2", script, "rhs first subspace m");
    assertValue("u + f(t)/8 - df(f(t),t,2)/32", script, "rhs first subspace(m, form=series)");
  }

  /** Reguera and Rubi's factor (1 + R'^2)^(-1/2) for a tube begins 1 - R'^2/2, as Zwanzig found. */
  @Test
  void aTubeOfVaryingRadius() {
    String script =
        "operator h$"
            + model(
                """
                df(c,t) = df(c,x,2) + df(r*df(c,r),r)/r, space={x}, across={r,0,h(x)},
                boundary={at(r=h(x), df(c,r) = df(h(x),x)*df(c,x))}, amplitude={u=mean(c)}, order=4""");
    assertValue("df(h(x)^2*(1 - df(h(x),x)^2/2)*df(u,x),x)/h(x)^2", script, RATE);
    assertZeros(script + "verify m;");
  }

  /** Between walls that move apart and let nothing through, the total h*u is conserved. */
  @Test
  void wallsThatMoveInTime() {
    String script =
        "depend h,t$"
            + model(
                """
                df(c,t) = df(c,y,2), across={y,-h,h}, amplitude={u=int(c,y,-h,h)}, order=1,
                boundary={at(y=h, df(c,y) + df(h,t)*c = 0), at(y=-h, df(c,y) - df(h,t)*c = 0)}""");
    assertValue("0", script, RATE);
    assertValue("u/(2*h)*(1 - df(h,t)/h*(y^2/2 - h^2/6))", script, "rhs first subspace m");
  }

  @Test
  void aGivenFunctionInsideATimeDerivativeIsNoField() {
    assertValue(
        "-u*df(h(x,t),t)/h(x,t) + df(u,x,2)/h(x,t)",
        "operator h$" + model("df(h(x,t)*c,t) = df(c,x,2), space={x}, amplitude={u=c}"),
        RATE);
  }

  @Test
  void aFieldMayStillBeWrittenWithItsArguments() {
    assertValue(
        "df(u,x,2) + f(x,t)",
        "operator c,f$"
            + model("df(c(x,t),t) = df(c(x,t),x,2) + f(x,t), space={x}, amplitude={u=c(x,t)}"),
        RATE);
  }

  @Test
  void aSourceInAnAmplitudeIsRefused() {
    String report =
        Scripts.error(
            LOAD + "operator f$" + model("df(c,t) = df(c,x,2), space={x}, amplitude={u=c+f(x,t)}"));
    assertTrue(report.contains("the amplitude u has a source"), report);
  }
}
