package glm.library.calculus;

import static glm.library.calculus.Formulas.value;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

/** What {@code sub} does with the variables of sums, integrals and limits. */
class BoundVariableTest {
  @Test
  void valueIsNotCaptured() {
    assertEquals("0", value("sub(n=3,sub(a=k,sum(a^k/k,k,1,n)))-(k+k^2/2+k^3/3);"));
    assertEquals("0", value("sub(n=2,sub(a=k,prod(a+k,k,1,n)))-(k+1)*(k+2);"));
    for (String binder : List.of("int(f(a,x),x,0,1)", "int(f(a,x),x)", "limit(f(a,1/x),x,0)")) {
      String rule = " where f(~u,~v)=>u*v/(1+v^2)+u";
      assertEquals(
          "0",
          value(
              "operator f; s:=sub(a=x,"
                  + binder
                  + ")$ (s"
                  + rule
                  + ")-sub(a=x,("
                  + binder
                  + rule
                  + "));"),
          binder);
    }
  }

  @Test
  void functionOfTheVariableIsMeantToBeCaptured() {
    assertEquals("1/3", value("depend y,x; sub(y=x^2,int(y,x,0,1));"));
    assertEquals(
        "x/3",
        value("operator f; s:=int(f(a*f(x)),x,0,1)$ s:=sub(a=x,f(x)=x^2,s)$ s where f(~u)=>u;"));
  }

  @Test
  void variableIsReplacedInTheBoundsAlone() {
    assertEquals("int(f(x),x,0,3)", value("operator f; sub(x=3,int(f(x),x,0,x));"));
  }

  @Test
  void switchesAllowDerivativesUnderTheIntegralSign() {
    assertEquals("df(int(f(x,z),x),z)", value("operator f; on allowdfint; df(int(f(x,z),x),z);"));
    assertEquals("(x**z*x)/(z+1)", value("on allowdfint; df(int(x^z/log(x),x),z);"));
    assertEquals(
        "f(z,z)+int(df(f(x,z),z),x,0,z)",
        value("operator f; on allowdfint,dfint; df(int(f(x,z),x,0,z),z);"));
  }

  @Test
  void shiftedIntegralHasDerivativesAndIntegrals() {
    String shifted = "operator w; s:=sub(x=x+d,int(w(x-y),x))$ ";
    assertEquals("w(d+x-y)", value(shifted + "df(s,x);"));
    assertEquals("0", value(shifted + "df(int(s,y),y)-s;"));
    assertEquals("0", value(shifted + "(df(s,y) where w(~u)=>cos(u))+cos(x+d-y);"));
  }

  @Test
  void laterValuesAreNotCaptured() {
    String sums = "operator g; s:=sum(sum(g(a,j,k),j,1,k),k,1,n)$ ";
    assertEquals("g(j+k,1,1)", value(sums + "(s where {a=>j+k,n=>1});"));
    assertEquals("g(k,1,1)", value(sums + "a:=k$ sub(n=1,s);"));
    assertEquals("g(a,1,1)", value(sums + "k:=5$ n:=1$ s;"));
    assertEquals("1/3", value("depend y,x; s:=int(y,x,0,1)$ (s where y=>x^2);"));
  }
}
