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
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OdeTest {
  private static String solved(String arguments) {
    return value("depend {y,z},x; odesolve(" + arguments + ");");
  }

  @Test
  void linearSolutionsAreGeneralAndSubstituteBack() {
    Random random = new Random(1);
    for (String pattern :
        List.of(
            "df(y,x)+#*y/x-x^#",
            "df(y,x)+#*x*y-x",
            "df(y,x)+#*y*tan(x)-cos(x)",
            "df(y,x,2)+#*df(y,x)+#*y-x*exp(x)",
            "df(y,x,2)+4*y-#*sin(2*x)-x",
            "df(y,x,2)-#*df(y,x)-y-cos(x)",
            "df(y,x,2)+y-#/cos(x)",
            "df(y,x,2)-2*sqrt(2)*df(y,x)+2*y-#",
            "df(y,x,3)+3*df(y,x,2)+3*df(y,x)+y-#*exp(-x)",
            "df(y,x,3)-2*y",
            "df(y,x,4)+2*a^2*df(y,x,2)+a^4*y-#",
            "df(y,x,4)+#*y",
            "df(y,x,5)-y",
            "x^2*df(y,x,2)+#*x*df(y,x)-#*y-x",
            "(x+#)*df(y,x,2)+df(y,x)-x",
            "(x+1)^2*df(y,x,2)+(x+1)*df(y,x)+#*y",
            "(1-x^2)*df(y,x,2)-2*x*df(y,x)+6*y",
            "(1-x^2)*df(y,x,2)-x*df(y,x)+a^2*y",
            "x*df(y,x,2)-(x+2)*df(y,x)+2*y",
            "df(y,x,2)-(x^2+1)*y",
            "(1+x+x^2)*df(y,x,3)+(3+6*x)*df(y,x,2)+6*df(y,x)-#*x",
            "x*df(y,x,2)+2*df(y,x)+#*x*y")) {
      String ode = fill(pattern, random);
      String script = "depend y,x; r:=" + ode + "$ s:=odesolve(r,y,x)$ ";
      String residual = value(script + "sub(s,r) where arbconst(~n)=>n+1;");
      assertClose(0, function(residual).applyAsDouble(0.8), 1e-8, ode);
      int order =
          1
              + IntStream.rangeClosed(2, 5)
                  .map(k -> ode.contains("y,x," + k) ? k - 1 : 0)
                  .max()
                  .orElseThrow();
      assertTrue(value(script + "s;").contains("arbconst(" + order + ")"), ode);
    }
  }

  @Test
  void nonlinearSolutionsHaveTheRightSlope() {
    Random random = new Random(2);
    for (String pattern :
        List.of(
            "#*x/y",
            "exp(x-#*y)",
            "x*y^3+#*y",
            "(x^2+#*y^2)/(x*y)",
            "-2*x*y/(x^2+#*y^2+1)",
            "-(3*x*y+y^2)/(x^2+x*y)",
            "(x+y+#)/(x-y+#)",
            "(x+#*y)^2",
            "sin(x+y)",
            "y^2-2/x^2",
            "1/(x+#*y^2)",
            "y/x+tan(y/x)")) {
      String rate = fill(pattern, random);
      // The constant is chosen so that the curve passes through (7/10, 19/10).
      String slope =
          value(
              "depend y,x; s:=first odesolve(df(y,x)="
                  + rate
                  + ",y,x,{x=7/10,y=19/10})$ nodepend y,x;"
                  + " g:=lhs s-rhs s$ sub(x=a,y=b,df(g,x)/df(g,y)+("
                  + rate
                  + "));");
      assertClose(0, function(slope).applyAsDouble(0), 1e-8, rate);
    }
  }

  @Test
  void besselAndAiryEquationsAreRecognised() {
    assertEquals(
        "{y=arbconst(2)*besselj(2,x)+arbconst(1)*bessely(2,x)}",
        solved("x^2*df(y,x,2)+x*df(y,x)+(x^2-4)*y,y,x"));
    assertEquals(
        "{y=arbconst(2)*besseli(n,a*x)+arbconst(1)*besselk(n,a*x)}",
        solved("x^2*df(y,x,2)+x*df(y,x)-(a^2*x^2+n^2)*y,y,x"));
    assertEquals("{y=airy_ai(x)*arbconst(1)+airy_bi(x)*arbconst(2)}", solved("df(y,x,2)=x*y,y,x"));
  }

  @Test
  void orderIsReduced() {
    assertEquals("{y=e**(x**3/6)}", solved("y*df(y,x,2)-df(y,x)^2=x*y^2,y,x,{x=0,y=1,df(y,x)=0}"));
    assertEquals("{y=(-1)/(x-1)}", solved("df(y,x,2)=2*y^3,y,x,{x=0,y=1,df(y,x)=1}"));
    assertEquals("{y=-log(-x+1)+1}", solved("df(y,x,2)=df(y,x)^2,y,x,{x=0,y=1,df(y,x)=1}"));
    assertEquals(
        "{y=(e**(2*x)+1)/(2*e**x)}", solved("df(y,x,2)=sqrt(1+df(y,x)^2),y,x,{x=0,y=1,df(y,x)=0}"));
  }

  @Test
  void clairautsEquationHasItsEnvelope() {
    assertTrue(solved("y=x*df(y,x)+df(y,x)^2,y,x").endsWith(",x**2+4*y=0}"));
  }

  @Test
  void conditionsFixTheConstants() {
    assertEquals("{y=2*e**x}", value("odesolve(df(y,x)=y,{x=0,y=2});"));
    assertEquals("{y=(x*(x-2))/2}", solved("df(y,x,2)=1,y,{{x=0,y=0},{x=1,df(y,x)=0}}"));
    assertEquals("{y=sin(x)}", value("odesolve(df(y,x,2)+y,y,x,{{x=0,y=0},{x=pi/2,y=1}});"));
    assertEquals("{y=sin(x)}", solved("df(y,x,2)+y,y={0,1},x={0,pi/2}"));
    assertEquals("{y=(-1)/(x-1)}", solved("df(y,x)=y^2,y,x,{y=1,x=0}"));
    assertEquals("{y=e**x/(e**x+1)}", solved("df(y,x)=y*(1-y),y,x,{x=0,y=1/2}"));
    assertEquals("{y=1}", solved("df(y,x)=y*(1-y),y,x,{x=0,y=1}"));
    assertEquals("{y=0}", solved("df(y,x)=y^2,y,x,{x=0,y=0}"));
    assertTrue(
        Scripts.error("odesolve(df(y,x,2)+y,y,x,{{x=0,y=0},{x=pi,y=1}});").contains("conditions"));
  }

  @Test
  void conditionsMayMixDerivativesOrLieAtSingularPoints() {
    assertEquals(
        "{y=(-besselj(0,k*x)+besselj(0,k))/(besselj(0,k)*k**2)}",
        solved("df(y,x,2)+df(y,x)/x+k^2*y=1,y,x,{{x=0,df(y,x)=0},{x=1,y=0}}"));
    assertEquals("{y=(-2*x+3)/3}", solved("df(y,x,2)=0,y,x,{{x=0,y=1},{x=1,df(y,x)=-2*y}}"));
    assertEquals("{y=1/e**x}", solved("df(y,x,2)=y,y,x,{{x=0,y=1},{x=infinity,y=0}}"));
    assertEquals(
        "{y=(-x**2+1)/4}", solved("df(y,x,2)+df(y,x)/x=-1,y,x,{{x=0,df(y,x)=0},{x=1,y=0}}"));
  }

  @Test
  void solutionDoesNotJumpWhereATangentDoes() {
    for (String rate :
        List.of(
            "1/(2+cos(x))", "1/(3+sin(x)-cos(x))", "1/(1+sin(x)^2)", "cos(x)/(sin(x)+cos(x)-3)")) {
      DoubleUnaryOperator solution =
          function(value("depend y,x; rhs first odesolve(df(y,x)=" + rate + ",y,x,{x=0,y=0});"));
      assertClose(Formulas.simpson(rate, 0, 11, 1000), solution.applyAsDouble(11), 1e-7, rate);
    }
  }

  @Test
  void solutionDoesNotJumpAtAPoleOfAnArctangentOrAStep() {
    for (String rate : List.of("1/((1+x^2)*sqrt(4-x^2))", "sign(x)*cos(x)", "abs(x-1/2)*exp(x)")) {
      String solution =
          value("depend y,x; rhs first odesolve(df(y,x)=" + rate + ",y,x,{x=-1,y=0});");
      assertClose(
          Formulas.simpson(rate, -1, 1, 4000), function(solution).applyAsDouble(1), 1e-6, rate);
    }
    assertEquals(
        "{0,(e-1)/e}",
        value(
            "depend y,x; s:=rhs first odesolve(df(y,x)+y=heaviside(x-1),y,x,{x=0,y=0})$ {sub(x=1/2,s),sub(x=2,s)};"));
  }

  @Test
  void decayAtInfinityMayNeedASign() {
    String script = "depend y,x; odesolve(df(y,x,2)=a^2*y,y,x,{{x=0,y=1},{x=infinity,y=0}});";
    assertEquals("{y=1/e**(a*x)}", value(script));
    assertTrue(Scripts.warnings(script).contains("found for a > 0"));
  }

  @Test
  void optionsChooseTheForm() {
    assertEquals("{y=-sqrt(x**2+1)}", solved("df(y,x)=x/y,y,x,{x=0,y=-1},explicit"));
    assertEquals("{{cos(x),sin(x)},x}", solved("df(y,x,2)+y=x,y,x,output=basis"));
    assertEquals("{w=e**u*arbconst(1)}", value("odesolve(df(w,u)=w);"));
  }

  @Test
  void systemsSubstituteBack() {
    Random random = new Random(3);
    for (String pattern :
        List.of(
            "{df(y,x)-#*y-z,df(z,x)+#*y-x}",
            "{df(y,x,2)+2*y-z,df(z,x,2)+2*z-y-#}",
            "{df(y,x)+df(z,x)-#*y,df(y,x)-z}",
            "{df(y,x)+#*y^2,df(z,x)-y}")) {
      String system = fill(pattern, random);
      String script = "depend {y,z},x; r:=" + system + "$ s:=odesolve(r,{y,z},x)$ ";
      assertEquals("{0,0}", value(script + "trigsimp sub(s,r);"), system);
    }
    assertEquals(
        "{{y=cos(x)+x,z=-sin(x)}}", solved("{df(y,x)=z+1,df(z,x)=x-y},{y,z},x,{x=0,y=1,z=0}"));
  }

  @Test
  void otherEquationsAreRefused() {
    assertTrue(Scripts.error("odesolve(df(y,x)=sin(x*y),y,x);").contains("finds no solution"));
    assertTrue(
        Scripts.error("depend y,x,u; odesolve(df(y,x)=df(y,u),y,x);")
            .contains("cannot take df(y,u)"));
    assertTrue(
        Scripts.error("operator y; odesolve(df(y(x),x)=y(x-1),y(x),x);")
            .contains("cannot take y(x - 1)"));
  }
}
