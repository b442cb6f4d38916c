package glm.library.calculus;

import static glm.library.calculus.Formulas.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import org.junit.jupiter.api.Test;

/** Zeros, poles, whole numbers and branches are seen however they are written. */
class DisguisedValuesTest {
  @Test
  void sumsAndIntegralsDoNotDependOnTheirVariable() {
    String rank = "operator f; rank mat((%s,%s),(1,1));";
    assertEquals("1", value(rank.formatted("sum(f(k),k,1,n)", "sum(f(j),j,1,n)")));
    assertEquals("1", value(rank.formatted("int(f(x),x,0,1)", "int(f(t),t,0,1)")));
    assertEquals("2", value(rank.formatted("sum(f(k),k,1,n)", "sum(f(j),j,1,m)")));
  }

  @Test
  void vanishingCoefficientLowersTheOrderOfAnEquation() {
    assertEquals(
        "{y=e**x}",
        value("depend y,x; odesolve((sin(a)^2+cos(a)^2-1)*df(y,x,2)+df(y,x)=y,y,x,{x=0,y=1});"));
  }

  @Test
  void pendulumAtRestStaysThere() {
    String pendulum = "depend y,x; odesolve(df(y,x,2)=-sin(y),y,x,{x=0,y=%d,df(y,x)=%<d});";
    assertEquals("{y=0}", value(pendulum.formatted(0)));
    assertTrue(value(pendulum.formatted(1)).contains("sub(y=1,int("));
  }

  @Test
  void irrationalBoundsAndPolesOfASum() {
    assertEquals("6", value("sum(k,k,1,pi);"));
    assertEquals("6", value("sum(k,k,1,log(8)/log(2));"));
    assertTrue(Scripts.error("sum(1/(k-log(4)/log(2)),k,1,3);").contains("at k=2"));
  }

  @Test
  void poleOfATangentIsNoSolution() {
    assertEquals("{}", value("solve(tan(x)*cos(x)=1,x);"));
    assertEquals("1", value("length solve(tan(x)*(sin(x)-1)=0,x);"));
  }

  @Test
  void rootsOfNegativeValuesArePrincipal() {
    assertEquals("2*sqrt(2)*i", value("sub(x=-3,sqrt((x+1)^3));"));
    assertEquals("2*e**((i*pi)/3)", value("exp(log(-8)/3);"));
  }

  @Test
  void unknownFunctionOfARootHasASeriesInTheRoot() {
    String slope = "operator f; limit((f(%s)-f(0))/%s,x,0);";
    assertEquals("sub(x=0,df(f(x),x))", value(slope.formatted("sqrt(x)", "sqrt(x)")));
    assertTrue(value(slope.formatted("abs(x)", "x")).startsWith("limit("));
    assertEquals("g(0,0)", value("operator g; limit(g(sqrt(x),x),x,0);"));
  }

  @Test
  void poleAtWholeValuesOfANameIsRefused() {
    assertTrue(Scripts.error("residue(1/sin(pi*x),x,n);").contains("whole values"));
    assertTrue(Scripts.error("poleorder(gamma(x),x,-n);").contains("whole values"));
    assertEquals("", Scripts.warnings("residue(1/(x-5),x,n); residue(1/(x-n)^2,x,n);"));
  }
}
