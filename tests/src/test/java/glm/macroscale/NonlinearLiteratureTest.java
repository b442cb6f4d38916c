package glm.macroscale;

import static glm.macroscale.Models.assertValue;
import static glm.macroscale.Models.assertZeros;
import static glm.macroscale.Models.model;

import org.junit.jupiter.api.Test;

/** Nonlinear models against their published coefficients. Each is verified too. */
class NonlinearLiteratureTest {
  private static final String OSCILLATION = "amplitude={a=mean(p*exp(-i*t)), b=mean(p*exp(i*t))}";
  private static final String RATE = "rhs first evolution m";

  private static void assertModel(String expected, String script, String actual) {
    assertValue(expected, script, actual);
    assertZeros(script + "verify m;");
  }

  /** Nayfeh and Mook, Nonlinear Oscillations: the frequency is 1 + 3A^2/8 - 15A^4/256, A = 2|a|. */
  @Test
  void duffingsFrequency() {
    assertModel(
        "i*a*(3*4*a*b/8 - 15*16*(a*b)^2/256)",
        model("df(p,t,2) + p + p^3 = 0, order=4, " + OSCILLATION),
        RATE);
  }

  /** Guckenheimer and Holmes, Nonlinear Oscillations, equation 3.4.11, where r is 2|a|. */
  @Test
  void theFirstLyapunovCoefficient() {
    String script =
        "f := f1*p^2 + f2*p*q + f3*q^2 + f4*p^3 + f5*p*q^2$"
            + "g := g1*p^2 + g2*p*q + g3*q^2 + g4*p^2*q + g5*q^3$"
            + model("{df(p,t) = -q + f, df(q,t) = p + g}, " + OSCILLATION);
    assertModel(
        "4*(df(f,p,3) + df(f,p,q,2) + df(g,p,2,q) + df(g,q,3) + sub(p=0, q=0, df(f,p,q)*(df(f,p,2)"
            + " + df(f,q,2)) - df(g,p,q)*(df(g,p,2) + df(g,q,2)) - df(f,p,2)*df(g,p,2)"
            + " + df(f,q,2)*df(g,q,2)))/16",
        script,
        "sub(i=0, coeffn(" + RATE + ",a,2))/b");
  }

  /**
   * Kuramoto, Chemical Oscillations, Waves, and Turbulence: the phase of a Ginzburg-Landau wave.
   */
  @Test
  void kuramotosPhaseEquation() {
    String script =
        model(
            """
            {df(r,t) = r - r^3 + df(r,x,2) - r*df(th,x)^2 - b*(2*df(r,x)*df(th,x) + r*df(th,x,2)),
             r*df(th,t) = c*(r - r^3) + 2*df(r,x)*df(th,x) + r*df(th,x,2)
                          + b*(df(r,x,2) - r*df(th,x)^2)},
            space={x}, about={r=1, th=ph}, amplitude={ph=th}, order=4""");
    String onWave = "sub(x=0, sub(ph=%s, " + RATE + "))";
    assertModel("c-b", script, onWave.formatted("x"));
    assertValue("-b^2*(1+c^2)/2", script, onWave.formatted("x^4/24"));
    assertValue("1+b*c", script, "slowcoeff(m,{2})");
  }

  /**
   * Benney, Long waves on liquid films (1966), for a film that falls down a slope of cotangent ct.
   */
  @Test
  void benneysFallingFilm() {
    String script =
        """
        depend {u,v,p,h},x,y,t$
        procedure dx(f); df(f,x) - y*df(h,x)/h*df(f,y)$
        procedure dz(f); df(f,y)/h$
        procedure dt(f); df(f,t) - y*df(h,t)/h*df(f,y) + u*dx(f) + v*dz(f)$
        hx := df(h,x)$ shear := dz(u) + dx(v)$
        """
            + model(
                """
                {re*dt(u) + dx(p) = dx(dx(u)) + dz(dz(u)) + 2,
                 re*dt(v) + dz(p) = dx(dx(v)) + dz(dz(v)) - 2*ct, dx(u) + dz(v) = 0, df(h,y) = 0},
                space={x}, across={y,0,1},
                boundary={at(y=0, {u=0, v=0}), at(y=1, {df(h,t) = v - u*hx,
                  (1-hx^2)*shear + 2*hx*(dz(v) - dx(u)) = 0,
                  p*(1+hx^2) = 2*(dz(v) - hx*shear + hx^2*dx(u))})},
                about={u=eta^2*(2*y-y^2), v=0, p=2*ct*eta*(1-y), h=eta}, amplitude={eta=mean(h)},
                positive={eta,re}""");
    assertModel("-df(2*eta^3/3 + (8*re*eta^6/15 - 2*ct*eta^3/3)*df(eta,x), x)", script, RATE);
  }

  /** Whitham, Linear and Nonlinear Waves, chapter 3: a flood wave diffuses as 1 - F^2/4. */
  @Test
  void aFloodWave() {
    String script =
        model(
            """
            {df(h,t) + df(h*w,x) = 0, df(h*w,t) + df(h*w^2 + h^2/2,x) = h*f^2 - w^2},
            space={x}, about={h=d, w=f*sqrt(d)}, amplitude={d=h}, positive={d,f}""");
    assertModel("-df(f*d*sqrt(d) - d*sqrt(d)/(2*f)*(1 - f^2/4)*df(d,x), x)", script, RATE);
  }

  /** Stokes' correction for the KdV equation, with the mean flow that its resonance demands. */
  @Test
  void aWavePacketWithItsMeanFlow() {
    String script =
        model(
            """
            df(c,t) + 6*c*df(c,x) + df(c,x,3) = 0, space={x}, weights={u=2},
            amplitude={a=mean(c*exp(-i*(x+t))), b=mean(c*exp(i*(x+t))), u=mean(c)}""");
    assertModel("3*df(a,x) - 3*i*df(a,x,2) - 6*i*a*(a*b + u)", script, RATE);
    assertValue("-6*df(a*b,x)", script, "rhs third evolution m");
  }

  /** The first tongue of Mathieu's equation has the edges 1 + q - q^2/8 and 1 - q - q^2/8. */
  @Test
  void mathieusTongueInRealAmplitudes() {
    String script =
        model(
            """
            df(p,t,2) + (1 + k*q - q^2/8 - 2*q*cos(2*t))*p = 0,
            amplitude={a=mean(p*cos(t)), b=mean(p*sin(t))}, weights={q=1}""");
    assertModel("0", script, "sub(k=1, rhs second evolution m)");
    assertValue("0", script, "sub(k=-1, " + RATE + ")");
  }

  /** Roberts, Model Emergent Dynamics in Complex Systems: this manifold is exactly a parabola. */
  @Test
  void anExactSlowManifold() {
    String script = model("{df(p,t) = -p*q, df(q,t) = -q + p^2 - 2*q^2}, amplitude={u=p}, order=9");
    assertModel("-u^3", script, RATE);
    assertValue("u^2", script, "rhs second subspace m");
  }

  /** The viscosity of Jin and Xin (1995), whose sign is the subcharacteristic condition. */
  @Test
  void relaxationToBurgersFlux() {
    assertModel(
        "-df(u^2/2 - tau*(c^2 - u^2)*df(u,x), x)",
        model(
            """
            {df(p,t) + df(q,x) = 0, df(q,t) + c^2*df(p,x) = (p^2/2 - q)/tau},
            space={x}, about={p=u, q=u^2/2}, amplitude={u=p}, positive={tau}"""),
        RATE);
  }

  /** Kirchhoff's transform makes this laminate linear, so its conductivity is the harmonic mean. */
  @Test
  void aNonlinearLaminateAndChain() {
    assertModel(
        "3/2*df(exp(u),x,2)",
        model(
            """
            df(c,t) = df(layers(x,{1,exp(c)},{1,3*exp(c)})*df(c,x),x), space={x}, period={x=2},
            about={c=u}, amplitude={u=mean(c)}"""),
        RATE);
    assertModel(
        "3/2*df(exp(u),x,2)",
        "operator k$ k(0) := 1$ k(1) := 3$"
            + model(
                """
                df(c(j),t) = k(j)*(exp(c(j+1)) - exp(c(j))) - k(j-1)*(exp(c(j)) - exp(c(j-1))),
                space={x}, sites={j=x}, period={j=2}, about={c(j)=u}, amplitude={u=mean(c(j))}"""),
        RATE);
  }

  /** Cahn and Hilliard's chemical potential is only a name, but may have its base value stated. */
  @Test
  void aDefinedNameMayBeInTheBaseState() {
    Models.assertValue(
        "(3*u^2-1)*df(u,x,2) + 6*u*df(u,x)^2",
        Models.model(
            "{df(p,t) = df(q,x,2), q = p^3-p-df(p,x,2)}, space={x}, about={p=u, q=u^3-u}, amplitude={u=p}"),
        "rhs first evolution m");
  }
}
