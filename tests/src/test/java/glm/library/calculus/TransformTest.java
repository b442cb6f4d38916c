package glm.library.calculus;

import static glm.library.calculus.Formulas.assertClose;
import static glm.library.calculus.Formulas.fill;
import static glm.library.calculus.Formulas.function;
import static glm.library.calculus.Formulas.number;
import static glm.library.calculus.Formulas.quadrature;
import static glm.library.calculus.Formulas.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TransformTest {
  @Test
  void laplaceTransformsAgreeWithQuadratureAndAreUndone() {
    Random random = new Random(7);
    for (String pattern :
        List.of(
            "x^#*exp(-#*x)*cos(#*x)",
            "sinh(a*x)+#",
            "sin(x)^2*x",
            "x^a*exp(-x)",
            "log(x)",
            "sin(#*x)/x",
            "erf(sqrt(x))",
            "exp(-a/x)/sqrt(x)",
            "1-erf(a/sqrt(x))")) {
      String f = fill(pattern, random);
      double expected = quadrature(function("(" + f + ")*exp(-3*x)"), Math::exp);
      assertClose(expected, number("sub(p=3,laplace(" + f + ",x,p))"), 1e-6, f);
      assertClose(
          function(f).applyAsDouble(1.5),
          number("sub(x=3/2,invlap(laplace(" + f + ",x,p),p,x))"),
          1e-9,
          f);
    }
  }

  @Test
  void inversesOfRationalFunctionsAreUndone() {
    Random random = new Random(8);
    for (String pattern :
        List.of(
            "(p+#)/(p^2+p+#)^2",
            "1/(p^3+#)",
            "p/(p^4+4)",
            "(p^3+#)/((p-a)^2*(p+#))",
            "exp(-#*p)/(p*(p^2+a^2))")) {
      String f = fill(pattern, random);
      assertClose(0, number("sub(p=5,laplace(invlap(" + f + ",p,x),x,p)-(" + f + "))"), 1e-9, f);
    }
  }

  @Test
  void stepsAndImpulses() {
    assertEquals("(2*p+1)/(e**(2*p)*p**2)", value("laplace(one(x-2)*x,x,p);"));
    assertEquals("sin(2)/e**(2*p)", value("laplace(delta(x-2)*sin(x),x,p);"));
    assertEquals("heaviside(x-2)*(x-2)", value("invlap(exp(-2*p)/p^2,p,x);"));
    assertEquals("df(delta(x),x)", value("invlap(p,p,x);"));
  }

  @Test
  void unknownFunctionsFollowTheRules() {
    assertEquals("laplace(f(x),x,2)", value("operator f; sub(p=2,laplace(f(x),x,p));"));
    assertEquals("-f(0)+laplace(f(x),x,p)*p", value("operator f; laplace(df(f(x),x),x,p);"));
    assertEquals("f(u)", value("operator f; invlap(laplace(f(x),x,p),p,u);"));
    assertEquals(
        "-f(0)+g(p)*p+2*g(p)",
        value("operator f,g; let laplace(f(~x),x)=>g(il!&); laplace(2*f(x)+df(f(x),x),x,p);"));
    assertTrue(Scripts.warnings("laplace(exp(x^2),x,p);").contains("no formula"));
  }

  @Test
  void transformsToS() {
    assertEquals(
        "{1/(a+s),s/(s**2+4),pi/(2*e**s),pi/2,sin(s)/s}",
        value(
            "load_package defint; {laplace_transform(e^(-a*x),x),fourier_sin(e^(-2*x),x),"
                + "fourier_cos(1/(1+x^2),x),fourier_sin(1/x,x),fourier_cos(heaviside(1-x),x)};"));
    assertEquals(
        "int(f(x)/e**(s*x),x,0,infinity)", value("operator f; laplace_transform(f(x),x);"));
    assertTrue(value("s:=1$ laplace_transform(exp(2*x),x);").startsWith("int("));
  }

  @Test
  void transformsActOnEachEntry() {
    assertEquals("{1/s**2,1/s}", value("laplace({t,1},t,s);"));
    assertEquals("t=1", value("invlap(1/s^2=1/s,s,t);"));
  }

  @Test
  void switchAsksForHyperbolicFunctions() {
    assertEquals("sinh(2*t)/2", value("on lhyp; invlap(1/(s^2-4),s,t);"));
  }

  @Test
  void aPowerOfTimeDifferentiatesTheTransform() {
    assertEquals(
        "0", Scripts.value("laplace(t^3*e^(-t)*sin(2*t),t,s)-48*(s+1)*((s+1)^2-4)/((s+1)^2+4)^4;"));
  }
}
