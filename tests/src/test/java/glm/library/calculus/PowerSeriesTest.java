package glm.library.calculus;

import static glm.library.calculus.Formulas.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PowerSeriesTest {
  private static final String SINE = "load_package tps; a:=ps(sin x,x,0)$ ";

  private static String terms(String series, int from, int to) {
    return value(SINE + "s:=" + series + "$ for k:=" + from + ":" + to + " collect psterm(s,k);")
        .replaceAll("[()]", "");
  }

  @Test
  void seriesExtendsBeyondWhatIsPrinted() {
    assertEquals("{1/362880,0,-1/39916800}", terms("a", 9, 11));
    assertEquals("{1,0,1/6}", terms("1/a", -1, 1));
    assertEquals("{1,-1,1}", terms("ps(x/(1+x),x,infinity)", 0, 2));
    assertEquals(
        "{9,-2,undefined}", value(SINE + "{psorder ps(x^9*cos x,x,0),psorder(a^(-2)),psorder 0};"));
  }

  @Test
  void arithmeticGivesOneSeries() {
    assertEquals("ps(sin(x)**2+1,x,0)", value(SINE + "a*a+1;"));
    assertEquals("ps(cos(x),x,0)", value(SINE + "df(a,x);"));
    assertEquals("{0,0,1/2,0,-1/24}", terms("ps(int(a,x),x,0)", 0, 4));
    assertEquals("{1,2,2}", terms("sub(b=2,ps(exp(b*x),x,0))", 0, 2));
  }

  @Test
  void reversionUndoesComposition() {
    assertEquals("{0,1,0,1/6,0,3/40}", terms("psreverse a", 0, 5));
    assertEquals("{0,1,-1/2,1/3}", terms("psreverse ps(exp x,x,0)", 0, 3));
    assertEquals("{1,0,-1/6}", terms("psreverse ps(sin(1/x),x,infinity)", -1, 1));
    Random random = new Random(9);
    for (String pattern : List.of("x*exp(#*x)", "tan(x)+#*x^2", "#*x/(1+x+b*x^2)")) {
      String f = "ps(" + Formulas.fill(pattern, random) + ",x,0)";
      assertEquals("{0,1,0,0,0,0}", terms("pscompose(" + f + ",psreverse " + f + ")", 0, 5), f);
    }
  }

  @Test
  void seriesMayBeGivenByItsGeneralTerm() {
    assertEquals("{1,1,0,0,1,0}", terms("pssum(n=0,1,x,0,n*n)", 0, 5));
    assertEquals("{1,4,9}", terms("df(pssum(n=1,n,x,0,n),x)", 0, 2));
    assertTrue(Scripts.error("pssum(n=0,1,x,0,2-n);").contains("rise"));
  }

  @Test
  void limitSetsWhatIsPrinted() {
    assertTrue(Scripts.output(SINE + "on nat; off ratpri; a;").contains("1/120"));
    assertFalse(Scripts.output(SINE + "on nat; off ratpri; psexplim 3$ a;").contains("1/120"));
    assertFalse(Scripts.output("on nat; ps(1+x^2,x,0);").contains("O("));
  }

  @Test
  void functionWithNoLaurentSeriesIsRefused() {
    assertTrue(Scripts.error("ps(log x,x,0);").contains("logarithmic singularity"));
    assertTrue(Scripts.error("ps(sqrt x,x,0);").contains("branch point"));
    assertTrue(
        Scripts.error(SINE + "pscompose(a,ps(cos x,x,0));")
            .contains("does not start at the point"));
  }

  @Test
  void partsOfATaylorSeriesAreItsTerms() {
    assertEquals(
        "{plus,1,4*x**2,16*x**4}",
        value("s:=taylor(1/(1-2*x),x,0,4)$ {part(s,0),part(s,1),part(s,3),part(s,-1)};"));
  }
}
