package glm.rewrite.simplify;

import static org.junit.jupiter.api.Assertions.assertEquals;

import glm.Scripts;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * A rule's derivatives, formed only to the order needed, give what the chain rule gives in full.
 */
class SeriesDerivativeTest {
  private static final String[] FACTORS = {
    "u", "df(u,x)", "df(u,x,2)", "h", "df(h,x)", "1/h", "x", "sin(x)"
  };

  private final Random random = new Random(3);

  private String series(boolean withU) {
    StringBuilder sum = new StringBuilder("0");
    for (int i = 0; i < 25; i++) {
      sum.append("+(").append(random.nextInt(19) - 9).append(")/").append(1 + random.nextInt(4));
      sum.append("*eps^").append(random.nextInt(5)).append("*mu^").append(random.nextInt(3));
      sum.append('*')
          .append(FACTORS[random.nextInt(FACTORS.length)])
          .append('*')
          .append(FACTORS[random.nextInt(FACTORS.length)]);
      int order = random.nextInt(5);
      sum.append(withU ? "*eps^" + order * random.nextInt(2) + "*df(u,x," + order + ")" : "");
    }
    return sum.toString();
  }

  /**
   * The plain side writes each derivative of u as a name, and takes those of g at the top level.
   */
  private void check(String rules) {
    String series = series(true);
    String named =
        series
            .replace("df(u,x)", "y1")
            .replaceAll("df\\(u,x,(\\d)\\)", "y$1")
            .replaceAll("\\bu\\b", "y0");
    String script =
        """
     depend u,x,t; depend h,x; %s$ g:=%s$ c:=%s$ named:=%s$
     names:=for n:=0:4 collect mkid(y,n)=df(u,x,n)$
     plain:=for n:=0:4 sum sub(names,df(named,mkid(y,n)))*df(g,x,n)$
     let df(u,t)=>g$
     {df(c,t)-plain, if length num plain>50 then 1 else 0};
     """
            .formatted(rules, series(false), series, named);
    assertEquals("{0,1}", Scripts.value(script));
  }

  @Test
  void underOneOrSeveralTruncations() {
    for (int round = 0; round < 3; round++) {
      check("let eps^7=>0");
      check("let eps^8=>0, mu^3=>0");
      check("weight eps=1,mu=2; wtlevel 8");
    }
  }

  @Test
  void whereAKernelChangesTheOrderOrMeetsARule() {
    check("let eps^7=>0, df(h,x,3)=>eps*h+x");
    check("let eps^7=>0, sin(x)^2=>1-cos(x)^2");
  }

  @Test
  void isFormedInFullWhereAKernelHasNoSmallFactor() {
    String script =
        """
     depend u,x,t; depend h,x; let eps^7=>0$ g:=%s$ let df(u,t)=>g$
     df(y*df(u,x)+z*u+df(u,x,2)^2,t)-(y*df(g,x)+z*g+2*df(u,x,2)*df(g,x,2));
     """
            .formatted(series(false));
    assertEquals("0", Scripts.value(script));
  }

  @Test
  void keepsItsValueWhenTheRulesChange() {
    String script =
        """
     depend u,x,t; depend h,x; let eps^7=>0$ g:=%s$ plain:=df(g,x,3)$
     let df(u,t)=>g$ df(eps^5*df(u,x,3),t)$ kept:=df(df(u,x,3),t)$
     nodepend h,x; g:=0$ kept-plain;
     """
            .formatted(series(false));
    assertEquals("0", Scripts.value(script));
  }
}
