package glm.library.polynomials;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolynomialsTest {
  private static final int ROUNDS = 20;
  private static final String PRODUCT = "(for each q in factorize(p) product first(q)^second(q))";

  private final RandomText random = new RandomText(7);

  private static void assertZero(String script) {
    assertEquals("0", Scripts.value(script + ";"), script);
  }

  private String factor(String... names) {
    return random.polynomial(random.between(1, 2), names);
  }

  @Test
  void factorsMultiplyBack() {
    for (int round = 0; round < ROUNDS; round++) {
      String p = "p:=" + random.between(-6, -1) + "*" + factor("x", "y") + "^2*" + factor("y", "z");
      assertZero(p + "$ p-" + PRODUCT);
    }
  }

  @Test
  void plantedGaussianFactorsAreFound() {
    for (int round = 0; round < ROUNDS; round++) {
      String linear = RandomText.joined(3, "*", () -> random.polynomial(1, "x", "i", "y"));
      String p = "on complex; p:=" + linear + "$ ";
      assertZero(p + "p-" + PRODUCT);
      assertZero(p + "3-for each q in factorize(p) sum if deg(first q,x)=1 then second q else 0");
    }
  }

  @Test
  void aPlantedGcdIsFound() {
    for (int round = 0; round < ROUNDS; round++) {
      // Consecutive polynomials are coprime.
      String start = "g:=" + factor("x", "y") + "$ p:=" + factor("x", "y", "z") + "$ ";
      assertZero(start + "gcd(g*p,g*(p+1))-g");
      assertZero(start + "lcm(g*p,g*(p+1))-g*p*(p+1)");
    }
  }

  @Test
  void partialFractionsSumBack() {
    for (int round = 0; round < ROUNDS; round++) {
      String bottom = factor("x", "a") + "^2*" + factor("x") + "*" + factor("x");
      String f = "f:=" + random.polynomial(random.between(1, 7), "x", "a") + "/(" + bottom + ")$ ";
      assertZero((round % 5 == 0 ? "on complex; " : "") + f + "f-for each q in pf(f,x) sum q");
    }
  }

  @Test
  void quotientAndRemainderRebuildTheDividend() {
    for (int round = 0; round < ROUNDS; round++) {
      String start = "f:=" + random.polynomial(5, "x", "y") + "$ g:=" + factor("x", "y") + "$ ";
      assertZero(start + "f-g*poly_quotient(f,g)-remainder(f,g)");
      assertZero(start + "d:=pseudo_divide(f,g,x)$ f*lcof(g,x)^(6-deg(g,x))-g*first(d)-second(d)");
      assertZero(start + "on rational; max(0,deg(remainder(f,g),x)-deg(g,x)+1)");
    }
  }

  @Test
  void aResultantIsTheProductOverTheRoots() {
    for (int round = 0; round < ROUNDS; round++) {
      assertZero(
          "g:="
              + random.polynomial(3, "x", "y")
              + "/5$ resultant((x-a)*(x-2/3),g,x)-sub(x=a,g)*sub(x=2/3,g)");
    }
  }

  @Test
  void interpolationRecoversAPolynomial() {
    assertZero(
        "f:="
            + random.polynomial(3, "x", "a")
            + "$ ps:={0,1/2,b,-7}$ f-interpol(for each p in ps collect sub(x=p,f),x,ps)");
  }

  @Test
  void largeIntegersSplitIntoPrimes() {
    assertEquals(
        "{{1000003,3},{2147483647,1},{2305843009213693951,1}}",
        Scripts.value("factorize(1000003^3*(2^31-1)*(2^61-1));").replace(" ", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "coeffn(1/(x+1),x,1)|must be a polynomial in x",
        "deg(x/sin(x),x)|must be a polynomial in x",
        "coeffn(x,x,-1)|an integer of at least 0",
        "coeff(x^4,x^2)|a name or other kernel",
        "coeff(x^2000000000,x)|is too high",
        "gcd(x/2,x)|must be a polynomial",
        "factorize(1/x)|must be a polynomial",
        "remainder(x,0)|division by zero",
        "interpol({1,2},x,{1,1})|the point 1 twice",
        "nextprime(1/2)|must be an integer"
      })
  void refusesBadInput(String input, String cause) {
    String report = Scripts.error(input + ";");
    assertTrue(report.contains(cause), report);
  }
}
