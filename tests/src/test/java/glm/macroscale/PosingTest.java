package glm.macroscale;

import static glm.macroscale.Models.CHAIN;
import static glm.macroscale.Models.EXCHANGER;
import static glm.macroscale.Models.WALLS;
import static glm.macroscale.Models.assertValue;
import static glm.macroscale.Models.assertZeros;
import static glm.macroscale.Models.model;
import static glm.macroscale.Models.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import org.junit.jupiter.api.Test;

/** The ways to pose a problem, against classical results and ones that are plain by hand. */
class PosingTest {
  private static void assertModel(String expected, String script) {
    assertValue(expected, script, "rhs first evolution m");
    assertZeros(script + "verify m;");
  }

  @Test
  void theNamesExistOnlyOnceLoaded() {
    assertEquals("7", Scripts.value("procedure gap x; x+1$ gap 6;"));
    assertEquals("1", value("remainder(7,3);"));
  }

  @Test
  void optionsComeInAnyOrderAndAreNotEvaluated() {
    assertModel(
        "df(w,z,2)",
        "space := 5$ amplitude := 6$ "
            + model(
                "{df(p,s)=-df(p,z)+(q-p)/2, df(q,s)=df(q,z)+(p-q)/2}, order=3, amplitude={w=p}, time=s, space=z"));
  }

  @Test
  void matricesAndAssignedNames() {
    assertModel(
        "v^2/r*df(u,x,2) - v^4/r^3*df(u,x,4)",
        "f := mat((p),(q))$ mix := r/2*mat((-1,1),(1,-1))$ "
            + model("df(f,t) = mix*f + mat((-v,0),(0,v))*df(f,x), space={x}, order=4"));
  }

  /** The slow root of s^2 + g*s = d^2. */
  @Test
  void theTelegraphEquationRelaxesToDiffusion() {
    assertModel(
        "df(u,x,2)/g - df(u,x,4)/g^3",
        model("df(c,t,2) + g*df(c,t) = df(c,x,2), space={x}, amplitude={u=c}, order=4"));
  }

  @Test
  void aTimeDerivativeUnderOneInSpace() {
    assertModel(
        "-df(u,x) - df(u,x,3) - df(u,x,5)",
        model("df(c,t) - df(c,x,2,t) = -df(c,x), space={x}, order=5"));
  }

  @Test
  void aGrowingModeChosenAsSlow() {
    assertModel(
        "a*u + df(u,x,2)/(1+a)",
        model("{df(p,t)=a*p+df(q,x), df(q,t)=df(p,x)-q}, space={x}, eigenvalues={a}"));
  }

  @Test
  void aNonlinearExchanger() {
    assertModel(
        "-u^2/2 + df(u,x,2) + 2*u*df(u,x) + u^3/2 - df(u,x)^2/2 - u^2*df(u,x)/2 - u^4/8",
        model("{df(p,t)=-df(p,x)+(q-p)/2-p^2, df(q,t)=df(q,x)+(p-q)/2}, space={x}, order=3"));
  }

  @Test
  void aSpecialValueDerivesTheModelAfresh() {
    String script =
        model("{df(p,t)=-df(p,x)+a*(q-p), df(q,t)=df(q,x)+a*(p-q)}, space={x}")
            + "m := sub(a=0,m)$";
    assertEquals("{df(u1,t)=-df(u1,x),df(u2,t)=df(u2,x)}", value(script + "evolution m;"));
  }

  @Test
  void theScriptsSwitchesDoNotChangeTheModel() {
    String cell =
        "df(c,t)=df((1+a*cos(2*pi*x))*df(c,x),x), space={x}, period={x=1}, small={a}, degree=2";
    assertValue("1 - a^2/2", "on rounded$ " + model(cell) + "off rounded$", "slowcoeff(m,2)");
    assertValue(
        "-5", "on rounded$ " + model(EXCHANGER + ", order=8") + "off rounded$", "slowcoeff(m,8)");
  }

  @Test
  void couetteFlowBetweenSymbolicWalls() {
    assertModel(
        "-g*(a+b)/2*df(u,x) + g^2*(b-a)^4/(120*d)*df(u,x,2)",
        model(
            """
            df(c,t) = -g*y*df(c,x) + d*df(c,y,2), space={x}, across={y,a,b},
            boundary={at(y=a, df(c,y)=0), at(y=b, df(c,y)=0)}"""));
  }

  /** Golay's retention: (1 + 6k + 11k^2)/(48 (1+k)^3) for a pipe whose wall adsorbs. */
  @Test
  void aPipeThatAdsorbs() {
    assertModel(
        "-df(u,x)/(1+k) + (1+6*k+11*k^2)/(48*(1+k)^3)*df(u,x,2)",
        model(
            """
            df(c,t) = -2*(1-r^2)*df(c,x) + df(r*df(c,r),r)/r, space={x}, across={r,0,1},
            boundary={at(r=1, df(c,r) = -k/2*df(c,t))}"""));
  }

  /** Two layers that touch at y = 0 are one channel of twice the width. */
  @Test
  void fieldsCoupledAtAWall() {
    assertModel(
        "2/15*df(u,x,2)",
        model(
            """
            {df(p,t) = -y*df(p,x) + df(p,y,2), df(q,t) = y*df(q,x) + df(q,y,2)},
            space={x}, across={y,0,1}, amplitude={u=mean(p+q)/2},
            boundary={at(y=1, {df(p,y)=0, df(q,y)=0}), at(y=0, p=q), at(y=0, df(p,y)=-df(q,y))}"""));
  }

  @Test
  void theEngineFindsAChannelsSubspaceInvariant() {
    assertZeros(
        model("df(c,t) = -y^2*df(c,x) + df(c,y,2), order=3, " + WALLS)
            + """
            rate := rhs first evolution m$ f := rhs first subspace m$
            left := sub(u=rate,f) + y^2*df(f,x) - df(f,y,2)$ left := sub(x=0, sub(u=exp(d*x),left))$
            let d^4=0$ {left, sub(y=0,df(f,y)), sub(y=1,df(f,y)), int(f,y,0,1) - u};""");
  }

  @Test
  void aLaminateInThreeDimensions() {
    assertModel(
        "(df(u,x,2) + df(u,z,2))*(a*k1+b*k2)/(a+b) + df(u,y,2)*(a+b)/(a/k1+b/k2)",
        "k := layers(y,{{a,k1},{b,k2}})$ "
            + model(
                "df(c,t) = for each s in {x,y,z} sum df(k*df(c,s),s), space={x,y,z}, period={y=a+b}"));
  }

  /** Backus's averages for an elastic laminate. */
  @Test
  void anElasticLaminate() {
    String script =
        "la := layers(x,{1,1},{1,3})$ mu := layers(x,{1,2},{1,1})$ "
            + model(
                """
                {df(p,t,2) = df((la+2*mu)*df(p,x) + la*df(q,y),x) + df(mu*(df(p,y)+df(q,x)),y),
                 df(q,t,2) = df(mu*(df(p,y)+df(q,x)),x) + df(la*df(p,x) + (la+2*mu)*df(q,y),y)},
                space={x,y}, period={x=2}""");
    assertModel("5*df(u1,x,2) + 4/3*df(u1,y,2) + (2+4/3)*df(u2,x,y)", script);
  }

  @Test
  void aSinusoidalShearNeedsNoSeries() {
    assertModel(
        "(1+a^2/2)*df(u,x,2) + df(u,y,2)",
        model("df(c,t) = -a*sin(y)*df(c,x) + df(c,x,2) + df(c,y,2), space={x,y}, period={y=2*pi}"));
  }

  /** The series of the harmonic mean, sqrt(4-a^2). */
  @Test
  void aSmoothCellOfSymbolicPeriod() {
    assertModel(
        "(2 - a^2/4 - a^4/64)*df(u,x,2)",
        model(
            "df(c,t) = df((2+a*sin(2*pi*x/h+b))*df(c,x),x), space={x}, period={x=h}, small={a}, degree=5"));
  }

  @Test
  void aChainWithSymbolicLinksBetweenItsSites() {
    assertModel(
        "3*h^2/(1/k(1/2) + 1/k(3/2) + 1/k(5/2))*df(u,x,2)",
        "operator k$ "
            + model(
                """
                df(c(j),t) = k(j+1/2)*(c(j+1)-c(j)) + k(j-1/2)*(c(j-1)-c(j)),
                space={x}, sites={j=x}, period={j=3}, spacing=h"""));
  }

  /** Both coefficients of the wave are 2*sinh(d/2). */
  @Test
  void aStaggeredGrid() {
    String script =
        model(
            """
            {df(p(j),t) = q(j+1/2) - q(j-1/2), df(q(j+1/2),t) = p(j+1) - p(j)},
            space={x}, sites={j=x}, amplitude={u=mean p(j), v=mean q(j+1/2)}, order=3""");
    assertModel("df(v,x) + df(v,x,3)/24", script);
    assertValue("df(u,x) + df(u,x,3)/24", script, "rhs second evolution m");
  }

  @Test
  void tablesOfEveryKindAgree() {
    String chain =
        model("df(c(j),t) = " + CHAIN + ", space={x}, sites={j=x}, period={j=3}, order=4");
    for (String table :
        new String[] {
          "operator k$ for j:=0:2 do k(j) := j+1$",
          "array k(3)$ for j:=1:3 do k(j) := j$",
          "procedure k j; 1 + remainder(j+3,3)$"
        }) {
      assertModel("18/11*df(u,x,2) + 675/2662*df(u,x,4)", table + chain);
    }
  }

  @Test
  void aDampedChainKeepsItsTimeOperatorOrItsVelocity() {
    String chain =
        "operator k$ k(0) := 1$ k(1) := 3$ m := macroscale(df(c(j),t,2) + g*df(c(j),t) = "
            + CHAIN
            + ", space={x}, sites={j=x}, period={j=2}, order=4";
    String right = "3/2*df(u,x,2) + 7/32*df(u,x,4)";
    assertModel(right, chain + ")$");
    assertValue("df(u,t,2) + g*df(u,t)", chain + ")$", "lhs first evolution m");
    assertValue(
        right + " - g*v",
        chain + ", amplitude={u=mean c, v=mean df(c,t)}, eigenvalues={0,-g})$",
        "rhs second evolution m");
  }

  /** Two layers in series have the harmonic mean, and the channel has Taylor's 1/120. */
  @Test
  void anEquationMayNameAFlux() {
    assertModel(
        "3/2*df(u,x,2)",
        model(
            "{df(c,t)=-df(q,x), q=-k*df(c,x), k=layers(x,{1,1},{1,3})}, space={x}, period={x=2}"));
    assertModel(
        "-df(u,x)/2 + df(u,x,2)/120",
        model(
            "{q=-df(c,y), df(c,t)+y*df(c,x)+df(q,y)=0}, space={x}, across={y,0,1},"
                + " boundary={at(y=0,q=0), at(y=1,q=0)}"));
  }

  @Test
  void aLoneExpressionEqualsZero() {
    assertModel("df(u,x,2)", model("{df(p,t)+df(q,x), df(q,t)+df(p,x)+q}, space={x}"));
  }

  /** Stripes have the harmonic mean across and the arithmetic mean along. */
  @Test
  void aSiteMayBeCalledI() {
    assertModel(
        "3/2*h^2*df(u,x,2) + 2*df(u,y,2)",
        "operator k$ k(0) := 1$ k(1) := 3$ "
            + model(
                "df(c(i,j),t) = k(i)*(c(i+1,j)-c(i,j)) + k(i-1)*(c(i-1,j)-c(i,j))"
                    + " + (2+(-1)^i)*(c(i,j+1)-2*c(i,j)+c(i,j-1)), space={x,y}, sites={i=x,j=y},"
                    + " period={i=2}, spacing={h,1}, amplitude={u=mean(c(i,j))}"));
  }

  @Test
  void theEvolutionMayBecomeARule() {
    String script = model(Models.EXCHANGER) + "g := rhs first evolution m$ let df(u,t) => g;";
    assertValue("df(u,x,4)", script, "df(u,t,2)");
    String printed = Scripts.run(Models.LOAD + script + "m;", settings -> {}).output();
    assertTrue(printed.contains("df(u,t)=df(u,x,2)"), printed);
  }

  @Test
  void validrangeTakesAParameterAsAnOption() {
    String script = model("{df(p,t)=df(q,x), df(q,t)=df(p,x)-a*q}, space={x}");
    assertEquals(
        value(script + "validrange(m, values={a=2}, plot=none);"),
        value(script + "validrange(m, a=2, plot=none);"));
  }

  /** Linear elements with their full mass matrix: the symbol is 12*(cosh d - 1)/(4 + 2*cosh d). */
  @Test
  void aTimeDerivativeOnALatticeMayHoldASumOrADensity() {
    String second = " = c(j+1)-2*c(j)+c(j-1), space={x}, sites={j=x}, ";
    assertModel(
        "df(u,x,2) - df(u,x,4)/12",
        "operator c$ " + model("df(c(j+1)+4*c(j)+c(j-1),t)/6" + second + "order=4"));
    assertModel(
        "2/(a+3)*df(u,x,2)",
        "operator c,r$ r(0) := a$ r(1) := 3$ "
            + model("df(r(j)*c(j),t)" + second + "period={j=2}"));
  }
}
