package glm.library.calculus;

import static glm.library.calculus.Formulas.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import org.junit.jupiter.api.Test;

/** Under {@code on rounded} the methods still see exact poles, resonances and cancellations. */
class RoundedCalculusTest {
  private static String thousandths(String expression) {
    return value("on rounded; depend y,x; round(1000*(" + expression + "));");
  }

  @Test
  void integralSurvivesCancellation() {
    assertEquals("101", thousandths("int(x^25*exp(x),x,0,1)"));
    assertEquals("20", thousandths("int(x^40*sin(x),x,0,1)"));
  }

  @Test
  void resonanceIsSeen() {
    assertEquals(
        "285",
        thousandths(
            "sub(x=1,rhs first odesolve(df(y,x,2)+3*y=cos(sqrt(3)*x),y,x,{x=0,y=0,df(y,x)=0}))"));
    assertEquals(
        "500", thousandths("sub(x=1,rhs first odesolve(df(y,x)+log(2)*y=2^(-x),y,x,{x=0,y=0}))"));
  }

  @Test
  void poleAtAnIrrationalPointIsSeen() {
    assertEquals("354", thousandths("residue(1/(x^2-2),x,sqrt 2)"));
    assertEquals("-1000", thousandths("limit(sin(x)/(x-pi),x,pi)"));
    assertEquals("-1000", thousandths("psterm(ps(1/sin(x),x,pi),-1)"));
    assertEquals("-1000", thousandths("sub(x=pi+1,taylortostandard taylor(1/sin(x),x,pi,0))"));
  }

  @Test
  void decimalWithinRoundingOfAZeroIsThatZero() {
    assertEquals("500", thousandths("<<c:=log(2); residue(1/(exp(x)-2),x,c)>>"));
    assertEquals(
        "417",
        value(
            "on rounded; r:=rhs third solve(x^3+x+1,x)$ s:=residue(1/(x^3+x+1),x,r)$ round(1000*s);"));
    assertEquals("417", thousandths("limit((x-0.682327803828)/(x^3+x-1),x,0.682327803828)"));
    assertEquals("1000", thousandths("10^40*taylortostandard taylor((x-1)^20,x,1.01,0)"));
    assertTrue(Scripts.warnings("on rounded; int(1/(exp(x)-2),x,0,log(2));").contains("diverges"));
  }

  @Test
  void alternatingSumKeepsItsDigits() {
    assertEquals("1000", thousandths("exp(30)*sum((-30)^k/factorial(k),k,0,150)"));
  }

  @Test
  void cancellationOfLargeNumbersIsAnnounced() {
    String ends = "on rounded; f:=int(x^%d*exp(x),x)$ sub(x=1,f)-sub(x=0,f);";
    assertTrue(Scripts.warnings(ends.formatted(25)).contains("few correct digits"));
    assertEquals("", Scripts.warnings(ends.formatted(5)));
    assertEquals("", Scripts.warnings("on rounded; a:=exp(50)$ a-a;"));
  }

  @Test
  void resonanceWithAStoredConstantIsSeen() {
    String atOne =
        "on rounded; depend y,x; c:=%s$ s:=odesolve(%s,y,x,{x=0,y=0%s})$ round(1000*sub(x=1,rhs first s));";
    assertEquals("2000", value(atOne.formatted("log(2)", "df(y,x)-c*y=2^x", "")));
    assertEquals(
        "156", value(atOne.formatted("log(3)", "df(y,x,2)+c*y=sin(sqrt(c)*x)", ",df(y,x)=0")));
    assertEquals(
        "500",
        value("on rounded; c:=sin(1)$ f:=invlap(1/(s+c)^3,s,t)$ round(1000*sub(t=1,f)*exp(c));"));
  }

  @Test
  void tangentHasNoValueAtARoundedPole() {
    assertTrue(Scripts.error("on rounded; tan(pi/2);").contains("undefined"));
  }
}
