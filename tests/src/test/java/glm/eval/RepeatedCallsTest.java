package glm.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import glm.Scripts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A procedure's calls are remembered only where that cannot show. */
class RepeatedCallsTest {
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          g:=1                       | g                       | g:=2
          matrix m(1,1)              | m(1,1)                  | m(1,1):=2
          array a(3)                 | first length a          | <<clear a; array a(5)>>
          operator u                 | u(1)                    | u(1):=2
          operator u                 | u(-x)                   | odd u
          operator u                 | u(y,x)-u(x,y)           | symmetric u
          operator u                 | u(1)*u(2)-u(2)*u(1)     | noncom u
          operator u                 | u(2*y,x)                | linear u
          nil                        | df(y,x)                 | depend y,x
          depend y,x                 | if y freeof x then 1    | nodepend y,x
          nil                        | part(a+b,1)             | order b,a
          nil                        | mainvar(a+b)            | korder b,a
          nil                        | arglength(a*x+b*x+c)    | factor x
          nil                        | arglength((a+b+c)/2)    | on div
          nil                        | part(a^2+a+1,1)         | on revpri
          nil                        | part(a*x+a*y,0)         | off allfac
          nil                        | arglength(x^3-1)        | on factor
          nil                        | (x^2-1)/(x^2+2*x+1)     | on gcd
          nil                        | sqrt 2                  | on rounded
          on rounded                 | round(10^20*sqrt 2)     | precision 30
          on rounded                 | precision(0)            | precision 30
          on modular; setmod 7       | 9*x                     | setmod 5
          weight x=1; wtlevel 3      | x^2                     | wtlevel 1
          nil                        | <<coeff(x^2,x); 1>>     | coeff(x^5,x)
          coeff(x^2,x)               | high_pow                | coeff(x^5,x)
          nil                        | linelength(nil)         | linelength 50
          nil                        | if lisp !*nat then 1    | off nat
          lisp(w:=1)                 | lisp w                  | lisp(w:=2)
          share w; w:=1              | w                       | lisp(w:=2)
          lisp put('a,'b,1)          | lisp get('a,'b)         | lisp put('a,'b,2)
          symbolic procedure s(); 1  | lisp s()                | symbolic procedure s(); 2
          load_package groebner      | length groebner({x^2+y,x*y^2-1}) | torder({},gradlex)
          """)
  void aHelperThatIsCalledOftenSeesEveryChange(String before, String body, String change) {
    String script =
        "%s$ procedure p(n); %s$ {for k:=1:40 collect p(1), <<%s; p(1)>>, high_pow};"
            .formatted(before, body, change);
    assertEquals(
        Scripts.run(script, settings -> settings.remembers = false),
        Scripts.run(script, settings -> {}));
    assertFalse(Scripts.run(script, settings -> {}).failed(), script);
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
