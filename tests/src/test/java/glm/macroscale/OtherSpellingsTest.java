package glm.macroscale;

import static glm.macroscale.Models.EXCHANGER;
import static glm.macroscale.Models.LOAD;
import static glm.macroscale.Models.assertValue;
import static glm.macroscale.Models.assertZeros;
import static glm.macroscale.Models.model;
import static glm.macroscale.Models.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Classical problems as textbooks write them, and near misses that must not give a model. */
class OtherSpellingsTest {
  private static void assertModel(String expected, String script) {
    assertValue(expected, script, "rhs first evolution m");
    assertZeros(script + "verify m;");
  }

  @Test
  void dampedGasInConservationFormObeysThePorousMediumEquation() {
    assertModel(
        "tau*(3*u^2*df(u,x,2) + 6*u*df(u,x)^2)",
        model(
            """
            {df(rho*v,t) + df(rho*v^2 + rho^3,x) = -rho*v/tau, df(rho,t) + df(rho*v,x) = 0},
            space={x}, about={rho=u}, amplitude={u=rho}, positive={tau,u}"""));
  }

  @Test
  void anAmplitudeMayBeTheFieldAtTheGeneralSite() {
    assertModel(
        "u*(2*df(u,x) + df(u,x,3)/3)",
        model(
            """
            df(c(j),t) = c(j)*(c(j+1) - c(j-1)), space={x}, sites={j=x}, about={c=u},
            amplitude={u=c(j)}, order=3"""));
  }

  /** The product {@code r*c} is the same problem between flat walls. */
  @Test
  void anAbsorbingSphericalShellIsAChannel() {
    String rest =
        ", space={x}, across={r,1,2}, boundary={at(r=1,c=0), at(r=2,c=0)}, eigenvalues={-pi^2}";
    String shell = model("df(c,t) = -r*df(c,x) + df(r^2*df(c,r),r)/r^2" + rest);
    assertEquals(
        value(model("df(c,t) = -r*df(c,x) + df(c,r,2)" + rest) + "evolution m;"),
        value(shell + "evolution m;"));
    assertZeros(shell + "verify m;");
  }

  /** The response is {@code (s-A)/(exp(s)-exp(A))}, which is {@code 1 - (s+A)/2 + s^2/12}. */
  @Test
  void aForcedRandomWalk() {
    assertModel(
        "df(u,x,2)/4 + f(x,t) - df(f(x,t),t)/2 - df(f(x,t),x,2)/8 + df(f(x,t),t,2)/12",
        "operator f$ "
            + model(
                "c(j,t+1) = (c(j+1,t) + 2*c(j,t) + c(j-1,t))/4 + f(x,t), space={x}, sites={j=x}"));
  }

  /** Schroeder's equation gives {@code log(z)*(u - u^2/(z*(z-1)))+...}, with z=1+ep. */
  @Test
  void theLogisticMapNearItsThreshold() {
    assertModel(
        "(ep - ep^2/2)*u - (1 - 3*ep/2 + 11*ep^2/6)*u^2",
        model("p(t+1) = (1+ep)*p(t) - p(t)^2, amplitude={u=p(t)}, small={ep}, degree=2, order=1"));
  }

  /** The map shears, so steps in time do not raise the weight. */
  @Test
  void aMapWithAJordanBlock() {
    assertModel(
        "v - u^2/2 + 2*u*v/3 - v^2/6",
        model(
            "{p(t+1) = p(t) + q(t), q(t+1) = q(t) + p(t)^2}, amplitude={u=p(t), v=q(t)}, order=1"));
  }

  @Test
  void theFieldOfAMapNeedsNoDeclaration() {
    assertEquals("", Scripts.warnings(LOAD + model("p(t+1) = p(t) - p(t)^3, amplitude={u=p(t)}")));
    assertModel(
        "-u^3",
        "operator p$ procedure twice s; 2*p(s)$ "
            + model("twice(t+1) = twice(t) - 2*p(t)^3, amplitude={u=p(t)}"));
  }

  @Test
  void aDomainMayIncludeItsEnd() {
    String exchanger = model(EXCHANGER + ", amplitude={u=(p+q)/2}");
    assertEquals(
        value(exchanger + "edge(m, x<l, {q=1});"), value(exchanger + "edge(m, l>=x, {q=1});"));
    String chain = model("df(c(j),t) = c(j+1) - 2*c(j) + c(j-1), space={x}, sites={j=x}");
    assertEquals("{u=1}", value(chain + "edge(m, j>=1, {c(0)=1});"));
    assertEquals("{u=1}", value(chain + "edge(m, j<=6, {c(7)=1});"));
  }

  /** The mean gains the mean of the source. */
  @Test
  void aSourceMayDecayAcrossTheSection() {
    assertModel(
        "df(u,x,2) + (1 - exp(-1))*f(x,t)",
        "operator f$ "
            + model("df(c,t) = df(c,x,2) + df(c,y,2) + f(x,t)*exp(-y), " + Models.WALLS));
  }

  /** A force f drives the flux f times the mobility, which is 1. */
  @Test
  void aSourceMayBeAMaxwellian() {
    assertModel(
        "df(u,x,2) - df(f(x),x)",
        "operator f$ "
            + model(
                """
                df(c,t) = -v*df(c,x) + df(v*c + df(c,v),v) + f(x)*v*exp(-v^2/2)/sqrt(2*pi),
                space={x}, across={v,-infinity,infinity}"""));
  }

  /** Chezy's law gives the kinematic wave the speed 3v/2. */
  @Test
  void anAbsoluteValueOfKnownSignDisappears() {
    assertModel(
        "-3/2*sqrt(eta)*df(eta,x)",
        model(
            """
            {df(h,t) + df(h*v,x) = 0, df(h*v,t) + df(h*v^2 + h^2/2,x) = h - v*abs(v)}, space={x},
            about={h=eta, v=sqrt(eta)}, amplitude={eta=h}, positive={eta}, order=1"""));
  }

  @Test
  void anEarlierFieldMayBeAFrequency() {
    assertModel(
        "3*i*a^2*b/(2*w)",
        model("{df(p,t) = -p*w, df(w,t) = p^2 - w}")
            + model(
                "df(p,t,2) + w^2*p + p^3 = 0, amplitude={a=mean(p/exp(i*w*t)), b=mean(p*exp(i*w*t))}"));
  }

  /** The operator is triangular. The first field's modes decay at 0, pi^2 and faster. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"df(q,y)=0 | min(k,pi^2)", "q=0 | min(pi^2,k+pi^2/4)"})
  void fieldsInAChainHaveTheGapOfEachAlone(String wall, String rate) {
    String chain =
        model(
            """
            {df(p,t) = -y*df(p,x) + df(p,y,2) - a*q, df(q,t) = df(q,y,2) - k*q}, space={x},
            across={y,0,1}, positive={k},
            boundary={at(y=0, {df(p,y)=0, df(q,y)=0}), at(y=1, {df(p,y)=0, %s})}"""
                .formatted(wall));
    assertEquals("holds", value(chain + "rhs first gap m;"));
    assertValue(rate, chain, "rhs third gap m");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p(t+1)=-p(t-1)+p(t)^3, amplitude={a=mean(p(t)/exp(i*t)), b=mean(p(t)*exp(i*t))} | no steps in time
          {df(p,t)=q-p+f(x-t), df(q,t)=df(q,x)+p-q}, space={x} | a term with no field
          {df(p,t)=-p*q, df(q,t)=p^2-q+ep*cos(t)}, weights={ep=1} | period={t=...}
          df(c,t)=df(layers(x,{r,1},{1-r,2})*df(c,x),x)+c^2, space={x}, period={x=1}, weights={r=1} | sets a width
          df(c,t)=df(c,y,2)+c^2, across={y,0,1+r}, boundary={at(y=0,df(c,y)=0), at(y=1+r,df(c,y)=-r*c)}, weights={r=1} | sets a width
          df(p,t,2)+(1+r)^2*p=p^3, amplitude={a=mean(p/exp(i*(1+r)*t)), b=mean(p*exp(i*(1+r)*t))}, weights={r=2} | may not hold r
          df(c,t)=df(c,y,2)+df(c,z,2)+y*c^2, across={y,z}, boundary={at(y^2+z^2=1+r, y*df(c,y)+z*df(c,z)=0)}, weights={r=1} | sets a width
          df(c,t)=df(layers(x,{f(x),1},{1-f(x),2})*df(c,x),x), space={x}, period={x=1} | must be constant, but one holds f(x)
          {df(p,t)=-t*p*q, df(q,t)=p^2-q} | depends on t
          {df(p,t)=df(p,x,2)-p*q, df(q,t)=x*p^2-q}, space={x} | depends on x
          {df(p,t)=q-p+f(t)*sin(x), df(q,t)=df(q,x)+p-q}, space={x} | depends on x
          {df(p,t)=q-p+f(x,t)*cos(t), df(q,t)=df(q,x)+p-q}, space={x} | depends on t
          p(t+1)=p(t)/2-p(t)^2, eigenvalues={log(1/2)} | nearly unchanged in one step
          {df(p,t)=-df(q,x), df(q,t)=p^2-q}, space={x}, about={p=u,q=u^2} | a family, labelled by u
          df(p,t,2)+p=p^3, amplitude={a=mean(p/exp(i*t)), b=mean(p*exp(i*t))}, eigenvalues={-1} | leave out eigenvalues=
          df(c,t)=-c*df(c,x)-df(c,x,3), space={x}, amplitude={a=mean(c/exp(i*(x+t))), b=mean(c*exp(i*(x+t)))} | a*b, has the phase 0
          {df(p,t)=df(p*q,x), df(k*p*q,t)=-q}, space={x} | name it in about=
          """)
  void refusals(String arguments, String cause) {
    String error = Scripts.error(LOAD + "operator f$ " + model(arguments));
    assertTrue(error.contains(cause), error);
  }
}
