package glm.macroscale;

import static glm.macroscale.Models.CHAIN;
import static glm.macroscale.Models.LOAD;
import static glm.macroscale.Models.WALKER;
import static glm.macroscale.Models.WALLS;
import static glm.macroscale.Models.model;
import static glm.macroscale.Models.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The option {@code digits}, against the exact models and against classical values. */
class DigitsTest {
  private static final String LINKS = "operator k,f,g$ k(0) := 1$ k(1) := 2$ k(2) := 5$ ";
  private static final String MEAN = ", amplitude={u=mean(c)}";
  private static final String PIPE =
      "df(c,t) = -2*(1-r^2)*df(c,x) + df(r*df(c,r),r)/r, space={x}, across={r,0,1}";
  private static final String STRIP = "df(c,t) = -y*df(c,x) + df(c,y,2), space={x}, across={y,0,1}";

  /** A problem of every kind that has an exact model. */
  static Stream<String> kinds() {
    return Stream.of(
        WALKER + ", amplitude={u=p1+p2+p3}",
        "{df(p,t)=q+df(r,x), df(q,t)=-p+df(p,x), df(r,t)=df(q,x)-r+p}, space={x}, amplitude={u=p, v=q}",
        "{df(p,t)=q, df(q,t)=df(r,x), df(r,t)=df(p+q,x)-r}, space={x}, amplitude={u=p, v=q}",
        "{df(p,t)=i*df(q,x), df(q,t)=df(p,x)-(1+i)*q}, space={x}, amplitude={u=p}",
        "{df(p,t)=q-p, df(q,x,2)/3+p-q=0}, space={x}, amplitude={u=p}",
        "df(c(j),t) = " + CHAIN + ", space={x}, sites={j=x}, period={j=3}, spacing=1/2" + MEAN,
        "df(c,t) = -y^2*df(c,x) + df(c,x,2) + df(c,y,2), " + WALLS + MEAN,
        PIPE + ", boundary={at(r=1, df(c,r)=-df(c,t))}, amplitude={u=at(r=0,c)}",
        STRIP + ", boundary={at(y=0,c=0), at(y=1,c=0)}, eigenvalues={-pi^2}" + MEAN,
        "df(c,t) = -log(r)*df(c,x) + df(r*df(c,r),r)/r, space={x}, across={r,1,2},"
            + " boundary={at(r=1,df(c,r)=0), at(r=2,df(c,r)=0)}"
            + MEAN,
        "{df(c,t) = -y*df(c,x)+df(c,y,2), df(s,t) = at(y=1,c)-s}, space={x}, across={y,0,1},"
            + " boundary={at(y=0,df(c,y)=0), at(y=1,df(c,y)=s-c)}"
            + MEAN,
        "layers(y,{1,1},{2,3})*df(c,t) = -layers(y,{1,1-y},{2,0})*df(c,x) + df(layers(y,{1,1},{2,5})*df(c,y),y),"
            + " space={x}, across={y,0,3}, boundary={at(y=0,df(c,y)=0), at(y=3,df(c,y)=0)}"
            + MEAN,
        "layers(x,{1,2},{2,1})*df(c,t,2) = df(layers(x,{1,1},{2,3})*df(c,x),x), space={x}, period={x=3}",
        "df(c,t) = -sin(y)*df(c,x) + df(c,x,2) + df(c,y,2), space={x,y}, period={y=2*pi}" + MEAN,
        "df(c,t) = -cos(th)*df(c,x) - 2*df(c,th) + df(c,th,2), space={x}, period={th=2*pi}" + MEAN,
        "df(c,t) + v*df(c,x) = mean(c) + v*mean(v*c) - c, space={x}, across={v,-1,1}" + MEAN,
        "df(c,t) = -(y+z^2)*df(c,x) + df(c,y,2) + df(c,z,2), space={x},"
            + " across={{y,0,1},{z,0,2}}, boundary={at(y=0,df(c,y)=0), at(y=1,df(c,y)=0), at(z=0,df(c,z)=0), at(z=2,df(c,z)=0)}"
            + MEAN,
        "df(c,x,2) + df(c,y,2) = 0, space={x}, across={y,-1,0}, amplitude={u=at(y=0,c)},"
            + " boundary={at(y=-1,df(c,y)=0), at(y=0,df(c,t,2)+df(c,y)=0)}",
        "df(c,t) = -cos(t)*sin(y)*df(c,x) + df(c,y,2), space={x}, period={y=2*pi, t=2*pi}" + MEAN,
        "df(c,t) = -v*df(c,x) - df(c,v) + 2*df(v*c + 3*df(c,v), v), space={x}, across={v,-infinity,infinity}"
            + MEAN,
        "df(c,t) + v*df(c,x) = exp(-v^2/2)/sqrt(2*pi)*(mean(c) + v*mean(v*c)) - c, space={x},"
            + " across={v,-infinity,infinity}, amplitude={u=mean(c), w=mean(v*c)}",
        "df(c,t) = -(1-y^2-z^2/4)*df(c,x) + df(c,y,2) + df(c,z,2), space={x}, across={y,z},"
            + " boundary={at(y^2+z^2/4=1, y*df(c,y) + z/4*df(c,z) = 0)}"
            + MEAN,
        "{f(j,t+1) = (2*f(j-1,t) + g(j-1,t))/3, g(j,t+1) = (f(j+1,t) + 2*g(j+1,t))/3}, space={x},"
            + " sites={j=x}, timestep=1/2, amplitude={u=mean(f+g)}",
        "{df(p,t,2) = df(sxx,x)+df(sxy,y), df(q,t,2) = df(sxy,x)+df(syy,y), sxx = 3*df(p,x)+df(q,y),"
            + " syy = df(p,x)+3*df(q,y), sxy = df(p,y)+df(q,x)}, space={x}, across={y,0,1},"
            + " boundary={at(y=0,{sxy=0,syy=0}), at(y=1,{sxy=0,syy=0})}, amplitude={u=mean(p), w=mean(q)}");
  }

  /** Checks that a list of numbers vanishes to some decimal places, after a script. */
  private static void assertSmall(String script, String differences, int places) {
    String parts =
        " on rounded, complex$ precision %d$ for each e1 in %s collect round(10^%d*abs(e1)/3);"
            .formatted(places + 15, differences, places);
    Models.assertZeros(script + parts);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void everyKindAgreesWithItsExactModel(String problem) {
    int digits = problem.contains("across={y,z}") ? 8 : 18;
    boolean plane = problem.contains("space={x,y}");
    String script =
        LINKS
            + "exact := macroscale("
            + problem
            + ", order=3)$ "
            + model(problem + ", order=3, digits=" + digits)
            + "all := for n1 := 0:3 join for n2 := 0:%s join begin scalar d1; d1 := slowcoeff(m,{%s}) - slowcoeff(exact,{%2$s});"
                .formatted(plane ? "3-n1" : "0", plane ? "n1,n2" : "n1")
            + (problem.matches(".*amplitude=\\{u=[^}]*, [vw]=.*")
                ? " dd := d1; return {dd(1,1), dd(1,2), dd(2,1), dd(2,2)} end$"
                : " return {d1} end$");
    assertSmall(script, "all", digits - 1);
    Models.assertZeros(script + "verify m;");
  }

  /** The profile of the first derivative, at a point. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          df(c,t) = -y^3*df(c,x) + df(c,y,2), WALLS | y=1/3
          df(c,t) = df(layers(x,{1,1},{2,3})*df(c,x),x), space={x}, period={x=3} | x=14/3
          df(c,t) = -cos(th)^3*df(c,x) - df(c,th) + df(c,th,2), space={x}, period={th=2*pi} | th=1
          """)
  void theProfilesAgreeToo(String problem, String point) {
    String arguments = problem.replace("WALLS", WALLS);
    String profile = "sub(" + point + ", coeffn(rhs first subspace %s, df(u,x), 1))";
    assertSmall(
        "exact := macroscale("
            + arguments
            + ")$ "
            + model(arguments + ", digits=12")
            + "all := {"
            + profile.formatted("m")
            + "-"
            + profile.formatted("exact")
            + "}$",
        "all",
        11);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-y*z*(1-y-z)*df(c,x) + df(c,y,2) + df(c,z,2) - df(c,y,1,z,1), boundary={at(y=0, 2*df(c,y)-df(c,z)=0),"
            + " at(z=0, 2*df(c,z)-df(c,y)=0), at(y+z=1, df(c,y)+df(c,z)=0)}",
        "-z*df(c,x) + df(c,y,2) + df(c,z,2), boundary={at(z=y, df(c,z)=df(c,y)), at(z=-y, df(c,z)=-df(c,y)),"
            + " at(z=y+1, df(c,z)=df(c,y)), at(z=2-y, df(c,z)=-df(c,y))}"
      })
  void polygonsAgreeWithTheirExactModels(String rest) {
    String problem = "df(c,t) = " + rest + ", space={x}, across={y,z}";
    assertSmall(
        "exact := macroscale("
            + problem
            + ")$ "
            + model(problem + ", digits=11")
            + "all := for n1 := 1:2 collect slowcoeff(m,n1) - slowcoeff(exact,n1)$",
        "all",
        10);
  }

  /**
   * A density that relaxes to exp(-v^4/4) drifts at the mean of v^2, which is a ratio of gammas.
   */
  @Test
  void anEquilibriumThatIsNoGaussian() {
    String problem =
        "df(c,t) = -v^2*df(c,x) + df(v^3*c + df(c,v), v), space={x}, across={v,-infinity,infinity}";
    assertSmall(
        model(problem + ", order=1, digits=7") + "a1 := slowcoeff(m,1)$",
        "{a1 + 2*gamma(3/4)/gamma(1/4)}",
        7);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void everyKindHasTheSameRangeByBothRoutes(String problem) {
    String range = "rhs first validrange(m, plot=none);";
    assertEquals(
        value(LINKS + model(problem) + range),
        value(LINKS + model(problem + ", digits=12") + range));
  }

  /** The ground state of the quartic oscillator. */
  @Test
  void aLossThatConfines() {
    String problem =
        "df(c,t) = df(c,v,2) - v^4*c, space={x}, across={v,-infinity,infinity}, digits=7";
    assertSmall(model(problem) + "a0 := slowcoeff(m,0)$", "{a0 + 10603621/10^7}", 6);
  }

  /** The first zero of Bessel's J0, to 40 digits. */
  @Test
  void anAbsorbingPipeToManyDigits() {
    String zero = "2404825557695772768621631879326454643124/10^39";
    assertSmall(
        model(PIPE + ", boundary={at(r=1,c=0)}, digits=40")
            + "all := {slowcoeff(m,0) + ("
            + zero
            + ")^2}$",
        "all",
        38);
  }

  /** Lame's eigenvalue of the equilateral triangle, and that of the disc. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          at(z=0,c=0), at(z=sqrt(3)*y,c=0), at(z=sqrt(3)*(1-y),c=0) | 16*pi^2/3
          at((y-1)^2+z^2=4, c=0) | (2404825557696/10^12)^2/4
          """)
  void anAbsorbingRegion(String walls, String rate) {
    String duct =
        "df(c,t) = df(c,y,2) + df(c,z,2), space={x}, across={y,z}, boundary={" + walls + "}";
    assertSmall(model(duct + ", digits=8") + "a0 := slowcoeff(m,0)$", "{a0 + " + rate + "}", 6);
  }

  /** The rate is -k^2, where k tan k is the wall's rate. */
  @Test
  void aReactingWall() {
    String script =
        model(STRIP + ", boundary={at(y=0,df(c,y)=0), at(y=1,df(c,y)=-2*c)}, digits=14");
    assertSmall(script + "a0 := slowcoeff(m,0)$", "{sqrt(-a0)*tan(sqrt(-a0)) - 2}", 12);
  }

  /** Across one direction the effective diffusivity is the harmonic mean. */
  @ParameterizedTest
  @CsvSource({"1+99/100*cos(x), sqrt(199)/100", "1+cos(30*x)/2, sqrt(3)/2", "1/(3+sin(x)^3), 1/3"})
  void aStrongCell(String diffusivity, String mean) {
    String cell = "df(c,t) = df((" + diffusivity + ")*df(c,x),x), space={x}, period={x=2*pi}";
    assertSmall(model(cell + ", digits=9") + "a2 := slowcoeff(m,2)$", "{a2 - " + mean + "}", 9);
  }

  /**
   * By Keller's duality, a cell whose reciprocal is a shift of itself conducts as its geometric
   * mean.
   */
  @Test
  void aSelfDualCellInTwoDirections() {
    String cell =
        "df(c,t) = df(k1*df(c,x),x) + df(k1*df(c,y),y), space={x,y}, period={x=2*pi, y=2*pi}, digits=5";
    assertSmall(
        "k1 := (2+cos(x)*cos(y))/(2-cos(x)*cos(y))$ " + model(cell) + "a2 := slowcoeff(m,{2,0})$",
        "{a2 - 1}",
        5);
  }

  @Test
  void noDigitIsGivenBeyondThoseAskedFor() {
    String script = model("df(c,t) = -y*df(c,x) + df(c,y,2), " + WALLS + ", order=4, digits=4");
    assertEquals("{83/10000,0}", value(script + "{slowcoeff(m,2), slowcoeff(m,4)};"));
    assertEquals("numerical", value(script + "rhs first gap m;"));
    String printed = Scripts.output(LOAD + script + "m;");
    assertTrue(printed.contains("0.0083*df(u,x,2)") && printed.contains("to 4 digits"), printed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          df(c,t)=a*df(c,y,2), WALLS, digits=8 | but a has none
          df(c,t)=df(c,y,2), WALLS, digits=0 | from 1 to 200
          df(c,t)=df(c,y,2)-c^2, WALLS, digits=8 | needs linear equations
          df(c,t)=abs(y-1/3)*df(c,x)+df(c,y,2), WALLS, digits=8 | is not smooth enough
          df(c,t)=df(c,y,2), WALLS, amplitude={u=mean((2*y-1)*c)}, digits=8 | do not parametrise
          df(c,t)=df(c,y,2), space={x}, across={y,0,1}, boundary={at(y=0,c=0)}, digits=8 | is missing
          df(c,t)=df(c,y,2), space={x}, across={y,0,1}, boundary={at(y=0,c=0), at(y=1,{c=0,df(c,y)=0})}, digits=8 | more boundary conditions
          df(c,t)=df(c,y,2)+20*c, WALLS, digits=8 | a fast mode is unstable
          df(c,t)=df(c,y,2)-c/y, space={x}, across={y,0,1}, boundary={at(y=0,df(c,y)=c), at(y=1,c=0)}, digits=30 | agreed
          """)
  void refusals(String arguments, String cause) {
    String error = Scripts.error(LOAD + model(arguments.replace("WALLS", WALLS)));
    assertTrue(error.contains(cause), error);
  }
}
