package glm.library.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Equations in radicals and elementary functions. */
class TranscendentalTest {
  /** Counts the solutions in s that miss an equation, and then those that are the planted one. */
  private static final String CHECK =
      " let arbint(~n)=>turns$ precision 30$ on rounded,complex$"
          + " procedure tiny v; if abs(repart v)+abs(impart v)<10^(-15) then 1 else 0;"
          + " {for k:=-1:1 sum for each r in s sum 1-tiny sub(turns=k,sub(r,f)),"
          + " sign for k:=-3:3 sum for each r in s sum tiny sub(turns=k,rhs r-planted)};";

  private static String value(String script) {
    return Scripts.value(script).replace(" ", "");
  }

  /** Each of A, B and C is a small positive integer, and the right side plants a root. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "A*sin(x+B)+C*cos(x+1)",
        "A*sin(x)^2+B*sin(x)*cos(x)",
        "A*cos(2*x)+B*cos(x)",
        "A*cos(2*x)+B*sin(x)",
        "tan(x+A)+B*tan(x)",
        "A*sqrt(x+B)+sqrt(x+B+C)",
        "sqrt(x+A*sqrt(x+B))",
        "A*4^x+B*2^x",
        "A*cosh(x)+B*exp(x)",
        "atan(A*x)+atan(x+B)",
        "log(x+A)+log(B*x+C)",
        "A*x+B*exp(2*x)",
        "A*x+B*log(C*x)"
      })
  void plantedRootsAreFoundAndNoneIsFalse(String form) {
    Random random = new Random(form.length());
    for (int round = 0; round < 3; round++) {
      String side = form;
      for (String letter : new String[] {"A", "B", "C"}) {
        side = side.replace(letter, String.valueOf(1 + random.nextInt(4)));
      }
      String script =
          "planted:=%d/7$ f:=%s$ f:=f-sub(x=planted,f)$ s:=solve(f,x)$"
              .formatted(1 + random.nextInt(6), side);
      assertEquals("{0,1}", value(script + CHECK), script);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "df(sqrt(a^2+x^2)+sqrt(9*a^2+(d-x)^2),x); {x=d/4}",
        "sqrt(x)=-asec(3); {}",
        "abs(1+i*x)=sqrt 2; {x=1,x=-1}",
        "abs(x+2*i)=x+1; {x=3/2}",
        "asin(x)+asin(2*x)=pi/2; {x=1/sqrt(5)}",
        "asin(x)+acos(x)=1; {}",
        "sin(3*x)=sin(5*x); {x=(pi*(2*arbint(1)+1))/8,x=arbint(1)*pi}",
        "tan(a*x)=tan(x); {x=(arbint(1)*pi)/(a-1)}"
      })
  void rootsAreExplicit(String equation, String roots) {
    assertEquals(roots, value("solve(" + equation + ",x);"));
  }

  @Test
  void aRootThatLambertsFunctionNamesComesWithAWarning() {
    assertTrue(Scripts.warnings("solve(x+exp x=2,x);").contains("only the real solution"));
    assertTrue(value("solve(exp x=x+2,x);").contains("root_of"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "{x*cos y-a,x*sin y-b}",
        "{2*cos x+cos(x+y)-2,2*sin x+sin(x+y)-1}",
        "{sin(x+y)-1,cos(x-y)-1}",
        "{sin x+sin y-1,cos x+cos y-1}"
      })
  void systemsInSinesAndCosinesHaveBothSolutions(String system) {
    assertEquals(
        "{2,0}",
        value(
            "off allbranch$ f:=%s$ s:=solve(f,{x,y})$".formatted(system)
                + " {length s,for each r in s sum for each q in f sum rank mat((sub(r,q)))};"));
  }

  @Test
  void theRootOfAQuotientOfSurdsHasOneForm() {
    assertEquals("0", value("sqrt(1+4/(sqrt 13+3)^2)-2*sqrt(3*sqrt 13+13)/(sqrt 2*(sqrt 13+3));"));
  }
}
