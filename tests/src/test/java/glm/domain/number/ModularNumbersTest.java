package glm.domain.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code on modular}. */
class ModularNumbersTest {
  private static String value(String script) {
    return Scripts.value("setmod 7$ on modular; " + script + ";").replace(" ", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {10,-1,1/3,0.5,2^10,3^(10^30),factorial 8}          | {3,6,5,4,2,4,0}
          {(x+1)^49,x^(3+6),df(x^10,x,8),df(x^8,x)}           | {x**49+1,x**9,0,x**7}
          {(x^2+6)/(3*x+3),(x^2+3*x+2)/(x^2+6)}               | {5*x+2,(x+2)/(x+6)}
          on balanced_mod; {6,4*x+5,1/2}                      | {-1,-3*x-2,-3}
          {gcd(2*x^2+5,3*x+3),gcd(x*y+8,x^2*y^2+6),lcm(x+1,2*x+2)} | {x+1,x*y+1,x+1}
          factorize(3*x^14+3)                                 | {{3,1},{x**2+1,7}}
          divide(x^3+2,2*x+1)                                 | {4*x**2+5*x+1,1}
          m := mat((1,2),(3,4))$ {1/m,det m}                  | {mat((5,1),(5,3)),5}
          m := mat((1,2),(4,1))$ {rank m,m*first nullspace m} | {1,mat((0),(0))}
          solve({3*x+y=1,x-y=2},{x,y})                        | {{x=6,y=4}}
          solve({x+2*y=1,4*x+y=1},{x,y})                      | {}
          {solve(3*x=1,x),solve(x^2=2,x),solve(x^2=3,x)}      | {{x=5},{x=4,x=3},{}}
          array a(10)$ for k := 1:10 do a(k) := k^2$ {a(9),a(2),a(10)} | {4,4,2}
          {deg(x^9,x),coeffn(2*x^9,x,9),length(for k := 1:9 collect k)} | {9,2,9}
          off modular; n := 9$ p := 11*x$ on modular; {n,x^n,p} | {2,x**9,4*x}
          setmod 12$ {5*5,1/5,1/mat((2,3),(3,4))}             | {1,5,mat((8,3),(3,10))}
          p := x-1$ off modular; {p,10}                       | {x+6,10}
          on rounded; off rounded; 10                         | 10
          """)
  void gives(String script, String expected) {
    assertEquals(expected, value(script).replace("^", "**"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          setmod 7$ 14/7                 | 7 is 0 modulo 7
          setmod 12$ 1/2                 | no inverse modulo 12
          setmod 12$ factorize(x^2+1)    | needs a prime modulus
          setmod 7$ 1/mat((1,2),(4,1))   | singular
          setmod 7$ solve(x^2=a,x)       | one polynomial in one unknown
          setmod 0                       | a positive integer
          """)
  void refuses(String script, String cause) {
    String error = Scripts.error("on modular; " + script + ";");
    assertTrue(error.contains(cause), error);
  }

  @Test
  void printsWithTheLeadingCoefficientTakenOut() {
    String script =
        "off nat; setmod 11$ on modular; (2*x+3*y)^3; (x+1)/(2*x+3); on factor; 2*x^2-6;";
    assertEquals(
        "8*(x**3+10*x**2*y+4*x*y**2+2*y**3)$(6*(x+1))/(x+7)$2*(x+6)*(x+5)$",
        Scripts.output(script).replaceAll("\\s", ""));
  }

  @Test
  void factorsMultiplyBackAndInversesInvert() {
    Random random = new Random(3);
    for (String prime : List.of("2", "3", "101", "2^89-1")) {
      for (int trial = 0; trial < 4; trial++) {
        int[] c = random.ints(6, 1, 200).toArray();
        String script =
            """
            setmod(%s)$ p := (x^2+%d*x*y+%d)^2*(x^3+%d*y+%d)*(x+%d)$ m := mat((1,%d),(x,x^2+1))$
            {p-for each f in factorize p product first(f)^second(f), m*(1/m)}"""
                .formatted(prime, c[0], c[1], c[2], c[3], c[4], c[5]);
        assertEquals("{0,mat((1,0),(0,1))}", value(script), script);
      }
    }
  }
}
