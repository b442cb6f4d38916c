package glm.library.polynomials;

import static org.junit.jupiter.api.Assertions.assertEquals;

import glm.Scripts;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Polynomials are taken apart, into compositions and into partial fractions. */
class CompositionTest {
  private static String value(String script) {
    return Scripts.value(script).replace(" ", "");
  }

  @Test
  void plantedCompositionsAreFoundAndComposeAgain() {
    Random random = new Random(5);
    for (int round = 0; round < 20; round++) {
      String inner = round % 2 == 0 ? "x^3" : "x*y+y";
      String script =
          "h:=%d*%s+%d*x^2-x$ p:=h^%d/3-%d*h+1$ d:=decompose p$ q:=first d$"
                  .formatted(
                      1 + random.nextInt(5),
                      inner,
                      random.nextInt(5),
                      2 + random.nextInt(3),
                      random.nextInt(5))
              + " for each link in rest d do q:=sub(link,q)$ {sign(length d-1),q-p};";
      assertEquals("{1,0}", value(script), script);
    }
  }

  @Test
  void chainsAreThoseOfReduce() {
    assertEquals("{u**2+u+1,u=v**3,v=x**2}", value("decompose(x^12+x^6+1);"));
    assertEquals("{w**2+1,w=u+v}", value("decompose(u^2+v^2+2*u*v+1);"));
    assertEquals("1", value("length decompose(x^5+x);"));
  }

  @Test
  void partialFractionsSeeARootSharedThroughASurd() {
    assertEquals(
        "{3,0}",
        value("f:=1/((x^2-2)*(x-sqrt 2))$ s:=pf(f,x)$ {length s,f-for each p in s sum p};"));
  }
}
