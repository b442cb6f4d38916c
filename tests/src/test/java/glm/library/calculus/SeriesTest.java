package glm.library.calculus;

import static glm.library.calculus.Formulas.assertClose;
import static glm.library.calculus.Formulas.fill;
import static glm.library.calculus.Formulas.function;
import static glm.library.calculus.Formulas.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SeriesTest {
  @Test
  void coefficientsAreDerivatives() {
    Random random = new Random(1);
    for (String pattern :
        List.of(
            "exp(#*sin(x))/(#+x)",
            "log(#+a*x+x^2)*cos(#*x)",
            "(1+#*x)^a*tan(x)",
            "atan(#*x+x^2)+asin(x/#)",
            "sqrt(1+#*sinh(x))*sech(x)",
            "(1+x)^(#*x)+2^x",
            "sin(a+#*x)*erf(x)")) {
      String f = fill(pattern, random);
      String formula = "(for k:=0:4 sum sub(x=0,df(f,x,k))*x^k/factorial(k))";
      assertEquals(
          "0", value("f:=" + f + "$ taylortostandard(taylor(f,x,0,4))-" + formula + ";"), f);
    }
  }

  @Test
  void singularSeriesApproximateTheirFunctions() {
    Random random = new Random(2);
    for (String pattern :
        List.of(
            "1/(exp(#*x)-1-#*x^2)",
            "(x-sin(x))/(1-cos(#*x))^2",
            "sqrt(sin(#*x))+x^(1/3)*cot(x)",
            "log(tan(#*x))",
            "x^x+x^a*cos(x)",
            "acos(1-#*x)",
            "atan(#/x)")) {
      String f = fill(pattern, random);
      String series = value("taylortostandard taylor(" + f + ",x,0,6);");
      assertClose(function(f).applyAsDouble(0.02), function(series).applyAsDouble(0.02), 1e-7, f);
    }
  }

  @Test
  void revertedSeriesComposeToTheIdentity() {
    Random random = new Random(3);
    for (int trial = 0; trial < 4; trial++) {
      String f = fill("#*x+a*x^2-#*x^3+#*x^5", random);
      String inverse = "g:=taylortostandard inverse_taylor(" + f + ",x,y,0,5)$ ";
      assertEquals("y", value(inverse + "taylortostandard taylor(sub(x=g," + f + "),y,0,5);"), f);
      assertEquals(
          "0", value(inverse + "g-taylortostandard implicit_taylor(" + f + "-y,y,x,0,0,5);"), f);
    }
  }

  @Test
  void limitsHaveTheirKnownValues() {
    String[][] cases = {
      {"(sin(tan(x))-tan(sin(x)))/x^7,x,0", "(-1)/30"},
      {"(1+a/x)^x,x,infinity", "e**a"},
      {"x^x,x,0", "1"},
      {"x*sin(1/x),x,0", "0"},
      {"exp(-1/x^2)/x^5,x,0", "0"},
      {"1/x^2,x,0", "infinity"},
      {"sqrt(x^2+x)+x,x,-infinity", "(-1)/2"},
      {"exp(x+exp(-x))-exp(x),x,infinity", "1"},
      {"log(1+exp(x))-x,x,infinity", "0"},
      {"(2^x+3^x)/(3^x+1),x,infinity", "1"},
      {"(x+sin(x))/x,x,infinity", "1"},
      {"log(log(x))/log(x),x,infinity", "0"}
    };
    for (String[] known : cases) {
      assertEquals(known[1], value("limit(" + known[0] + ");"), known[0]);
    }
  }

  @Test
  void limitsThatDoNotExistOrAreUncertainStay() {
    for (String arguments :
        List.of(
            "1/x,x,0",
            "abs(x)/x,x,0",
            "exp(1/x),x,0",
            "sin(x),x,infinity",
            "1/(x*sin(x)),x,infinity",
            "exp(-a*x),x,infinity",
            "floor(x),x,1")) {
      assertTrue(value("limit(" + arguments + ");").startsWith("limit("), arguments);
    }
  }

  @Test
  void badArgumentsAreRefused() {
    assertTrue(Scripts.error("taylor(sin x,x,0,n);").contains("must be an integer, not n"));
    assertTrue(Scripts.error("taylortemplate x;").contains("must be a Taylor series"));
    assertTrue(Scripts.error("sub(x=2*y,taylor(sin x,x,0,3));").contains("taylortostandard"));
    assertTrue(Scripts.error("implicit_taylor(x+y-1,x,y,0,0,2);").contains("not zero"));
    assertTrue(Scripts.error("implicit_taylor(x,x,x,0,0,2);").contains("two different"));
  }

  @Test
  void seriesInTwoVariablesAgreeWithRepeatedDerivatives() {
    Random random = new Random(5);
    for (String pattern :
        List.of(
            "log(#-a*(1-exp(-x))-b*(1-exp(-y)))",
            "sqrt(4+#*x*cos(y)+a*sin(y))",
            "exp(x)/(#+x+y*exp(y))",
            "sin(log(1+x+#*y))/(log(1+x+y)+#-x/(1+y))")) {
      String f = fill(pattern, random);
      String script =
          "f:="
              + f
              + "$ taylortostandard taylor(f,x,0,3,y,0,2)-for j:=0:3 sum for k:=0:2 sum"
              + " sub(x=0,y=0,df(f,x,j,y,k))*x^j*y^k/factorial(j)/factorial(k);";
      assertEquals("0", value(script), f);
    }
  }

  @Test
  void aReciprocalRootInSeveralVariablesIsTheBinomialSeries() {
    assertEquals(
        "0",
        Scripts.value(
            """
      u:=x^2+y^2-2*a*x-2*b*y$ p:=taylortostandard taylor(1/sqrt(1+u),{x,y},0,6)$
      weight x=1,y=1$ wtlevel 6$ p-1-for k:=1:6 sum factorial(2*k)/factorial(k)^2*(-u/4)^k;"""));
  }
}
