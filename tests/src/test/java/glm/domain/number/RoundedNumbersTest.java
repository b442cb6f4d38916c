package glm.domain.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Under {@code on rounded}, rounding must never pass for a result. */
class RoundedNumbersTest {
  private static String shown(String text) {
    return Scripts.output("off nat; on rounded; " + text + ";").replaceAll("[\\s$]", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {1.5+0.5,4/2,2.0^10,2^10,sqrt 4}                        | {2.0,2,1024.0,1024,2.0}
          a := 2.0$ {a+1,a*x,0.5*x+3*y,round(10^6*1.2252663)}     | {3.0,2.0*x,0.5*x+3*y,1225266}
          {factorial 20,1e20,e^(pi*sqrt 200)}                     | {2432902008176640000,1.0e+20,1.97331055028e+19}
          length(for k := 0 step 0.1 until 1 collect k)           | 11
          precision 40$ a := 1/3e20$ {fixp(a*3e20),fixp(-a*6e20),fixp a,fixp(a*1e22)} | {1,1,0,0}
          operator f; {f(1e-30),f(1/3^50)}                        | {f(1.0e-30),f(1.3929555691e-24)}
          {sub(x=2,exp(50)*x),int(exp(50)*x,x)}                   | {1.03694110572e+22,2.59235276429e+21*x**2}
          {floor(log(1000)/log 10),ceiling(log(125)/log 5),fix(-pi),floor(-pi)} | {3,3,-3,-4}
          p := x^2-sin(1)^2$ q := x-sin 1$ {gcd(p,q)-q,gcd(p,q+1),remainder(p,q),resultant(p,q,x)} | {0,1,0,0}
          nullspace mat((sqrt 2,2),(1,sqrt 2))                    | {mat((1),(-0.707106781187))}
          on complex; z := (sqrt 3+i)/2$ {z^12,z^3,1/z-conj z,(z*x+1)*(x-1/z)-z*x^2+1/z,impart(z-1)} | {1,i,0,0,0.5}
          on complex; {exp(1+2*i),exp(i*pi),e^(i*pi/3)}          | {-1.13120438376+2.471726672*i,-1,0.5+0.866025403784*i}
          {solve((x-pi)^3,x),solve((x-e)^2*(x-1),x)}              | {{x=3.14159265359},{x=2.71828182846,x=1}}
          {limit((sin x-sin 1)/(x-1),x,1),limit((e^x-e)/(x-1),x,1)} | {0.540302305868,2.71828182846}
          taylortostandard taylor((cos x-cos 1)/(x-1),x,1,0)      | -0.841470984808
          {sqrt(a+pi),sqrt(a+0.5)^2}                              | {(a+3.14159265359)**0.5,a+0.5}
          {for k := 1:3 sum 2.0,for k := 1:3 sum 2*k,3*2.0}       | {6.0,12,6.0}
          {1e-400*3,1e400/4,2.5^1000}                             | {3.0e-400,2.5e+399,8.70980981622e+397}
          sub(x=sin 1,x^2-sin(1)^2)                               | 0
          deg((sin(1)*x+1)*(x-1/sin 1)-sin(1)*x^2,x)              | 0
          1/(x+log 2)-3/(3*x+log 8)                               | 0
          for k := 0:6 sum x*cos(2*k*pi/7)                        | 0
          if sqrt(2)^2=2 and exp(log 7.1)=7.1 then yes else no    | yes
          c := cos 1$ s := sin 1$ m := mat((c,s),(-s,c))$ m*tp m  | mat((1,0),(0,1))
          rank mat((sin 1,sin(1)^2),(1,sin 1))                    | 1
          rank mat((sqrt(3)*x,3),(x,sqrt 3))                      | 1
          det mat((log 2,log 4),(log 3,log 9))                    | 0
          solve({log(2)*x+log(4)*y=1,log(3)*x+log(9)*y=1},{x,y})  | {}
          solve(x^2-2*exp(0.3)*x+exp(0.6),x)                      | {x=1.34985880758}
          int(x^25*exp(x),x,0,1)                                  | 0.100810782754
          int(sin(pi*x)*sin(2*pi*x),x,0,1)                        | 0
          limit((x^2-2)/(x-sqrt 2),x,sqrt 2)                      | 2.82842712475
          off rounded; a := e^(pi*sqrt 163)-640320^3-744$ on rounded; a | -7.49927402802e-13
          """)
  void gives(String script, String expected) {
    assertEquals(expected, shown(script));
  }

  @Test
  void numbersPassInAndOutOfTheRangeOfDoubles() {
    Random random = new Random(4);
    StringBuilder worst = new StringBuilder("round(10^14*max(0");
    for (int trial = 0; trial < 40; trial++) {
      int power = (100 + random.nextInt(300)) * (random.nextBoolean() ? 1 : -1);
      String x = "sin(%d)".formatted(1 + random.nextInt(99));
      worst.append(",abs((%s*exp(%d)^2+exp(2*%2$d))/exp(%2$d)^2-1-%1$s)".formatted(x, power));
    }
    assertEquals("0", shown(worst + "))"));
  }

  @Test
  void quickComplexFunctionsAgreeWithTheEvaluator() {
    Random random = new Random(5);
    for (String function :
        List.of("sqrt", "log", "exp", "sin", "cos", "tan", "sinh", "cosh", "tanh")) {
      StringBuilder calls = new StringBuilder("{0");
      for (int trial = 0; trial < 8; trial++) {
        calls.append(
            ",%s((%d)/7+(%d)*i/11)"
                .formatted(
                    function,
                    random.nextInt(9) * (random.nextInt(19) - 9),
                    random.nextInt(200) - 99));
      }
      assertEquals(
          shown("on complex; precision 20$ w:=" + calls + "}$ precision 12$ w"),
          shown("on complex; " + calls + "}"));
    }
  }

  @Test
  void aComplexSystemGivesItsPlantedSolution() {
    for (String domain : List.of("on complex", "off complex")) {
      assertEquals(
          "{0,0}",
          shown(
              domain
                  +
"""
; operator u; matrix m(12,12),v(12,1);
for j:=1:12 do <<v(j,1):=cos j+i*j; for k:=1:12 do m(j,k):=sin(j*k)+i*cos(j+k^2)>>;
b:=m*v$ w:=1/m*b-v$
s:=first solve(for j:=1:12 collect (for k:=1:12 sum m(j,k)*u k)=b(j,1),for k:=1:12 collect u k)$
on complex; {round(10^10*for j:=1:12 sum abs w(j,1)),round(10^10*abs(sub(s,u 5)-v(5,1)))}"""));
    }
  }

  @Test
  void roundingIsNoPivotInAComplexMatrix() {
    assertEquals(
        "{0,1}",
        shown(
            "on complex; matrix m(3,3); for j:=1:3 do for k:=1:3 do m(j,k):=exp(i*j)*sqrt(k+i); {det m,rank m}"));
  }

  @Test
  void interpolationAtManyDecimalsKeepsItsDigits() {
    assertEquals(
        "0",
        shown(
            "xs:=for k:=0:24 collect cos(pi*k/24)$ p:=interpol(for each z in xs collect exp z,x,xs)$ round(10^11*(sub(x=0.3,p)-exp 0.3))"));
  }

  @Test
  void aBandedSystemGivesItsPlantedSolution() {
    assertEquals(
        "0",
        shown(
"""
matrix m(40,40),v(40,1);
for j:=1:40 do <<v(j,1):=cos j; for k:=max(1,j-2):min(40,j+1) do m(j,k):=sin(j*k)+(if j=k then 3 else 0)>>;
w:=1/m*(m*v)-v$ round(10^12*for j:=1:40 sum abs w(j,1))"""));
  }

  @Test
  void seesAResonanceAtAStoredFrequency() {
    for (String frequency : List.of("sqrt 3", "exp 0.3", "2*pi/3")) {
      String solution =
          "rhs first odesolve(df(y,x,2)+w^2*y=cos(w*x),y,x,{x=0,y=0,df(y,x)=0})-x*sin(w*x)/(2*w)";
      assertEquals(
          "0", shown("depend y,x; w := " + frequency + "$ round(10^10*sub(x=1," + solution + "))"));
    }
  }

  @Test
  void aSingularMatrixHasNoInverse() {
    String error = Scripts.error("on rounded; 1/mat((log 2,log 4),(log 3,log 9));");
    assertTrue(error.contains("singular"), error);
    assertTrue(Scripts.error("on rounded; 1/mat((sqrt(2)*a,2),(a,sqrt 2));").contains("singular"));
  }

  @Test
  void findsTheRankOfRandomProducts() {
    Random random = new Random(1);
    for (int trial = 0; trial < 12; trial++) {
      int size = 3 + random.nextInt(8);
      int rank = 1 + random.nextInt(size);
      String script =
          """
          matrix a(N,R),b(R,N)$
          for j := 1:N do for k := 1:R do <<a(j,k) := sin(S+j^2*k); b(k,j) := cos(S*j+k^3*j^2)>>$
          rank(a*b)""";
      assertEquals(
          "" + rank,
          shown(
              script
                  .replace("N", "" + size)
                  .replace("R", "" + rank)
                  .replace("S", "" + random.nextInt(100))));
    }
  }

  @Test
  void agreesWithExactArithmeticAtEveryPrecision() {
    Random random = new Random(2);
    for (int precision : new int[] {6, 12, 20, 24, 25, 60}) {
      for (int trial = 0; trial < 10; trial++) {
        String formula = formula(random, 5);
        String script =
            "on rounded; precision %d$ a := %s$ off rounded; abs(a/(%s)-1) < 10^(-%d);"
                .formatted(precision, formula, formula, precision + 2);
        assertEquals("1", Scripts.value(script), script);
      }
    }
  }

  /** Without differences, so that no digits are lost. */
  private static String formula(Random random, int depth) {
    if (depth == 0) {
      return "(" + (1 + random.nextInt(99999)) + "/" + (1 + random.nextInt(99999)) + ")";
    }
    String power = random.nextInt(4) == 0 ? "^(" + (random.nextInt(7) - 3) + ")" : "";
    char sign = "+*/".charAt(random.nextInt(3));
    return "(" + formula(random, depth - 1) + sign + formula(random, depth - 1) + ")" + power;
  }

  @Test
  void numbersStayShortInLongLoops() {
    String loops =
        """
        on rounded; a := for k := 1:3000 sum 1/k$ b := for k := 1:300 sum x/k$
        c := 1$ for k := 1:200 do c := 2.0*c$ d := x$ for k := 1:50 do d := (d+sin k)/(d+cos k)$
        off rounded; {a,b,d};""";
    assertTrue(Scripts.value(loops).length() < 400);
  }

  @Test
  void aScriptsRulesComeBeforeTheQuickFunctions() {
    assertEquals("{a,b}", shown("let sin(~p) => a$ cos(0.5) := b$ {sin 0.5,cos 0.5}"));
  }

  @Test
  void aLargeMatrixOfFractionsIsInvertedToEveryDigitShown() {
    // The first is well conditioned; Hilbert's is not, and must be done exactly.
    for (String entry : List.of("1/(1+abs(j-k))", "1/(j+k-1)")) {
      String script = "matrix m(32,32); for j:=1:32 do for k:=1:32 do m(j,k):=" + entry + "; ";
      assertEquals(
          Scripts.output(script + "w:=1/m$ on rounded; w(2,3)/w(1,1);"),
          Scripts.output("on rounded; " + script + "w:=1/m$ w(2,3)/w(1,1);"));
    }
  }
}
