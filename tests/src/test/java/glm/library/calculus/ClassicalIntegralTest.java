package glm.library.calculus;

import static glm.library.calculus.Formulas.assertClose;
import static glm.library.calculus.Formulas.fill;
import static glm.library.calculus.Formulas.function;
import static glm.library.calculus.Formulas.number;
import static glm.library.calculus.Formulas.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class ClassicalIntegralTest {
  private static void agreeWithQuadrature(
      String range, DoubleUnaryOperator place, String... patterns) {
    Random random = new Random(4);
    for (String pattern : patterns) {
      String f = fill(pattern, random);
      assertClose(
          Formulas.quadrature(function(f), place),
          number("int(" + f + ",x," + range + ")"),
          1e-6,
          f);
    }
  }

  @Test
  void halfLineAgreesWithQuadrature() {
    agreeWithQuadrature(
        "0,infinity",
        Math::exp,
        "x^(a-1)*exp(-#*x)",
        "x^#*exp(-b*x^3)",
        "log(x)^2*exp(-#*x)",
        "x^#*exp(-x^2-#*x)",
        "x*exp(-a*x^2)*sin(#*x)",
        "exp(-#*x)*sin(x)^2/x",
        "exp(-a*x^2)*sin(#*x)/x",
        "exp(-b*x)*cos(x)/sqrt(x)",
        "(exp(-a*x)-exp(-b*x))/x",
        "exp(-a*x-#/x)/sqrt(x)",
        "x^#*exp(-x^2-a/x^2)",
        "x^(a-1)/(#+x)",
        "x^a/(#+x^3)^b",
        "log(x)/((x+#)*(x+5))",
        "sqrt(x)/(x^2+x+#)",
        "log(1+#*x^2)/x^2",
        "1/(#+x^7)",
        "x^#/(exp(b*x)-1)",
        "x^#/(exp(x)+1)",
        "x^2/cosh(#*x)^2",
        "x^#/sinh(x)",
        "exp(-#*x)/(x+#)",
        "atan(x)/x^(3/2)",
        "exp(-x)*erf(#*sqrt(x))");
  }

  @Test
  void wholeLineAgreesWithQuadrature() {
    agreeWithQuadrature(
        "-infinity,infinity",
        Math::sinh,
        "x^#*exp(-a*x^2+b*x)",
        "exp(-(x-#)^2)*cos(b*x)",
        "cos(x)/(x^2+2*x+2)^4",
        "sin(a*x)^2/(x^2*(x^2+#)^3)",
        "cos(a*x)/(x^4+1)^2",
        "exp(a*x)/(#+exp(x))",
        "cos(a*x)/cosh(x)",
        "exp(-#*x^4)");
  }

  @Test
  void finiteRangesAgreeWithQuadrature() {
    agreeWithQuadrature(
        "0,1",
        u -> 1 / (1 + Math.exp(-u)),
        "x^(a-1)*(1-x)^(b-1)",
        "x^#/(1-x^4)^(1/3)",
        "log(x)*log(1-x)",
        "log(1+x)/x",
        "x^a*log(x)^#",
        "(x^b-x^a)/log(x)",
        "log(x)^2/(1+x)",
        "sin(#*x)/x",
        "x^#/(x^5+1)",
        "1/(x^8+1)");
    agreeWithQuadrature(
        "0,pi/2", u -> Math.PI / 2 / (1 + Math.exp(-u)), "log(sin(x))", "sin(x)^a*cos(x)^b");
    agreeWithQuadrature(
        "0,2*pi",
        u -> 2 * Math.PI / (1 + Math.exp(-u)),
        "exp(a*cos(x))*cos(#*x)",
        "cos(b*sin(x)-#*x)",
        "1/(b+a*cos(x))");
  }

  @Test
  void integralsThatConvergeByOscillation() {
    assertEquals("log(3)", value("int((cos(x)-cos(3*x))/x,x,0,infinity);"));
    assertEquals("(sign(a)*pi)/2", value("int(sin(a*x)/x,x,0,infinity);"));
    assertEquals("(3*pi)/8", value("int(sin(x)^3/x^3,x,0,infinity);"));
    assertEquals("pi/8", value("int(cos(x^2),x,0,infinity)^2;"));
    assertEquals("pi/2", value("int(sin(x)/sqrt(x),x,0,infinity)^2;"));
    assertEquals("pi/(2*e**abs(a))", value("int(x*sin(x)/(x^2+a^2),x,0,infinity);"));
    assertEquals("1", value("int(besselj(0,x),x,0,infinity);"));
    assertEquals("1/(2*e)", value("int(x*exp(-x^2)*besselj(0,2*x),x,0,infinity);"));
    assertEquals("0", value("int(x^3*exp(-x^2)*besselj(0,2*x),x,0,infinity);"));
  }

  @Test
  void divergentIntegralsStay() {
    for (String f :
        List.of(
            "sin(x)",
            "exp(-x^2)*cos(x)/x",
            "cos(x)/x",
            "x*sin(1/x)",
            "exp(-x)/x^(3/2)",
            "sqrt(x)/(x-1)^2",
            "x*sin(x^2)",
            "sin(x)^2/x",
            "x/(exp(x)-1)^2",
            "cos(x)/(x^2-1)",
            "x^a",
            "sqrt(x)*cos(x)",
            "log(x)/(1+x)")) {
      assertTrue(value("int(" + f + ",x,0,infinity);").contains("int("), f);
    }
  }

  @Test
  void assumptionsAreStated() {
    assertTrue(Scripts.warnings("int(exp(-a*x^2),x,0,infinity);").contains("found for a > 0"));
    assertEquals("", Scripts.warnings("let sign(a)=>1; int(exp(-a*x^2),x,0,infinity);"));
    assertTrue(value("let sign(a)=>-1; int(exp(-a*x^2),x,0,infinity);").startsWith("int("));
  }

  @Test
  void specialAntiderivativesDifferentiateBack() {
    Random random = new Random(6);
    for (String pattern :
        List.of(
            "sin(#*x)/(x+#)^#",
            "cos(x)^2/x",
            "x*exp(#*x)/(x^2-1)",
            "cosh(#*x)/x^2",
            "x^#*exp(x)*log(x)",
            "x^#/log(x)",
            "exp(exp(x))",
            "x^2*sin(#*x^2+x)",
            "log(x+#)/(x+5)",
            "x*si(x)",
            "x*exp(#/x)",
            "sin(1/x)")) {
      String f = fill(pattern, random);
      assertFalse(value("int(" + f + ",x);").contains("int("), f);
      assertEquals("0", value("trigsimp(df(int(" + f + ",x),x)-(" + f + "));"), f);
    }
    assertEquals("int(sin(x)/x,x)", value("operator si; int(sin(x)/x,x);"));
  }

  @Test
  void complexIntegrandsGoByTheirParts() {
    assertEquals("(-i*pi)/2", value("int(1/(x+i),x,-1,1);"));
    assertEquals("2*i*pi", value("int(i*exp(i*x)/(exp(i*x)-1/2),x,0,2*pi);"));
    assertEquals("2*pi", value("int(abs(1+exp(i*x))^2,x,0,pi);"));
  }

  @Test
  void stepsAndCornersAreIntegratedPieceByPiece() {
    assertEquals("1/e", value("int(exp(-x)*heaviside(x-1),x,0,infinity);"));
    assertEquals(
        "{3,5/2,(-11)/4}", value("{int(floor x,x,0,3),int(max(x,1),x,0,2),int(x*round x,x,2,0)};"));
    assertEquals(
        "{23,5/2}",
        value(
            "load_package macroscale; {int(layers(x,{1,5},{2,9}),x,0,3),int(phase(x,2),x,0,3)};"));
  }

  @Test
  void besselFunctionsOfWholeOrderHaveAntiderivatives() {
    assertEquals("besselj(1,x)*x", value("int(x*besselj(0,x),x);"));
    assertEquals("(besselj(1,a)**2+besselj(0,a)**2)/2", value("int(x*besselj(0,a*x)^2,x,0,1);"));
    for (String f :
        List.of("x^3*besseli(0,2*x)", "x^3*besselk(2,x)", "x*bessely(1,3*x)^2", "besselj(3,x)")) {
      assertClose(0, number("sub(x=3/2,df(int(" + f + ",x),x)-" + f + ")"), 1e-9, f);
      assertFalse(value("int(" + f + ",x);").contains("int("), f);
    }
  }
}
