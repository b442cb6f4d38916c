package glm.library.calculus;

import static glm.library.calculus.Formulas.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import java.util.List;
import org.junit.jupiter.api.Test;

class SumRangeTest {
  @Test
  void indexStopsShortOfAFractionalBound() {
    assertEquals("3", value("sum(k,k,0,5/2);"));
    assertEquals("9/2", value("sum(k,k,1/2,3);"));
    assertEquals("6", value("prod(k,k,1,7/2);"));
    assertEquals("125250", value("sum(k,k,0,1001/2);"));
    assertEquals("{3,6}", value("s:=sum(k,k,0,n/2)$ {sub(n=5,s),sub(n=6,s)};"));
  }

  @Test
  void termsAreThoseOfALoop() {
    String prelude =
        "procedure p(n); if n=3 then 10 else n$ array w(6); w(2):=7$ q:=(1+x)^4$ operator f;"
            + " let f(~n)=>if n=2 then 5 else 1;";
    for (String term :
        List.of(
            "remainder(k,2)",
            "gcd(k,6)",
            "p(k)",
            "f(k)",
            "w(k)+k",
            "coeffn(q,x,k)",
            "df(q,x,k)",
            "(if evenp k then k else 1)",
            "sum(j,j,k,3)+1",
            "int(cos((k-1)*x),x,0,pi)+1")) {
      for (List<String> kind : List.of(List.of("sum", "sum"), List.of("prod", "product"))) {
        String loop = "for k:=1:6 " + kind.get(1) + " (" + term + ")";
        assertEquals(
            "0", value(prelude + kind.get(0) + "(" + term + ",k,1,6)-(" + loop + ");"), term);
      }
    }
    assertEquals("1", value("sum(if k=500 then 1 else 0,k,1,1000);"));
  }

  @Test
  void longRangesUseAFormulaOnlyIfItFits() {
    assertEquals("166671666700000", value("sum(sum(j,j,1,k),k,1,100000);"));
    assertEquals("2500", value("sum(remainder(k,2),k,1,5000);"));
    assertEquals("1", value("sum(if k=2500 then 1 else 0,k,1,5000);"));
  }

  @Test
  void indexMayAlsoBeAVariableOrStored() {
    assertEquals("42", value("sum(df(k^3,k),k,1,3);"));
    assertEquals("9", value("g:=k^2$ sum(g*gcd(k,2),k,1,2);"));
  }

  @Test
  void termWithNoFormulaIsRefusedOverASymbolicRange() {
    for (String term : List.of("gcd(k,6)", "remainder(k,2)", "sum(1,j,k,2)")) {
      assertTrue(
          Scripts.error("sum(" + term + ",k,1,n);").contains("bounds that are numbers"), term);
    }
    assertEquals("10", value("sub(n=3,sum(sum(j,j,1,k),k,1,n));"));
  }

  @Test
  void zeroToTheZeroIsOneInATerm() {
    assertEquals("1", value("x:=0$ sum(x^k/factorial(k),k,0,4);"));
    assertEquals("1", value("x:=0$ sum(x^k,k,0,infinity);"));
    assertEquals("n", value("x:=0$ sum(k*x^(n-k),k,0,n);"));
    assertEquals("2", value("x:=0$ prod(1+x^k,k,0,3);"));
    assertEquals("1", value("sub(x=0,n=3,sum(x^k/factorial(k),k,0,n));"));
    assertEquals("1", value("s:=sum(x^k/factorial(k),k,0,n)$ x:=0$ sub(n=3,s);"));
    assertTrue(Scripts.error("sum(k,k,0,1)$ 0^0;").contains("undefined"));
  }

  @Test
  void poleThatMovesWithTheBoundsIsSeen() {
    assertTrue(value("sum(1/(k*(k+1)),k,-n,n);").startsWith("sum("));
    assertTrue(value("sum(1/((k-n)*(k-n-1)),k,1,2*n);").startsWith("sum("));
    assertTrue(value("prod(k/(k+1),k,-n,n);").startsWith("prod("));
    assertEquals("2/15", value("sub(n=2,sum(1/((k+n)*(k+n+1)),k,1,n));"));
    assertEquals("0", value("sum(1/((2*k+1)*(2*k+3)),k,-n,n)+(2*n+1)/((2*n-1)*(2*n+3));"));
  }

  @Test
  void hyperbolicSumsAndOddProductsAgreeWithLoops() {
    assertEquals(
        0, Formulas.number("sub(n=4,sum(k*sinh(a*k),k,1,n))-for k:=1:4 sum k*sinh(a*k)"), 1e-9);
    assertEquals("945", value("sub(n=5,prod(2*k-1,k,1,n));"));
  }

  @Test
  void shiftsAndLogarithmsTelescope() {
    assertEquals("log(2/(k**2+3*k+2))", value("sum(log(k/(k+2)),k);"));
    assertEquals("log((a+1)/(a+n+1))", value("sum(log((k+a)/(k+a+1)),k,1,n);"));
    assertEquals("log(6/(n**2+5*n+6))", value("sum(log((k+1)/(k+3)),k,1,n);"));
    assertEquals("-log(2)", value("sum(log(1-1/k^2),k,2,infinity);"));
    assertEquals("f(n+2)+f(n+1)-f(2)-f(1)", value("operator f; sum(f(k+2)-f(k),k,1,n);"));
    assertEquals("pi/2", value("sum(atan(k+1)-atan(k),k,0,infinity);"));
  }
}
