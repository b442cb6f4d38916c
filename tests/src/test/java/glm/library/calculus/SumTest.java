package glm.library.calculus;

import static glm.library.calculus.Formulas.assertClose;
import static glm.library.calculus.Formulas.fill;
import static glm.library.calculus.Formulas.function;
import static glm.library.calculus.Formulas.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SumTest {
  @Test
  void closedSumsAgreeWithLoops() {
    agreeWithLoops(
        "sum",
        "sum",
        List.of(
            "(k+a)^#*k^#",
            "k^#*x^k+#",
            "(-#)^k*(k+#)",
            "1/((k+#)*(k+5))",
            "1/((a+k*b)*(a+(k+#)*b))",
            "k*factorial(k)",
            "k/factorial(k+1)",
            "2^k*(k-1)/(k*(k+1))"));
  }

  @Test
  void closedProductsAgreeWithLoops() {
    agreeWithLoops(
        "prod",
        "product",
        List.of(
            "#*(k+#)/(k+#)",
            "a*k^#",
            "x^(k^2)*(k+#)",
            "(2*k+1)/(2*k+2*#+1)",
            "(k^2+1)/((k+#)^2+1)"));
  }

  private static void agreeWithLoops(String operator, String action, List<String> patterns) {
    Random random = new Random(1);
    for (String pattern : patterns) {
      for (int trial = 0; trial < 2; trial++) {
        String f = fill(pattern, random);
        String closed = operator + "(" + f + ",k,2,n)";
        assertFalse(value(closed + ";").contains(operator), f);
        assertEquals(
            "0", value("sub(n=6," + closed + ")-(for k:=2:6 " + action + " " + f + ");"), f);
      }
    }
  }

  @Test
  void sumsOfWavesAgreeWithLoops() {
    String closed = value("sum(k^2*sin(a*k+b)+k*cos(k)+k*sin(k)^2*cos(a*k)+cos(a*k+b)/2^k,k,1,x);");
    double total = 0;
    for (int k = 1; k <= 7; k++) {
      total += k * k * Math.sin(0.7 * k + 1.9) + k * Math.cos(k);
      total += k * Math.pow(Math.sin(k), 2) * Math.cos(0.7 * k);
      total += Math.pow(0.5, k) * Math.cos(0.7 * k + 1.9);
    }
    assertClose(total, function(closed).applyAsDouble(7), 1e-9, closed);
  }

  @Test
  void infiniteSumsConvergeOrStay() {
    assertEquals("2/3", value("sum((-1/2)^k,k,0,infinity);"));
    assertEquals("1", value("sum(1/(k*(k+1)),k,1,infinity);"));
    for (String f : List.of("x^k", "2^k", "(-1)^k", "1/k")) {
      assertTrue(value("sum(" + f + ",k,1,infinity);").startsWith("sum("), f);
    }
  }

  @Test
  void poleInTheRangeHasNoClosedForm() {
    assertTrue(value("sum(1/(k*(k+1)),k,-3,n);").startsWith("sum("));
    assertTrue(Scripts.error("sum(1/k,k,0,3);").contains("zero"));
  }

  @Test
  void indexMayBeCalledI() {
    assertEquals("14", value("sum(i^2,i,1,3);"));
    assertEquals("24", value("prod(i,i,1,4);"));
    assertEquals("f(2)+f(1)", value("operator f; sub(n=2,sum(f(i),i,1,n));"));
    assertTrue(Scripts.error("operator f; sum(f(i)*i^2,i,1,n);").contains("use another index"));
  }
}
