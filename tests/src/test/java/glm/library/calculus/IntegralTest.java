package glm.library.calculus;

import static glm.library.calculus.Formulas.assertClose;
import static glm.library.calculus.Formulas.fill;
import static glm.library.calculus.Formulas.function;
import static glm.library.calculus.Formulas.simpson;
import static glm.library.calculus.Formulas.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class IntegralTest {
  private static final List<String> ALGEBRAIC =
      List.of(
          "(#*x+a*y-#)^#*(x^#+b)/(a+#)",
          "(x^#+#)/((x+#)^#*(x-#)^2)",
          "(a*x^#+#)/((x^2+#)^2*(x+b))",
          "(x+#)/(x^2+#*x+7)^#",
          "x^#/(x^2-#*x-1)",
          "(x+#)/(x+i)^#",
          "x^#*exp(#*a*x)*sin(#*x)*cos(b*x)",
          "x^#*log(#*x+a)^#",
          "x^#*(#*x+b)^n");

  /** Each is smooth and real from 1/10 to 3/10. */
  private static final List<String> SMOOTH =
      List.of(
          "x^#/(x^4+#)",
          "(x+#)/(x^3+#)",
          "1/(x^4+#*x^2+1)",
          "x^#*sin(#*x)^#*cos(#*x)^#",
          "sin(x)^#*cos(x)^#",
          "exp(-#*x)*sinh(#*x)^#*cos(x+a)",
          "tan(#*x)^#",
          "cot(x)^#+sec(x)^#",
          "sin(x)^#/cos(x)^#",
          "1/(#+#*cos(x))",
          "sin(2*x)/(#+sin(x))",
          "tanh(#*x)^#+sech(x)^#",
          "1/(#+exp(#*x))^2",
          "exp(x)*sqrt(#+exp(x))",
          "x^#*exp(-#*x^2+x)",
          "x^#*sqrt(#*x+a)",
          "1/(x^#*sqrt(x+#))",
          "x^(1/3)/(#+sqrt(x))",
          "sqrt((x+#)/(5-x))",
          "x^#*sqrt(#-#*x^2)",
          "x^#/sqrt(#*x^2+x+#)",
          "1/((x+#)*sqrt(x^2+#))",
          "1/(x*sqrt(#-x^2))",
          "1/(b^2-x^2)^(3/2)",
          "x^#*atan(#*x)",
          "x^#*asin(x)+acos(x)^2",
          "x^#*asinh(x)",
          "log(x)^#/x^#",
          "x^(#/3)*log(#*x)^#+log(x)^#/sqrt(x)",
          "x^(a+#)*log(x)^#+x^b/x^(#/4)",
          "x*log(x^2+#)",
          "x^#*cos(#*log(x))",
          "x^3*sin(#*x^2)",
          "cos(sqrt(x+#))",
          "x*exp(x)/(x+1)^2+1/(x+#)",
          "cos(x)*exp(#*sin(x))*sin(x)",
          "x/cos(#*x)^2",
          "x*erf(#*x)",
          "1/(x+#)+sin(x)/(#+cos(x))");

  /** Each is bounded from -3 to 7, but it or its antiderivative has jumps or kinks there. */
  private static final List<String> ROUGH =
      List.of(
          "1/(5+#*cos(x))",
          "1/(5+#*sin(2*x))",
          "1/(#+sin(x)^2)",
          "abs(x-#)*x^#",
          "abs(x^2-#)",
          "abs(sin(x))*x",
          "exp(-abs(x-#))",
          "(x^2+1)/(x^4+#)",
          "1/(x-8)^#+1/(x+4)");

  @Test
  void derivativeOfIntegralIsIntegrand() {
    Random random = new Random(1);
    for (String pattern : ALGEBRAIC) {
      for (int trial = 0; trial < 3; trial++) {
        String f = fill(pattern, random);
        String script = "f:=" + f + "$ g:=int(f,x)$ ";
        assertEquals("{0,1}", value(script + "{df(g,x)-f,if freeof(g,int) then 1 else 0};"), f);
      }
    }
  }

  @Test
  void antiderivativesAgreeWithQuadrature() {
    Random random = new Random(2);
    for (String pattern : SMOOTH) {
      for (int trial = 0; trial < 2; trial++) {
        String f = fill(pattern, random);
        DoubleUnaryOperator integral = function(value("int(" + f + ",x);"));
        double change = integral.applyAsDouble(0.3) - integral.applyAsDouble(0.1);
        assertClose(simpson(f, 0.1, 0.3, 600), change, 1e-6, f);
      }
    }
  }

  @Test
  void definiteIntegralsCrossJumps() {
    Random random = new Random(3);
    for (String pattern : ROUGH) {
      String f = fill(pattern, random);
      double exact = function(value("int(" + f + ",x,-3,7);")).applyAsDouble(0);
      assertClose(simpson(f, -3, 7, 4000), exact, 1e-4, f);
    }
  }

  @Test
  void stepAtSymbolicPlaceGivesOneFormula() {
    DoubleUnaryOperator general = function(value("sub(c=x,int(abs(x-c)*cos(x),x,0,2));"));
    for (double c : new double[] {-1, 0.5, 3}) {
      double expected = simpson("abs(x-(" + (int) (2 * c) + ")/2)*cos(x)", 0, 2, 400);
      assertClose(expected, general.applyAsDouble(c), 1e-7, "step at " + c);
    }
  }

  @Test
  void improperIntegralsHaveTheirKnownValues() {
    assertEquals("pi", value("int(1/(1+x^2),x,-infinity,infinity);"));
    assertEquals("sqrt(pi)", value("int(exp(-x^2),x,-infinity,infinity);"));
    assertEquals("120", value("int(x^5*exp(-x),x,0,infinity);"));
    assertEquals("4/3", value("int(sech(x)^4,x,-infinity,infinity);"));
    assertEquals("-1", value("int(log(x),x,0,1);"));
    assertEquals("1/(a+1)", value("let sign(a)=>1; int(x^a,x,0,1);"));
    assertEquals("pi", value("int(1/sqrt(1-x^2),x,-1,1);"));
    assertEquals("a/(a**2+b**2)", value("let sign(a)=>1; int(exp(-a*x)*cos(b*x),x,0,infinity);"));
  }

  @Test
  void singularOrUncertainIntegralsStay() {
    for (String arguments :
        List.of(
            "1/x,x,-1,1",
            "1/x^2,x,-1,1",
            "1/x^2,x,-a,a",
            "1/(x^2-2),x,0,2",
            "tan(x),x,0,pi",
            "1/cos(x)^2,x,0,pi",
            "1/(exp(x)-2),x,0,1",
            "(3*x^2+1)/(x^3+x+1),x,-1,1",
            "1/(x*log(x)^2),x,1/2,2",
            "exp(1/x)/x^2,x,-1,1",
            "sin(x),x,0,infinity",
            "exp(a^2*x),x,0,infinity")) {
      assertTrue(value("int(" + arguments + ");").startsWith("int("), arguments);
    }
  }

  @Test
  void nameThatDependsOnTheVariableHasNoValueAtTheLimits() {
    assertEquals("int(df(u,x),x,0,1)", value("depend u,x; int(df(u,x),x,0,1);"));
  }

  @Test
  void truncationActsOnlyOnTheAnswer() {
    assertEquals("1/3", value("let x^3=>0; int(x^2,x,0,1);"));
  }

  @Test
  void limitsOfAnIntegralAreDifferentiated() {
    assertEquals("2*f(y**2)*y", value("operator f; df(int(f(x),x,0,y^2),y);"));
  }

  @Test
  void badArgumentsAreRefused() {
    assertTrue(Scripts.error("int(x,2);").contains("2 cannot be the variable of int"));
    assertTrue(Scripts.error("int(i,i);").contains("i cannot be the variable of int"));
    assertTrue(Scripts.error("int(x,x,0);").contains("int takes 2 or 4 arguments, not 3"));
  }
}
