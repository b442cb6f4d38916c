package glm.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;

import glm.Scripts;
import org.junit.jupiter.api.Test;

/** A procedure's calls of itself are remembered only where that cannot show. */
class RecursiveCallsTest {
  private static final String FIBONACCI = "procedure f(n); if n<2 then %s else f(n-1)+f(n-2)$ ";

  @Test
  void aRecurrenceOfExponentialCostFinishes() {
    assertEquals("354224848179261915075", Scripts.value(FIBONACCI.formatted("n") + "f(100);"));
    // Chebyshev's polynomial of degree 60 has the value cos(60*pi/3) at 1/2.
    assertEquals(
        "1",
        Scripts.value(
            "procedure c(n,x); if n<2 then x^n else 2*x*c(n-1,x)-c(n-2,x)$ sub(y=1/2,c(60,y));"));
  }

  @Test
  void everySideEffectHappens() {
    assertEquals("89", Scripts.value("k:=0$" + FIBONACCI.formatted("<<k:=k+1; n>>") + "f(10)$ k;"));
    assertEquals(
        "89",
        Scripts.value("array a(1);" + FIBONACCI.formatted("<<a(0):=a(0)+1; n>>") + "f(10)$ a(0);"));
    assertEquals(
        8,
        Scripts.output(FIBONACCI.formatted("<<write w; n>>") + "f(5)$")
            .chars()
            .filter(c -> c == 'w')
            .count());
  }

  @Test
  void randomNumbersAreDrawnAfresh() {
    assertEquals("89", Scripts.value(FIBONACCI.formatted("x^random(10^9)") + "length f(10);"));
  }

  @Test
  void aChangeBetweenTwoCallsIsSeen() {
    String script =
        "procedure p(n); if n=0 then %s else begin scalar s; s:=p(0); %s; return {s,p(0)} end$ p(1);";
    assertEquals("{1,2}", Scripts.value("g:=1$" + script.formatted("g", "g:=2")));
    assertEquals(
        "{1,0}", Scripts.value(script.formatted("length(x^2)*deg(x^2,x)/2", "let x^2=>0")));
    assertEquals("{2,1}", Scripts.value(script.formatted("length(x+y)", "y:=x")));
  }

  @Test
  void aChangeBetweenTwoOutermostCallsIsSeen() {
    String counted =
        "array a(1); procedure p(n); if n=0 then g+a(0)+q() else p(n-1)$ procedure q(); 0$ g:=1$";
    assertEquals(
        "{1,1,2,12,112}",
        Scripts.value(
            counted + "{p(2),p(2),<<g:=2;p(2)>>,<<a(0):=10;p(2)>>,<<procedure q(); 100; p(2)>>};"));
  }

  @Test
  void aRoundedArgumentIsNotTakenForAnExactOne() {
    assertEquals(
        "{2,2.0}",
        Scripts.output(
                "on rounded; procedure p(n,x); if n=0 then x else {p(0,2),p(0,2.0)}$ p(1,1);")
            .strip());
  }
}
