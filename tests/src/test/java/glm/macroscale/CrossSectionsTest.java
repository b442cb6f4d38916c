package glm.macroscale;

import static glm.macroscale.Models.WALLS;
import static glm.macroscale.Models.assertZeros;
import static glm.macroscale.Models.model;
import static glm.macroscale.Models.value;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each kind of cross-section against a classical formula, or against one that the script works out
 * by another route. Every model must also pass {@code verify}.
 */
class CrossSectionsTest {
  private static final String LINE = "space={x}, across={v,-infinity,infinity}";

  /** The model's eigenvalue for the fields exp(d*x). */
  private static String eigenvalue(int order) {
    return "for nth:=0:" + order + " sum slowcoeff(m,{nth})*d^nth";
  }

  private static void assertModel(String expected, String before, String arguments, String actual) {
    assertZeros(before + model(arguments) + "((" + actual + ") - (" + expected + ")) . verify m;");
  }

  private static void assertSeries(String symbol, int order, String arguments) {
    assertModel(
        "taylortostandard taylor(" + symbol + ",d,0," + order + ")",
        "",
        arguments + ", order=" + order,
        eigenvalue(order));
  }

  /**
   * Taylor's integral for the dispersion of a flow w with a diffusivity k and an area element a.
   */
  private static void assertTaylor(String w, String k, String a, String ends, String walls) {
    String script =
        """
        w := %s$ k := %s$ area := int(%s,y,%s)$ speed := int(%3$s*w,y,%4$s)/area$
        flux := int(%3$s*(w-speed),y)$ flux := flux - sub(y=first {%4$s}, flux)$
        """
            .formatted(w, k, a, ends);
    assertModel(
        "int(flux^2/(k*%s),y,%s)/area".formatted(a, ends),
        script,
        "df(c,t) = -w*df(c,x) + df(%s*k*df(c,y),y)/%1$s, space={x}, across={y,%s}, boundary={%s}"
            .formatted(a, ends, walls),
        "slowcoeff(m,{2})");
  }

  @Test
  void aMagneticFieldHindersBrownianMotion() {
    assertModel(
        "g/(g^2+om^2)",
        "",
        "df(f,t) + v*df(f,x) + om*(w*df(f,v) - v*df(f,w)) = g*df(v*f+df(f,v),v) +"
            + " g*df(w*f+df(f,w),w), space={x}, positive={g},"
            + " across={{v,-infinity,infinity},{w,-infinity,infinity}}",
        "slowcoeff(m,{2})");
  }

  /** The eigenvalue s solves mean(nu/(nu+s+v*d)) = 1, with the moments T and 3T^2. */
  @Test
  void relaxationToAMaxwellianHoweverItsRootIsWritten() {
    assertModel(
        "kt/ms*d^2/nu + (kt/ms)^2*d^4/nu^3",
        "",
        "df(f,t) + v*df(f,x) = nu*(sqrt(ms/(2*pi*kt))*exp(-ms*v^2/(2*kt))"
            + "*int(f,v,-infinity,infinity) - f), order=4, positive={nu,ms,kt}, "
            + LINE,
        eigenvalue(4));
  }

  @Test
  void theAdjointOfAKineticEquationHasItsModel() {
    assertSeries(
        "d^2",
        4,
        "df(f,t) = -v*df(f,x) - v*df(f,v) + df(f,v,2), amplitude={u=mean(exp(-v^2/2)*f)}, " + LINE);
  }

  /** Completing the square shifts the harmonic oscillator's ground state. */
  @Test
  void selectionConfinesAsAHarmonicWellDoes() {
    assertSeries("d^2/4", 4, "df(f,t) = df(f,v,2) + (1-v^2)*f - v*df(f,x), " + LINE);
  }

  @Test
  void runAndTumbleInThePlane() {
    assertSeries(
        "sqrt(1+d^2) - 1",
        8,
        "df(p,t) = -cos(th)*df(p,x) + int(p,th,0,2*pi)/(2*pi) - p, space={x}, period={th=2*pi}");
  }

  /** These are the coefficients of the Stark effect of a rigid rotor. */
  @Test
  void aSwimmerOnTheSphereByEitherCoordinate() {
    for (String problem :
        new String[] {
          "-cos(th)*df(p,x) + df(sin(th)*df(p,th),th)/sin(th), across={th,0,pi}",
          "-mu*df(p,x) + df((1-mu^2)*df(p,mu),mu), across={mu,-1,1}"
        }) {
      assertSeries("d^2/6 - 11*d^4/1080", 4, "df(p,t) = " + problem + ", space={x}");
    }
  }

  @Test
  void anIntegralOperatorMeetsItsDispersionRelation() {
    assertModel(
        "1",
        "",
        "df(f,t) + mu*df(f,x) = 3*mu^2*mean(f) - f, space={x}, across={mu,-1,1}, order=6",
        "taylortostandard taylor(for n:=0:3 sum 3*d^(2*n)/((2*n+3)*(1+(%s))^(2*n+1)),d,0,6)"
            .formatted(eigenvalue(6)));
  }

  /** This is the polarisability of a particle in a box. */
  @Test
  void aLinearShearBetweenAbsorbingWalls() {
    assertSeries(
        "-pi^2 - d/2 + (15-pi^2)/(48*pi^4)*d^2",
        2,
        "df(c,t) = -y*df(c,x) + df(c,y,2), space={x}, across={y,0,1},"
            + " boundary={at(y=0,c=0), at(y=1,c=0)}, eigenvalues={-pi^2}");
  }

  @Test
  void sedimentMovesAtTheSpeedOfItsMeanHeight() {
    assertModel(
        "-int(y*exp(-w*y),y,0,1)/int(exp(-w*y),y,0,1)",
        "",
        "df(c,t) = -y*df(c,x) + df(w*c+df(c,y),y), space={x}, across={y,0,1}, positive={w},"
            + " boundary={at(y=0, w*c+df(c,y)=0), at(y=1, w*c+df(c,y)=0)}",
        "slowcoeff(m,{1})");
  }

  @Test
  void taylorsIntegralWithLogarithmsRootsAndExponentials() {
    String sealed = "at(y=%d,df(c,y)=0), at(y=%d,df(c,y)=0)";
    assertTaylor("y", "1+y", "1", "0,1", sealed.formatted(0, 1));
    assertTaylor("y^2", "3-y", "1", "0,1", sealed.formatted(0, 1));
    assertTaylor("1/y", "1", "y", "1,3", sealed.formatted(1, 3));
    assertTaylor("y^(1/7)", "1", "1", "0,1", sealed.formatted(0, 1));
    assertTaylor("exp(2*y)+exp(-y)", "1", "1", "-1,1", sealed.formatted(-1, 1));
    assertTaylor("sin(pi*y)", "1", "1", "0,1", sealed.formatted(0, 1));
  }

  /** Each cosine mode of the flow responds by itself, and the series has converged to 1e-9. */
  @Test
  void aShearThatOscillatesBetweenWalls() {
    assertEquals(
        "0",
        value(
            model("df(c,t) = -y*cos(3*t)*df(c,x) + df(c,y,2), period={t=2*pi/3}, " + WALLS)
                + "on rounded$ round(10^8*(slowcoeff(m,{2}) - for n:=1 step 2 until 41 sum"
                + " 4/((n*pi)^2*((n*pi)^4+9))));"));
  }

  /** By Taylor's integral, with the flux y*b/(a+b) in the moving layer. */
  @Test
  void aPlugFlowBesideAStagnantLayer() {
    assertModel(
        "a^2*b^2*(a/k1 + b/k2)/(3*(a+b)^3)",
        "w := layers(y,{a,1},{b,0})$ k := layers(y,{a,k1},{b,k2})$ ",
        "df(c,t) = -w*df(c,x) + df(k*df(c,y),y), space={x}, across={y,0,a+b},"
            + " boundary={at(y=0,df(c,y)=0), at(y=a+b,k*df(c,y)=0)}",
        "slowcoeff(m,{2})");
  }

  /** Layers that straddle 0 must give the same profile as the formula for each side. */
  @Test
  void aLayeredProfileHoldsAtBothWalls() {
    String script =
        model(
            "df(c,t) = -layers(y,{1,1},{1,0})*df(c,x) + df(c,y,2), space={x}, across={y,-1,1},"
                + " boundary={at(y=-1,df(c,y)=0), at(y=1,df(c,y)=0)}, order=1");
    assertEquals(
        "{1/4,3/16,-3/16,-1/4}",
        value(
                script
                    + "for each p in {-1,-1/2,1/2,1} collect sub(y=p, coeffn(rhs first subspace m,"
                    + " df(u,x), 1));")
            .replaceAll("[()]", ""));
  }

  /** Chatwin's coefficients of a pipe, from a disc that is not centred on the origin. */
  @Test
  void aDiscIsAPipe() {
    assertSeries(
        "-d + d^2/48 - d^3/2880 - 41*d^4/2580480",
        4,
        "df(c,t) = -2*(1-(y-1)^2-z^2)*df(c,x) + df(c,y,2) + df(c,z,2), space={x}, across={y,z},"
            + " boundary={at((y-1)^2+z^2=1, (y-1)*df(c,y) + z*df(c,z)=0)}");
  }

  /** Aris's formula, for the semi-axes 1 and 2 turned by the angle of a 3-4-5 triangle. */
  @Test
  void aTiltedEllipse() {
    assertModel(
        "(5+14*4+5*16)/(576*5)",
        "q := ((3*y+4*z)/5)^2 + ((4*y-3*z)/10)^2$ ",
        "df(c,t) = -2*(1-q)*df(c,x) + df(c,y,2) + df(c,z,2), space={x}, across={y,z},"
            + " boundary={at(q=1, df(q,y)*df(c,y) + df(q,z)*df(c,z)=0)}",
        "slowcoeff(m,{2})");
  }

  /** Shears along the two sides add their dispersions, by ends or by lines. */
  @Test
  void aRectangleWithASeparableFlow() {
    for (String across : new String[] {"{{y,0,1},{z,0,2}}", "{y,z}"}) {
      assertModel(
          "(1+2^4)/120",
          "",
          "df(c,t) = -(y+z)*df(c,x) + df(c,y,2) + df(c,z,2), space={x}, boundary={at(y=0,df(c,y)=0),"
              + " at(y=1,df(c,y)=0), at(z=0,df(c,z)=0), at(z=2,df(c,z)=0)}, across="
              + across,
          "slowcoeff(m,{2})");
    }
  }

  /** The last coefficient comes from solvability alone, and the numerical route confirms it. */
  @Test
  void aTriangleReachesOneOrderBeyondItsProfiles() {
    String triangle =
        "df(c,t) = -5/9*(1-z)*((z+2)^2-3*y^2)*df(c,x) + df(c,y,2) + df(c,z,2), space={x},"
            + " across={y,z}, boundary={at(z=1, df(c,z)=0), at(z+2=sqrt(3)*y, sqrt(3)*df(c,y)=df(c,z)),"
            + " at(z+2=-sqrt(3)*y, sqrt(3)*df(c,y)=-df(c,z))}";
    assertModel(
        "0",
        model(triangle + ", digits=6") + "numerical := slowcoeff(m,{2})$ ",
        triangle,
        "round(10^5*(slowcoeff(m,{2}) - numerical))");
  }

  /** The decay rate of a viscous layer under gravity, at the wavenumber -i*d. */
  @Test
  void stokesFlowUnderAFreeSurface() {
    assertSeries(
        "-(sin(2*d)-2*d)/(4*d*(cos(d)^2-d^2))",
        6,
        "{df(p,x)=df(a,x,2)+df(a,y,2), df(p,y)=df(b,x,2)+df(b,y,2), df(a,x)+df(b,y)=0,"
            + " df(h,t)=at(y=1,b)}, space={x}, across={y,0,1}, amplitude={u=h},"
            + " boundary={at(y=0,{a=0,b=0}), at(y=1,{df(a,y)+df(b,x)=0, p-2*df(b,y)=h})}");
  }

  @Test
  void aScreenedPotential() {
    assertSeries(
        "d^2*(1+1/(1-l^2*d^2))",
        6,
        "{df(n,t)=-df(j,x), j=-df(n,x)-df(ph,x), l^2*df(ph,x,2)-ph+n=0}, space={x}");
  }

  /** Glueckauf's 1/15 for spherical grains. */
  @Test
  void waterThatFlowsPastPorousGrains() {
    String grains =
        "{df(c,t) + df(c,x) = -3*al*at(r=1,df(q,r)), df(q,t) = df(r^2*df(q,r),r)/r^2}, space={x},"
            + " across={r,0,1}, boundary={at(r=1,q)=c}, amplitude={u=c}, positive={al}";
    assertModel("al/(15*(1+al)^3)", "", grains, "slowcoeff(m,{2})");
    assertEquals("verdict=holds", value(model(grains) + "first gap m;"));
  }

  /** Warming and Hyett's modified equation. */
  @Test
  void theSchemeOfLaxAndWendroff() {
    assertModel(
        "-a*d + a*h^2*(nu^2-1)/6*d^3 - a*h^3*nu*(1-nu^2)/8*d^4",
        "operator c$ ",
        "c(j,t+1) = c(j,t) - nu/2*(c(j+1,t)-c(j-1,t)) + nu^2/2*(c(j+1,t)-2*c(j,t)+c(j-1,t)),"
            + " space={x}, sites={j=x}, spacing=h, timestep=nu*h/a, order=4",
        eigenvalue(4));
  }

  /** The multiplier solves z^2 - 2*a*cosh(d)*z + 2*a - 1 = 0. */
  @Test
  void aPersistentWalkInOneFieldOrTwo() {
    String symbol = "log(3/4*cosh(d) + sqrt(9/16*cosh(d)^2 - 1/2))";
    String lattice = ", space={x}, sites={j=x}";
    assertSeries(
        symbol,
        6,
        "{p(j+1,t+1) = (3*p(j,t)+q(j,t))/4, q(j-1,t+1) = (p(j,t)+3*q(j,t))/4}" + lattice);
    assertSeries(symbol, 6, "c(j,t+1) = 3/4*(c(j+1,t)+c(j-1,t)) - c(j,t-1)/2" + lattice);
  }

  @Test
  void aMapThatDecays() {
    assertSeries(
        "log(cosh(d)/2)",
        4,
        "c(j,t+1) = (c(j+1,t)+c(j-1,t))/4, space={x}, sites={j=x}, eigenvalues={log(1/2)}");
  }

  @Test
  void kindsCompose() {
    // The speed and the heading are independent, so their correlations multiply.
    assertModel(
        "(v0^2/dr + 1/(1+dr))/2",
        "",
        "df(f,t) = -v*cos(th)*df(f,x) + df((v-v0)*f+df(f,v),v) + dr*df(f,th,2), period={th=2*pi}, "
            + LINE,
        "slowcoeff(m,{2})");
    // Upwinding adds half the mean speed to Taylor's dispersion.
    assertModel(
        "1/120 + 1/4",
        "",
        "df(c(j),t) = y*(c(j-1)-c(j)) + df(c(j),y,2), space={x}, sites={j=x}, across={y,0,1},"
            + " boundary={at(y=0,df(c(j),y)=0), at(y=1,df(c(j),y)=0)}",
        "slowcoeff(m,{2})");
    // The flow r*cos(th) of a pipe in polar coordinates has the profile (r^3-3*r)*cos(th)/8.
    assertModel(
        "7/96",
        "",
        "df(c,t) = -r*cos(th)*df(c,x) + df(r*df(c,r),r)/r + df(c,th,2)/r^2, space={x},"
            + " period={th=2*pi}, across={r,0,1}, boundary={at(r=1,df(c,r)=0)}",
        "slowcoeff(m,{2})");
  }

  @Test
  void aDiffusivityThatGrowsExponentially() {
    assertTaylor("y", "exp(y)", "1", "0,1", "at(y=0,df(c,y)=0), at(y=1,df(c,y)=0)");
  }

  /** The box's polarisability again, since nothing varies along z. */
  @Test
  void aSquareDuctThatAbsorbs() {
    assertSeries(
        "-2*pi^2 - d/2 + (15-pi^2)/(48*pi^4)*d^2",
        2,
        "df(c,t) = -y*df(c,x) + df(c,y,2) + df(c,z,2), space={x}, across={{y,0,1},{z,0,1}},"
            + " boundary={at(y=0,c=0), at(y=1,c=0), at(z=0,c=0), at(z=1,c=0)}, eigenvalues={-2*pi^2}");
  }

  /** The position of a damped oscillator has the spectral density 2*g/k^2 at zero frequency. */
  @Test
  void aTrappedParticleInAShearFlow() {
    assertModel(
        "g/k^2",
        "",
        "df(f,t) = -z*df(f,x) - v*df(f,z) + df((g*v+k*z)*f + g*df(f,v),v), space={x}, positive={g,k},"
            + " across={{v,-infinity,infinity},{z,-infinity,infinity}}",
        "slowcoeff(m,{2})");
  }

  /** The viscosity of this scheme is (1/w - 1/2) times the variance of its velocity. */
  @Test
  void aLatticeBoltzmannSchemeThatNamesItsDensity() {
    assertModel(
        "(1/w-1/2)*8/9",
        "",
        "{rho(j,t) = p(j,t) + q(j,t), p(j+1,t+1) = p(j,t) + w*(2*rho(j,t)/3 - p(j,t)),"
            + " q(j-1,t+1) = q(j,t) + w*(rho(j,t)/3 - q(j,t))}, space={x}, sites={j=x},"
            + " amplitude={u=mean(rho)}",
        "slowcoeff(m,{2})");
  }

  @Test
  void anAmplitudeMayTakeOverADefinedNameAndDecayMayBeStated() {
    assertModel(
        "df(n,x,2)",
        "",
        "{df(f,t) + v*df(f,x) = n*exp(-v^2/2)/sqrt(2*pi) - f, n = int(f,v,-infinity,infinity)},"
            + " amplitude={n=n}, boundary={at(v=infinity,f=0), at(v=-infinity,f=0)}, "
            + LINE,
        "rhs first evolution m");
  }

  /** Rayleigh's correction for the lateral inertia of a rod, with Poisson's ratio 1/4. */
  @Test
  void wavesInAnElasticRod() {
    assertSeries(
        "5/2*d^2*(1 + d^2/32)",
        4,
        "{df(p,t,2) = df(srr,r) + (srr-stt)/r + df(srz,x), df(q,t,2) = df(r*srz,r)/r + df(szz,x),"
            + " srr = dv + 2*df(p,r), stt = dv + 2*p/r, szz = dv + 2*df(q,x), srz = df(p,x) + df(q,r),"
            + " dv = df(p,r) + p/r + df(q,x)}, space={x}, across={r,0,1},"
            + " boundary={at(r=1,{srr=0,srz=0})}, amplitude={u=mean(q)}");
  }

  /** The screened potential adds 1/(1-d^2) to the pressure, whose diffusivity is 1 by itself. */
  @Test
  void aKineticEquationWithAPotentialThatIsUniformInVelocity() {
    assertSeries(
        "2*d^2",
        2,
        "{df(f,t) + v*df(f,x) + v*exp(-v^2/2)/sqrt(2*pi)*df(ph,x) = exp(-v^2/2)/sqrt(2*pi)*mean(f) - f,"
            + " ph - df(ph,x,2) = mean(f)}, amplitude={n=mean(f)}, "
            + LINE);
  }

  /** The flow cos(pi*y) and the velocity lose their correlations at the rates pi^2 and 1. */
  @Test
  void aVelocityInAChannel() {
    String walls = ", boundary={at(y=0,df(f,y)=0), at(y=1,df(f,y)=0)}";
    String rest =
        "*df(f,x) = df(v*f+df(f,v),v) + df(f,y,2), space={x}, across={{v,-infinity,infinity},{y,0,1}}";
    assertModel("1/(2*(1+pi^2))", "", "df(f,t) + v*cos(pi*y)" + rest + walls, "slowcoeff(m,{2})");
  }

  /** The numerical route shares only the reading of the equations with the exact one. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{df(p,t) = -y*df(p,x) + df(p,y,2) - p + 2*q, df(q,t) = df(q,y,2)/3 + p - 2*q}, across={y,0,1}, boundary={at(y=0,{df(p,y)=0,df(q,y)=0}), at(y=1,{df(p,y)=0,df(q,y)=0})}",
        "df(p,t) = -layers(th,{1,1},{2,-1})*df(p,x) + df(p,th,2), period={th=3}",
        "df(c,t) = df(df(c,x) + layers(x,{1,2},{2,-1/2})*c,x), period={x=3}",
        "df(c,t) = -layers(y,{1,y},{1,0})*df(c,x) + df(layers(y,{1,1},{1,y})*df(c,y),y), across={y,0,2}, boundary={at(y=0,df(c,y)=0), at(y=2,df(c,y)=0)}",
        "df(c,t) = -r^2*df(c,x) + df(c,r,2) + df(c,r)/(2*r), across={r,1,2}, boundary={at(r=1,df(c,r)=0), at(r=2,df(c,r)=0)}",
        "df(c,t) = -(1-y^2-z^2)*df(c,x) + df(c,y,2) + 2*df(c,z,2), across={y,z}, boundary={at(y^2+z^2=1, y*df(c,y) + 2*z*df(c,z) = -df(c,t)/2)}",
        "{df(c,t) + y*df(c,x) = df(c,y,2), df(a,t) = at(y=0,c) - a + df(a,x,2), df(b,t) = 2*at(y=1,c) - b}, across={y,0,1}, boundary={at(y=0,df(c,y)=c-a), at(y=1,df(c,y)=b-2*c)}",
        "{df(f,t) + v*df(f,x) = exp(-v^2/2)/sqrt(2*pi)*s - f, df(s,t) = mean(f) - s}, across={v,-infinity,infinity}",
        "df(p,t) = -cos(th)*df(p,x) - df(p,th) + mean(p) + cos(th)*mean(cos(th)*p) - p, period={th=2*pi}"
      })
  void theNumericalModelAgrees(String problem) {
    assertZeros(
        model(problem + ", space={x}, digits=8")
            + "numerical := slowcoeff(m,{2})$ "
            + model(problem + ", space={x}")
            + "residuals := verify m$ on rounded$ round(10^7*(slowcoeff(m,{2}) - numerical)) . residuals;");
  }
}
