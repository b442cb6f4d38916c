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

class OdeTest {
  @Test
  void solutionsSubstituteBack() {
    Random random = new Random(1);
    for (String pattern :
        List.of(
            "df(y,x)+#*y/x-x^#",
            "df(y,x)+#*x*y-x",
            "df(y,x,2)+#*df(y,x)+#*y-x*exp(x)",
            "df(y,x,2)+4*y-#*sin(2*x)-x",
            "df(y,x,2)-#*df(y,x)-y-cos(x)",
            "df(y,x,3)+3*df(y,x,2)+3*df(y,x)+y-#*exp(-x)",
            "df(y,x,4)+2*a^2*df(y,x,2)+a^4*y-#")) {
      String ode = fill(pattern, random);
      String residual =
          value(
              "depend y,x; r:=" + ode + "$ s:=odesolve(r,y,x)$ sub(s,r) where arbconst(~n)=>n+1;");
      assertClose(0, function(residual).applyAsDouble(0.8), 1e-9, ode);
    }
  }

  @Test
  void conditionsFixTheConstants() {
    assertEquals("{y=sin(x)}", value("odesolve(df(y,x,2)+y,y,x,{{x=0,y=0},{x=pi/2,y=1}});"));
    assertEquals("{y=(-1)/(x-1)}", value("odesolve(df(y,x)=y^2,y,x,{x=0,y=1});"));
    assertTrue(
        Scripts.error("odesolve(df(y,x,2)+y,y,x,{{x=0,y=0},{x=pi,y=1}});").contains("conditions"));
  }

  @Test
  void otherEquationsAreRefused() {
    assertTrue(Scripts.error("odesolve(df(y,x)=sin(x*y),y,x);").contains("finds no solution"));
  }
}
