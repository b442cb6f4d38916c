package glm.macroscale;

import static glm.macroscale.Models.LOAD;
import static glm.macroscale.Models.assertValue;
import static glm.macroscale.Models.model;
import static glm.macroscale.Models.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Coefficients that hold surds and functions: their zeros, their signs and their series. */
class ExactCoefficientsTest {
  /** Here q relaxes at some rate, and the diffusivity is its reciprocal. */
  private static String relaxing(String rate, String options) {
    return model(
        "{df(p,t)=df(q,x), df(q,t)=-(%s)*q+df(p,x)}, space={x}, amplitude={u=p}%s"
            .formatted(rate, options));
  }

  /** The block of p and q has the determinant a*d-b*c. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "exp(a/2); exp(a); 1; exp(a/2)",
        "2^(1/4); sqrt 2; 1; 2^(1/4)",
        "2^(1/2); 2^(1/3); 2^(1/3); 2^(1/6)",
        "1-cos(th)^2; sin(th)*cos(th); sin(th)*cos(th); 1-sin(th)^2",
        "1+cos(2*th); sin(2*th); 2*sin(th)*cos(th); 2*sin(th)^2",
        "cosh(a); 1+sinh(a)^2; 1; cosh(a)",
        "log 6; log 2+log 3; 1; 1",
        "sqrt(5+2*sqrt 6); sqrt 2+sqrt 3; 1; 1",
        "1; (2+sqrt 5)^(1/3); 1; (1+sqrt 5)/2",
        "1+tan(a)^2; sec(a); sec(a); 1"
      })
  void aSingularBlockAddsASlowMode(String a, String b, String c, String d) {
    String system =
        "{df(w,t)=df(p,x), df(p,t)=-(%s)*p+(%s)*q, df(q,t)=(%s)*p-(%s)*q}, space={x}"
            .formatted(a, b, c, d);
    assertEquals("2", value(model(system) + "length evolution m;"));
  }

  @Test
  void assumptionsCountInTheZeroTest() {
    String system =
        "{df(w,t)=df(p,x), df(p,t)=-sqrt(a*b)*p+sqrt(a)*q, df(q,t)=sqrt(b)*p-q}, space={x}";
    assertEquals("2", value(model(system + ", positive={a,b}") + "length evolution m;"));
    assertTrue(Scripts.error(LOAD + model(system)).contains("depends on the signs"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(2-sqrt 3)^17",
        "(2-sqrt 3)^90",
        "atan 2",
        "asec 3",
        "cosh b",
        "exp(mu)+pi-3",
        "2+sin a",
        "a^2-a*b+b^2",
        "log(1+a^2)",
        "(pi-3)*a^2+2-2^(1/3)"
      })
  void aRateThatIsPositiveNeedsNoCondition(String rate) {
    assertEquals("verdict=holds", value(relaxing(rate, "") + "first gap m;"));
    assertTrue(Scripts.error(LOAD + relaxing("-(" + rate + ")", "")).contains("unstable"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sinh b", "1+2*sin a", "a^2-3*a*b+b^2", "log(a)^2", "asin(a)^2+1"})
  void anOpenSignIsACondition(String rate) {
    assertEquals("verdict=conditional", value(relaxing(rate, "") + "first gap m;"));
  }

  @Test
  void rulesForSignCount() {
    assertEquals("verdict=holds", value("let sign(a)=>1$ " + relaxing("a", "") + "first gap m;"));
  }

  /** The fast eigenvalues are -1 plus or minus 2*i*z. */
  @ParameterizedTest
  @CsvSource({"exp(i*th),conditional", "cos(1+i*th),conditional", "exp(i*pi/7),holds"})
  void complexPhasesAreNotTakenAsReal(String z, String verdict) {
    String system =
        "{df(p,t)=df(q,x), df(q,t)=-q+Z*r+df(p,x), df(r,t)=-r-4*Z*q}, space={x}".replace("Z", z);
    assertEquals("verdict=" + verdict, value(model(system) + "first gap m;"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1+2^(1/3)", "2+i*sqrt 3", "3^(1/5)+sqrt 2", "1+sqrt(1+sqrt 2)"})
  void noDenominatorHoldsASurd(String rate) {
    String script = relaxing(rate, "") + "d:=slowcoeff(m,{2})$";
    assertEquals("1", value(script + " if fixp den d then 1 else 0;"));
    assertValue("1", script, "d*(" + rate + ")");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1+a/(exp(a)-1); 1/2+a/8+a^2/96",
        "sqrt(1+a); 1-a/2+3*a^2/8",
        "sin(a)/a; 1+a^2/6",
        "exp(sin a); 1-a+a^2/2",
        "1+log(1+a*b); 1-a*b+3*a^2*b^2/2"
      })
  void functionsOfASmallParameterAreExpanded(String rate, String diffusivity) {
    assertValue(diffusivity, relaxing(rate, ", small={a}, degree=2"), "slowcoeff(m,{2})");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1+sqrt a", "1+abs a", "1+a*log a", "1+exp(-1/a)"})
  void aFunctionWithoutASeriesIsKeptWhole(String rate) {
    String script = relaxing(rate, ", small={a}, degree=1");
    assertValue("1", script, "slowcoeff(m,{2})*(" + rate + ")");
    assertTrue(Scripts.warnings(LOAD + script).contains("no power series"));
  }

  /** The diffusivity is the harmonic mean, which is the reciprocal of Bessel's I_0(a). */
  @Test
  void aSmallParameterInsideAPeriodicFunctionIsExpanded() {
    assertValue(
        "1-a^2/4+3*a^4/64",
        model(
            "df(c,t)=df(exp(a*cos x)*df(c,x),x), space={x}, period={x=2*pi}, small={a}, degree=4"),
        "slowcoeff(m,{2})");
  }

  @Test
  void aSineStaysInItsDenominator() {
    assertValue("1/(2+sin a+cos a)", relaxing("2+sin a+cos a", ""), "slowcoeff(m,{2})");
  }

  @Test
  void aDivisionByASmallParameterLosesNoTerm() {
    String script =
        model("{df(p,t)=df(q,x)/a, df(q,t)=-q+a^2*df(p,x)}, space={x}, small={a}, degree=1");
    assertValue("a", script, "slowcoeff(m,{2})");
    assertValue("sin a", script.replace("/a,", "*sin(a)/a^2,"), "slowcoeff(m,{2})");
    assertTrue(Scripts.warnings(LOAD + script).contains("no term is dropped"));
  }
}
