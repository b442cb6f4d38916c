package glm.library.calculus;

import static glm.library.calculus.Formulas.assertClose;
import static glm.library.calculus.Formulas.function;
import static glm.library.calculus.Formulas.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Limits and series where a function jumps, branches or leaves the real axis. */
class BranchAndJumpTest {
  private static void assertStays(String... calls) {
    for (String call : calls) {
      assertTrue(value("operator f; " + call + ";").startsWith("limit"), call);
    }
  }

  @Test
  void limitFollowsTheSideOfACut() {
    assertEquals("-2*i", value("limit!+(sqrt(-4-i*x),x,0);"));
    assertEquals("2*i", value("limit!-(sqrt(-4-i*x),x,0);"));
    assertEquals("-i*pi", value("limit!+(log(-1-i*x^5),x,0);"));
    assertEquals("-i*pi", value("limit!-(log(-1-sqrt(x)),x,0);"));
    assertEquals("-i*pi", value("limit(log(-x-i)-log(x),x,infinity);"));
    assertEquals("-i", value("limit(sqrt(-x^2-i)/x,x,infinity);"));
    assertEquals("-pi/2", value("repart limit!+(atan(2*i-x),x,0);").replaceAll("[()]", ""));
    assertEquals(
        "{1,0}", value("{limit!+(heaviside(1/x),x,0),limit(heaviside(-x)*x,x,infinity)};"));
    assertStays("limit(sqrt(-4-i*x),x,0)", "limit(atan(2*i-x),x,0)");
    assertTrue(Scripts.warnings("limit(sqrt(a-i*x),x,0);").contains("a > 0"));
  }

  @Test
  void limitFollowsTheSideOfAJump() {
    assertEquals(
        "{0,2,0,0,0,1,0,-pi}",
        value(
            "{limit!-(floor x,x,1),limit!+(ceiling x,x,1),limit!-(round x,x,1/2),limit(fix x,x,0),"
                + "limit(floor cos x,x,0),limit(x*floor(1/x),x,0),limit!-(max(x,0)/x,x,0),"
                + "limit!-(atan2(x,-1),x,0)};"));
    assertEquals(
        "{5,8,8,2,0}",
        value(
            "load_package macroscale; d:=layers(x,{1,5},{1,8})$ {limit!-(d,x,1),limit!+(d,x,1),"
                + "limit!-(d,x,0),limit!-(phase(x,2),x,2),limit!+(phase(x,2),x,2)};"));
    assertStays("limit(floor x,x,1)", "limit(floor x,x,a)", "limit(f(sign x),x,0)");
  }

  @Test
  void oddRootIsRealOnBothSides() {
    assertStays("limit(x^(1/3)/abs(x)^(1/3),x,0)");
    assertEquals("1", value("limit(sqrt(x)/sqrt(abs(x)),x,0);"));
  }

  @Test
  void waveOfAComplexArgumentIsNotBounded() {
    assertEquals("-infinity", value("limit(cos(sqrt(x))/x,x,-infinity);"));
    assertEquals("{0,0}", value("{limit(exp(i*x)/x,x,infinity),limit(exp((i-1)*x),x,infinity)};"));
    assertStays("limit(cos(sqrt(a*x))/x,x,infinity)", "limit(sin((1+i)*x)/x,x,infinity)");
  }

  @Test
  void powerOfANegativeBaseSpins() {
    assertStays(
        "limit((1-x/3)^(2*x),x,infinity)",
        "limit((-2+1/x)^x,x,infinity)",
        "limit((a*x)^x,x,infinity)");
    assertEquals("{0,0}", value("{limit((-1/x)^x,x,infinity),limit(((1+i)/2)^x,x,infinity)};"));
  }

  @Test
  void limitEntersAnIntegralOnlyIfThatIsUniform() {
    assertStays(
        "limit!+(int(x*exp(s^3)/(x^2+s^2),s,0,1),x,0)",
        "limit!+(int(x*exp(-x*s)*f(s),s,0,infinity),x,0)",
        "limit!+(int(x*s^(x-1)*f(s),s,0,1),x,0)",
        "limit!+(sum(x/(1+x^2*k^2),k,1,infinity),x,0)");
    assertEquals(
        "int(f(s)/(s**2+1),s,0,1)", value("operator f; limit(int(f(s)/(1+x+s^2),s,0,1),x,0);"));
  }

  @Test
  void gammaHasPolesAndStirlingsGrowth() {
    assertEquals("-euler_gamma", value("limit(gamma(x)-1/x,x,0);"));
    assertEquals("1/2", value("residue(gamma x,x,-2);"));
    assertEquals("0", value("limit(2^n/factorial(n),n,infinity);"));
    assertEquals("2*pi", value("limit(factorial(n)*e^n/n^n/sqrt(n),n,infinity)^2;"));
  }

  @Test
  void poleAtARootOfUnityIsSeen() {
    assertEquals("(-1)/256", value("residue(1/(x^4+1),x,exp(i*pi/4))^4;"));
    assertEquals("2", value("poleorder(1/(x^5+1)^2,x,cos(pi/5)+i*sin(pi/5));"));
  }

  @Test
  void seriesHoldsOnTheSideWhereTheFunctionIsReal() {
    for (String f :
        List.of("1/sqrt(1-x)", "acos(x)", "sqrt(1-x^2)*exp(x)", "(1-x)^a*x", "x*log(1-x)")) {
      String series = value("taylortostandard taylor(" + f + ",x,1,5);");
      assertTrue(!series.matches(".*\\bi\\b.*"), series);
      assertClose(function(f).applyAsDouble(0.97), function(series).applyAsDouble(0.97), 1e-6, f);
    }
  }

  @Test
  void seriesOfAComplexModulusIsReal() {
    assertEquals("(-w**2+2)/2", value("taylortostandard taylor(1/abs(1+i*w),w,0,2);"));
    assertEquals("(w**6+2)/2", value("taylortostandard taylor(abs(1+i*w^3),w,0,6);"));
    assertEquals("(-w**2+8)/4", value("taylortostandard taylor(abs(1+exp(i*w)),w,0,2);"));
  }

  @Test
  void dependentNameHasAValueAtThePoint() {
    String series = "depend y,x; s:=taylortostandard taylor(y^2,x,0,1)$ ";
    assertEquals("0", value(series + "df(s,x,2);"));
    assertEquals("3*(2*x+3)", value(series + "sub(y=3+sin(x),s);"));
    assertEquals("3*(2*x+3)", value(series + "y:=3+sin(x)$ s;"));
  }

  @Test
  void antiderivativeKeepsTheSignOfAModulus() {
    for (String f : List.of("abs(x)/(sqrt(x+1)*sqrt(x-1))", "abs(x+1/2)/(sqrt(x+2)*sqrt(x-1))")) {
      assertEquals(
          "{0,0}", value("f:=" + f + "$ d:=df(int(f,x),x)-f$ {sub(x=-3,d),sub(x=3,d)};"), f);
    }
  }
}
